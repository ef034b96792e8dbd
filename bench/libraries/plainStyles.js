// For libraries with no style props: the least code that turns the same props into a style object.
import { theme } from '../themes.js'
import { recipe } from '../workloads.js'

export function boxStyle({ p, m, color, bg, fontSize, borderRadius, width, sx }) {
  const style = {
    padding: theme.space[Array.isArray(p) ? p[0] : p],
    margin: theme.space[m],
    color: theme.colors[color],
    background: theme.colors[bg],
    fontSize: theme.fontSizes[fontSize],
    borderRadius: theme.radii[borderRadius],
  }
  if (width) style.width = width
  if (Array.isArray(p)) style['@media (min-width: 48em)'] = { padding: theme.space[p[1]] }
  if (sx)
    Object.assign(style, {
      display: sx.display,
      ':hover': { color: theme.colors[sx['&:hover'].color] },
      '> b': sx['& > b'],
    })
  return style
}

export const recipeStyle = ({ tone, density, bold }) => ({
  ...recipe.base,
  ...recipe.variants.tone[tone],
  ...recipe.variants.density[density],
  ...recipe.variants.bold[bold],
})
