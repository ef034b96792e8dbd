// Finds the step that a given colour should be, and makes the other ten around it.
import { contrastOf, luminanceOf, type Oklch, toOklch } from '../../src/util/color.js'
import { shades as standardShades } from '../standard/palette.generated.js'
import { PAGE, ROLE_STEPS, type Scheme, STEPS, type Step } from '../standard/roles.js'
import { LIGHTNESS, SHARE, shadesOf } from './shades.js'

/** WCAG AA, for text and for other marks. */
export const TEXT_CONTRAST = 4.5
const MARK_CONTRAST = 3
/** The least fall in lightness from one step to the next. */
const LEAST_GAP = 0.011
/** A little more than the standard hues have. */
const MOST_CHROMA = 0.25
/** In lightness: how much a step is disliked for chroma beyond its share, and how much the solid one is liked. */
const COST_OF_CHROMA = 0.3
const BONUS_OF_SOLID = 0.03

const SOLID = STEPS.indexOf(ROLE_STEPS.solid.light)
/** The grey of `bg.muted`, which is the page colour that gives the least contrast. */
const MUTED_PAGE = { light: 100, dark: 900 } as const

const at = <Value>(list: Value[], step: Step) => list[STEPS.indexOf(step)] as Value

function hasContrast(shades: string[], scheme: Scheme) {
  const role = (name: keyof typeof ROLE_STEPS) => at(shades, ROLE_STEPS[name][scheme])
  const page = at(standardShades.gray.split(' '), MUTED_PAGE[scheme])
  return (
    [page, role('subtle'), role('muted')].every((back) => contrastOf(role('fg'), back) >= TEXT_CONTRAST) &&
    contrastOf(PAGE[scheme], role('solid')) >= TEXT_CONTRAST &&
    contrastOf(page, role('solid')) >= MARK_CONTRAST
  )
}

const getsDarker = (shades: string[]) =>
  shades.slice(1).every((shade, place) => {
    const before = shades[place] as string
    const gap = toOklch(before).lightness - toOklch(shade).lightness
    return gap >= LEAST_GAP && luminanceOf(shade) < luminanceOf(before)
  })

/** How badly a colour suits the step at `place`. A vivid yellow is as light as a first step, but is no tint. */
const misfit = ({ lightness, chroma }: Oklch, place: number) =>
  Math.abs(lightness - (LIGHTNESS[place] as number)) +
  COST_OF_CHROMA * Math.max(0, chroma / (SHARE[place] as number) - MOST_CHROMA) -
  (place === SOLID ? BONUS_OF_SOLID : 0)

/** The shades that have `hex` at `place`. The light steps make room for it, and those for text stay where they are. */
function shadesAround(hex: string, color: Oklch, place: number) {
  const usual = LIGHTNESS[place] as number
  const adjust = (shade: Oklch, other: number) => {
    if (place >= SOLID || other >= SOLID) return shade
    const fixed = other < place ? 1 : (LIGHTNESS[SOLID] as number)
    const lightness = fixed + ((shade.lightness - fixed) * (color.lightness - fixed)) / (usual - fixed)
    // After a vivid yellow, a step with only its share of chroma would look dirty.
    return {
      ...shade,
      lightness,
      chroma: other < place ? shade.chroma : Math.max(shade.chroma, color.chroma),
    }
  }
  const chroma = Math.min(MOST_CHROMA, color.chroma / (SHARE[place] as number))
  return shadesOf({ angle: color.angle, chroma }, adjust).map((shade, other) =>
    other === place ? hex : shade,
  )
}

/** Eleven shades that get darker and give each role its contrast, and the place of `hex` among them. */
export function fitColor(hex: string) {
  const color = toOklch(hex)
  const places = [...STEPS.keys()].sort((a, b) => misfit(color, a) - misfit(color, b))
  for (const place of places) {
    const shades = shadesAround(hex, color, place)
    if (getsDarker(shades) && hasContrast(shades, 'light') && hasContrast(shades, 'dark'))
      return { shades, place }
  }
}
