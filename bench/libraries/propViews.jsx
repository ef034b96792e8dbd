/** What the `component` view styles, as an app does a router's link. */
export const Inner = ({ className, children }) => <div className={className}>{children}</div>

/** The views of a library with style props. Each library spells `rich` its own way. */
export const propViews = (Box, Recipe, rich, AppBox = Box) => ({
  app: (item, key) => (
    <AppBox key={key} {...item.props}>
      x
    </AppBox>
  ),
  basic: (item, key) => (
    <Box
      key={key}
      p={item.p}
      m={item.m}
      color={item.color}
      bg={item.bg}
      fontSize={item.fontSize}
      borderRadius={item.radius}
    >
      x
    </Box>
  ),
  component: (item, key) => (
    <Box
      key={key}
      as={Inner}
      p={item.p}
      m={item.m}
      color={item.color}
      bg={item.bg}
      fontSize={item.fontSize}
      borderRadius={item.radius}
    >
      x
    </Box>
  ),
  unique: uniqueView(Box),
  recipe: (item, key) => (
    <Recipe key={key} tone={item.color} density={item.p} bold={item.isBold}>
      x
    </Recipe>
  ),
  rich,
})

/** The `rich` view for a library with `_hover` and `css` props. */
export const conditionView = (Box) => (item, key) => (
  <Box
    key={key}
    p={{ base: item.p, md: item.wideP }}
    m={item.m}
    color={item.color}
    bg={item.bg}
    fontSize={item.fontSize}
    borderRadius={item.radius}
    _hover={{ color: item.hover }}
    css={{ display: 'flex', '& > b': { opacity: 0.5 } }}
  >
    x
  </Box>
)

/** The `rich` view for a library with responsive arrays and an `sx` prop. */
export const sxView = (Box) => (item, key) => (
  <Box
    key={key}
    p={[item.p, item.wideP]}
    m={item.m}
    color={item.color}
    bg={item.bg}
    fontSize={item.fontSize}
    borderRadius={item.radius}
    sx={{ display: 'flex', '&:hover': { color: item.hover }, '& > b': { opacity: 0.5 } }}
  >
    x
  </Box>
)

/** The `unique` view. `toWidth` wraps each width. */
export const uniqueView =
  (Box, toWidth = (width) => width) =>
  (item, key) => (
    <Box
      key={key}
      p={item.p}
      m={item.m}
      color={item.color}
      bg={item.bg}
      fontSize={item.fontSize}
      borderRadius={item.radius}
      width={toWidth(item.width)}
    >
      x
    </Box>
  )
