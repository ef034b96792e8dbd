import { createStitches } from '@stitches/react'
import { toPlainStyle } from '../appStyles.js'
import { theme } from '../themes.js'
import { recipe } from '../workloads.js'
import { Inner, propViews } from './propViews.jsx'

const { styled, getCssText, reset } = createStitches({ theme, media: { md: '(min-width: 48em)' } })
const Box = styled('div')
const token = Object.fromEntries(
  Object.values(theme).flatMap((scale) => Object.keys(scale).map((name) => [name, `$${name}`])),
)

const toToken = (_, name) => token[name]

const css = (item) => ({
  padding: token[item.p],
  margin: token[item.m],
  color: token[item.color],
  background: token[item.bg],
  fontSize: token[item.fontSize],
  borderRadius: token[item.radius],
})
const view = (toCss) => (item, key) => (
  <Box key={key} css={toCss(item)}>
    x
  </Box>
)

export const views = {
  recipe: propViews(Box, styled('div', { ...recipe.base, variants: recipe.variants })).recipe,
  basic: view(css),
  component: (item, key) => (
    <Box key={key} as={Inner} css={css(item)}>
      x
    </Box>
  ),
  app: view((item) => toPlainStyle(item.props, toToken)),
  unique: view((item) => ({ ...css(item), width: item.width })),
  rich: view((item) => ({
    ...css(item),
    display: 'flex',
    '@md': { padding: token[item.wideP] },
    '&:hover': { color: token[item.hover] },
    '& > b': { opacity: 0.5 },
  })),
}

export function serve(tree, render) {
  // Its one sheet would otherwise carry every earlier request's rules.
  reset()
  const html = render(tree)
  return `<style>${getCssText()}</style>${html}`
}
