// The floor: the same tree, with a class name that each box already knows. It makes no CSS.
const Box = ({ className, children }) => <div className={className}>{children}</div>

const view = (item, key) => (
  <Box key={key} className={item.className}>
    x
  </Box>
)

export const views = { basic: view, rich: view, recipe: view, unique: view }
