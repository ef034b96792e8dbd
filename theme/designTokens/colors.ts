// Colours: the DTCG object, a new opacity, and Tokens Studio's modifiers.
import { type Fields, isPlain } from '../../src/util/isPlain.js'
import { refuse } from '../../src/util/limits.js'
import { scan } from '../../src/util/scan.js'
import { replaceCalls } from './calls.js'
import { colorNames } from './colorNames.generated.js'
import { show } from './show.js'

/** Reads a number, which may be an alias or arithmetic. A percentage is its share of 1. */
export type ReadNumber = (value: unknown) => number

const COLOR_FUNCTIONS = /^(hsl|hwb|lab|lch|oklab|oklch)$/
const COLOR_SPACES = /^(srgb|srgb-linear|display-p3|a98-rgb|prophoto-rgb|rec2020|xyz-d65|xyz-d50)$/
const HEX = /^#([\da-f]{3,4}|[\da-f]{6}|[\da-f]{8})$/i
const CALL = /^[a-z-]+\(.*\)$/is
const COLOR_NAMES = /* @__PURE__ */ new Set(
  /* @__PURE__ */ `${colorNames} transparent currentcolor inherit initial unset revert`.split(' '),
)
/** `rgb()` or `hsl()` with three plain channels, in either syntax. */
const THREE_CHANNELS = /^(rgb|hsl)a?\(\s*([-\w.%]+)[\s,]+([-\w.%]+)[\s,]+([-\w.%]+)\s*([,/][^()]*)?\)$/i
/** One colour, and perhaps an opacity, in a mask that hides what is inside inner brackets. */
const COLOR_AND_OPACITY = /^(\s*(?!(?:var|calc)\()[#a-z][^\s,/]*\s*)(?:[,/][^,]+)?$/i

/** The name of a function that makes a colour from channels. */
export const COLOR_FUNCTION = /^(rgba?|hsla?|hwb|(ok)?l(ab|ch)|color)$/

const round = (amount: number, digits = 4) => Number(amount.toFixed(digits))
const toShare = (amount: number) => round(Math.min(1, Math.max(0, amount)))
const notAColor = (value: unknown): never =>
  refuse(
    `${show(value)} is not a valid color value. Write a CSS colour, or a colorSpace with three components.`,
  )

/** Whether a word is the name of a colour. */
export const isColorName = (word: string) => COLOR_NAMES.has(word.toLowerCase())

/** A colour with its opacity replaced. */
export function withAlpha(color: string, opacity: number) {
  const alpha = toShare(opacity)
  if (HEX.test(color)) {
    const digits = color.length > 5 ? color : color.replace(/\w/g, '$&$&')
    const channels = [1, 3, 5].map((start) => Number.parseInt(digits.slice(start, start + 2), 16))
    return `rgb(${channels.join(' ')} / ${alpha})`
  }
  const [, name, ...channels] = THREE_CHANNELS.exec(color) ?? []
  if (color.includes('gradient(')) refuse('a gradient has no single opacity. Set it on each stop.')
  return name
    ? `${name}(${channels.slice(0, 3).join(' ')} / ${alpha})`
    : `color(from ${color} srgb r g b / ${alpha})`
}

/** Works out each colour function that is given a whole colour, as in `rgba(#f00, 0.5)` and `oklch(red / 50%)`. */
export const withOpacitiesApplied = (written: string, readNumber: ReadNumber) =>
  replaceCalls(written, (name, inside) => {
    const [whole, color] = (COLOR_FUNCTION.test(name) && COLOR_AND_OPACITY.exec(scan(inside).top)) || []
    if (!whole || !color) return
    const given = checked(inside.slice(0, color.length))
    return whole === color ? given : withAlpha(given, readNumber(inside.slice(color.length + 1)))
  })

function checked(written: string) {
  const text = written.trim()
  return HEX.test(text) || CALL.test(text) || isColorName(text) ? text : notAColor(text)
}

/** A colour that is written as text. */
export const fromText = (written: unknown, readNumber: ReadNumber) =>
  withOpacitiesApplied(typeof written === 'string' ? checked(written) : notAColor(written), readNumber)

/** A colour that is written as a DTCG object. */
export function fromObject({ colorSpace, components, alpha = 1, hex }: Fields, readNumber: ReadNumber) {
  const space = String(colorSpace)
  const opacity = readNumber(alpha)
  const ending = opacity === 1 ? '' : ` / ${round(opacity)}`
  const isUsable = Array.isArray(components) && components.length === 3
  if (!isUsable || !(COLOR_FUNCTIONS.test(space) || COLOR_SPACES.test(space))) {
    if (typeof hex === 'string' && HEX.test(hex)) return ending ? withAlpha(hex, opacity) : hex
    return isUsable ? refuse(`unknown colour space ${space}. Add a "hex" field.`) : notAColor(components)
  }
  const write = (toText: (amount: number, index: number) => string | number) =>
    components.map((part, index) => (part === 'none' ? part : toText(readNumber(part), index))).join(' ') +
    ending
  if (space === 'srgb') return `rgb(${write((amount) => round(amount * 255, 2))})`
  // These have a hue, and then two percentages.
  if (space === 'hsl' || space === 'hwb')
    return `${space}(${write((amount, index) => (index === 0 ? round(amount) : `${round(amount)}%`))})`
  const amounts = write((amount) => round(amount))
  return COLOR_FUNCTIONS.test(space) ? `${space}(${amounts})` : `color(${space} ${amounts})`
}

const MODIFIER_SPACES: Record<string, string> = { srgb: 'srgb', p3: 'display-p3', hsl: 'hsl', lch: 'lch' }
const TRANSLUCENT = /^#(.{4}|.{8})$|^transparent$|\/|^(rgb|hsl)a?\(([^,]*,){3}/i

/** Applies a Tokens Studio modifier. The browser does the colour science, through relative colours. */
export function withModifier(
  color: string,
  modifier: unknown,
  readNumber: ReadNumber,
  readColor: (value: unknown) => string,
) {
  const { type, space: named, value, color: other } = isPlain(modifier) ? modifier : ({} as Fields)
  const unknown = (part: string, name: unknown) =>
    refuse(`its modifier has the unknown ${part} "${name}". Export the final value.`)
  if (!['alpha', 'mix', 'lighten', 'darken'].includes(`${type}`)) unknown('type', type)
  const share = toShare(readNumber(value))
  if (type === 'alpha') return withAlpha(color, share)
  if (color.includes('gradient(')) refuse('a modifier cannot change a gradient. Set it on each stop.')
  const space = Object.hasOwn(MODIFIER_SPACES, `${named}`)
    ? MODIFIER_SPACES[`${named}`]
    : unknown('space', named)

  if (type === 'mix') {
    const colors = [color, readColor(other)]
    // A browser weighs each colour by its opacity, and Tokens Studio does not.
    if (colors.some((each) => TRANSLUCENT.test(each)))
      refuse('it mixes a translucent colour. Export the final value.')
    return `color-mix(in ${space}, ${colors.join(', ')} ${round(100 * share)}%)`
  }

  // Each channel goes that share of the way to its top, or to zero.
  const kept = round(1 - share)
  const moved = (channel: string, top: number) =>
    `calc(${channel} * ${kept}${type === 'lighten' ? ` + ${round(top * share)}` : ''})`
  if (space === 'hsl') return `hsl(from ${color} h s ${moved('l', 100)})`
  if (space === 'lch') return `lch(from ${color} ${moved('l', 100)} calc(c * ${kept}) h)`
  return `color(from ${color} ${space} ${['r', 'g', 'b'].map((channel) => moved(channel, 1)).join(' ')})`
}
