import { Box, createTheme, styled, ThemeProvider } from '@mui/system'
import { appStyles } from '../appStyles.js'
import { theme as scales } from '../themes.js'
import { recipe } from '../workloads.js'
import { propViews } from './propViews.jsx'

const theme = createTheme({
  palette: scales.colors,
  typography: scales.fontSizes,
  spacing: 4,
  shape: { borderRadius: 2 },
  breakpoints: { values: { xs: 0, md: 768 } },
})
// MUI counts spacing and radii in multiples of one unit.
const steps = Object.fromEntries(
  [scales.space, scales.radii].flatMap((scale) => Object.keys(scale).map((name, index) => [name, index + 1])),
)

const Recipe = styled('div', { shouldForwardProp: (prop) => !(prop in recipe.variants) })({
  ...recipe.base,
  variants: Object.entries(recipe.variants).flatMap(([prop, options]) =>
    Object.entries(options).map(([option, style]) => ({
      props: { [prop]: option === 'true' || option },
      style,
    })),
  ),
})

const sx = (item) => ({
  p: steps[item.p],
  m: steps[item.m],
  color: item.color,
  bgcolor: item.bg,
  fontSize: item.fontSize,
  borderRadius: steps[item.radius],
})
const appSx = appStyles.map(({ props }) =>
  Object.fromEntries(
    Object.entries(props).map(([name, value]) => [name === 'bg' ? 'bgcolor' : name, steps[value] ?? value]),
  ),
)
const view = (toSx) => (item, key) => (
  <Box key={key} sx={toSx(item)}>
    x
  </Box>
)

export const views = {
  recipe: propViews(Box, Recipe).recipe,
  basic: view(sx),
  app: view((item) => appSx[item.index]),
  unique: view((item) => ({ ...sx(item), width: item.width })),
  rich: view((item) => ({
    ...sx(item),
    p: { xs: steps[item.p], md: steps[item.wideP] },
    display: 'flex',
    '&:hover': { color: item.hover },
    '& > b': { opacity: 0.5 },
  })),
}
export const wrap = (tree) => <ThemeProvider theme={theme}>{tree}</ThemeProvider>
