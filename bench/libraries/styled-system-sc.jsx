import { ServerStyleSheet, styled, ThemeProvider } from 'styled-components'
import { propViews, sxView } from './propViews.jsx'
import { boxRules, recipeRules, shouldForwardProp, theme } from './styledSystem.js'

const div = styled.div.withConfig({ shouldForwardProp })
const Box = div(...boxRules)

export const views = propViews(Box, div(...recipeRules), sxView(Box))
export const wrap = (tree) => <ThemeProvider theme={theme}>{tree}</ThemeProvider>

export function serve(tree, render) {
  const sheet = new ServerStyleSheet()
  const html = render(sheet.collectStyles(tree))
  const tags = sheet.getStyleTags()
  sheet.seal()
  return tags + html
}
