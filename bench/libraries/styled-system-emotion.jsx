import { ThemeProvider } from '@emotion/react'
import styled from '@emotion/styled'
import { propViews, sxView } from './propViews.jsx'
import { boxRules, recipeRules, shouldForwardProp, theme } from './styledSystem.js'

const Box = styled('div', { shouldForwardProp })(...boxRules)

export const views = propViews(Box, styled.div(...recipeRules), sxView(Box))
export const wrap = (tree) => <ThemeProvider theme={theme}>{tree}</ThemeProvider>
