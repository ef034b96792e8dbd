// The contrast that a hue's roles must have.
import { wcagContrast } from 'culori'
import { createSystem } from 'propweave'
import { extendTheme } from 'propweave/theme'

export const STEPS = [50, 100, 200, 300, 400, 500, 600, 700, 800, 900, 950]
export const PAGES = ['bg', 'bg.panel', 'bg.subtle', 'bg.muted']
export const onEach = (fronts, backs) => fronts.flatMap((front) => backs.map((back) => [front, back]))

/** Measures a theme in one mode. Each function gives the pairs of colours that fall short. */
export function contrastIn(theme, mode) {
  const { token } = createSystem({ theme: extendTheme(theme, theme.modes[mode]), variables: 'none' })
  const below = (least, pairs) =>
    pairs
      .map((pair) => [...pair, wcagContrast(...pair.map((name) => token(`colors.${name}`)))])
      .filter(([, , ratio]) => !(ratio >= least))
  const lowInHue = (hue) => [
    ...below(4.5, onEach([`${hue}.fg`], [...PAGES, `${hue}.subtle`, `${hue}.muted`])),
    ...below(4.5, [[`${hue}.contrast`, `${hue}.solid`]]),
    ...below(3, onEach([`${hue}.solid`, `${hue}.border`, `${hue}.focusRing`], PAGES)),
  ]
  return { below, lowInHues: (hues) => hues.flatMap(lowInHue) }
}
