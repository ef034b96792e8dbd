import { contrastOf, readColor } from '../../src/util/color.js'
import { type Fields, isPlain } from '../../src/util/isPlain.js'
import { refuse } from '../../src/util/limits.js'
import { type Extended, extendTheme } from '../extendTheme.js'
import { modesOf } from '../resolveTokens.js'
import { byName } from '../standard/byName.js'
import { PAGE, rolesOf, type Scheme, STEPS, type Step, stepOf } from '../standard/roles.js'
import type { Theme } from '../types.js'
import { fitColor, TEXT_CONTRAST } from './fitColor.js'

/** A hue's steps, from `50` to `950`. */
export interface HueSteps extends Record<Step, string> {}

/** A hue's roles, such as `solid` and `fg`. */
export interface HueRoles extends ReturnType<typeof rolesOf> {}

/** The tokens that `withPalettes` adds for hues of these names. */
export interface AddedPalettes<Name extends PropertyKey> {
  colors: Record<Name, HueSteps & HueRoles>
  modes: { dark: { colors: Record<Name, HueRoles> } }
}

const HUE_NAME = /^(?!(modes|colorPalette|__default|__proto__)$)[\w-]+$/
/** A step may also be a reference to a token, or CSS that only a page can work out. */
const NEEDS_PAGE = /^\{.+\}$|\b(var|calc|color-mix|light-dark)\(|\(from /

const show = (value: unknown) =>
  typeof value === 'string' ? JSON.stringify(value.slice(0, 80)) : typeof value
const refuseHue = (name: string, cause: string) => refuse(`propweave: the palette "${name}" ${cause}`)

function stepsAround(name: string, written: string) {
  const color =
    readColor(written) ??
    refuseHue(
      name,
      `has ${show(written)}, which is not a colour that can be measured. Write it as in "#d6368a".`,
    )
  if (!color.isOpaque) refuseHue(name, `has ${show(written)}, which is not opaque. Leave out its alpha.`)
  const { shades, place } =
    fitColor(color.hex) ?? refuseHue(name, `has ${show(written)}, which fits no step.`)
  return byName(STEPS, (_, other) => (other === place ? written : (shades[other] as string)))
}

function checkedSteps(name: string, steps: unknown) {
  if (!isPlain(steps)) return refuseHue(name, `is ${show(steps)}. Give it a CSS colour, or its steps.`)
  const missing = STEPS.filter((step) => !(step in steps))
  if (missing.length > 0)
    refuseHue(name, `lacks the steps ${missing.join(', ')}. Give all eleven, or one colour.`)
  for (const [step, value] of Object.entries(steps)) {
    if (!/^\d+$/.test(step)) refuseHue(name, `has ${show(step)}, which is no step. Add it with extendTheme.`)
    if (typeof value !== 'string' || !(readColor(value) || NEEDS_PAGE.test(value)))
      refuseHue(name, `has ${show(value)} at ${step}, which is not a colour.`)
  }
  return steps as Record<Step, string>
}

/** The page's colour, if it can be read on `solid`. On steps that were given, black or white may be needed. */
function textOn(solid: string, scheme: Scheme) {
  const { hex } = readColor(solid) ?? {}
  const isReadable = (text: string) => !hex || contrastOf(text, hex) >= TEXT_CONTRAST
  return [PAGE[scheme], '#000'].find(isReadable) ?? '#fff'
}

/**
 * Adds hues to a theme, each with eleven steps and the eight roles in light and dark. A single colour is kept as one
 * of the steps. It throws, naming the colour, if one is bad.
 *
 * @example
 * withPalettes(standard.theme, { brand: '#d6368a' }).colors.brand[500] // => '#d6368a'
 */
export function withPalettes<const Base extends Theme, Name extends string>(
  theme: Base,
  palettes: { readonly [Hue in Name]: string | HueSteps },
): Extended<Base, AddedPalettes<Name>>
export function withPalettes(theme: Theme, palettes: Fields): unknown {
  if (!isPlain(theme) || !isPlain(palettes))
    refuse(
      "propweave: withPalettes takes a theme and its new hues, as in withPalettes(standard.theme, { brand: '#d6368a' })",
    )
  const [base, other]: [Scheme, Scheme] =
    modesOf(theme as Fields).base === 'dark' ? ['dark', 'light'] : ['light', 'dark']

  const additions = Object.entries(palettes).map(([name, source]): Theme => {
    if (!HUE_NAME.test(name)) refuseHue(name, 'needs another name, of letters, digits and dashes.')
    const steps = typeof source === 'string' ? stepsAround(name, source) : checkedSteps(name, source)
    const roles = (scheme: Scheme) =>
      rolesOf(name, scheme, textOn(steps[stepOf(name, 'solid', scheme)], scheme))
    return {
      colors: { [name]: { ...steps, ...roles(base) } },
      modes: { [other]: { colors: { [name]: roles(other) } } },
    }
  })
  return extendTheme(theme, ...additions)
}
