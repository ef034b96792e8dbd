import { Box, Button } from './ui'

/** `copyOnClick` handles its click. It copies the `pre` beside it. */
export const CopyButton = () => (
  <Box pos="absolute" top={2} right={2} css={{ '@media (scripting: none)': { display: 'none' } }}>
    <Button type="button" data-copy="" aria-label="Copy the code" px={2} py={1} textStyle="xs">
      Copy
    </Button>
  </Box>
)

/** Where a page says what it has copied. */
export const CopyNotice = () => (
  <Box
    id="copied"
    role="status"
    pos="fixed"
    bottom={6}
    insetX={4}
    zIndex="toast"
    w="fit"
    mx="auto"
    rounded="lg"
    bg="bg.inverted"
    color="fg.inverted"
    textStyle="sm"
    css={{ '&:not(:empty)': { px: 4, py: 2 } }}
  />
)
