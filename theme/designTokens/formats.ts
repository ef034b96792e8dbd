import { compile } from '../../src/transformer/reshape/compile.js'
import { type Fields, isPlain } from '../../src/util/isPlain.js'
import { refuse } from '../../src/util/limits.js'
import { withUnit } from '../../src/util/value.js'

/** Writes part of a composite value as CSS, following it first if it is an alias. */
export type WritePart = (value: unknown, type: string) => string
type Format = (value: unknown, part: WritePart) => string

const WEIGHTS = [
  'thin hairline',
  'extralight ultralight',
  'light',
  'normal regular book',
  'medium',
  'semibold demibold',
  'bold',
  'extrabold ultrabold',
  'black heavy',
  'extrablack ultrablack',
]
const COLOR_FUNCTIONS = /^(hsl|hwb|lab|lch|oklab|oklch)$/
const COLOR_SPACES = /^(srgb|srgb-linear|display-p3|a98-rgb|prophoto-rgb|rec2020|xyz-d65|xyz-d50)$/

const LENGTH_UNITS = /^(px|r?em|%|ch|ex|r?lh|pt|[dsl]?v[wh]|vmin|vmax)$/
const NUMBER_UNITS = /^(px|r?em|%)$/
const TIME_UNITS = /^m?s$/
const ONE_WORD = /^-?[a-z][\w-]*$/i
const CSS_PUNCTUATION = /[,"'({]/

const malformed = (type: string): never => refuse(`not a valid ${type} value`)
const scalar = (value: unknown, type: string) =>
  (typeof value === 'string' && value.trim()) || Number.isFinite(value) ? `${value}` : malformed(type)
const isFilledList = (value: unknown): value is unknown[] => Array.isArray(value) && value.length > 0
const round = (amount: number, digits = 4) => Number(amount.toFixed(digits))

function color(value: unknown) {
  if (!isPlain(value)) return typeof value === 'string' ? scalar(value, 'color') : malformed('color')
  const { colorSpace, components, alpha = 1, hex } = value
  const space = String(colorSpace)
  const isUsable =
    Array.isArray(components) &&
    components.length === 3 &&
    components.every((part) => part === 'none' || Number.isFinite(part))
  if (!Number.isFinite(alpha)) malformed('color')
  const opacity = alpha === 1 ? '' : ` / ${round(alpha as number)}`
  if (!isUsable || !(COLOR_FUNCTIONS.test(space) || COLOR_SPACES.test(space))) {
    if (typeof hex !== 'string')
      refuse(isUsable ? `unknown colour space ${space}` : 'not a valid color value')
    return opacity ? `rgb(from ${hex} r g b${opacity})` : hex
  }
  const write = (toText: (amount: number, index: number) => string | number) =>
    components.map((part, index) => (part === 'none' ? part : toText(part, index))).join(' ') + opacity
  if (space === 'srgb') return `rgb(${write((amount) => round(amount * 255, 2))})`
  // These have a hue, and then two percentages.
  if (space === 'hsl' || space === 'hwb')
    return `${space}(${write((amount, index) => (index === 0 ? round(amount) : `${round(amount)}%`))})`
  const amounts = write((amount) => round(amount))
  return COLOR_FUNCTIONS.test(space) ? `${space}(${amounts})` : `color(${space} ${amounts})`
}

function measure(value: unknown, type: string, units: RegExp) {
  if (!isPlain(value)) return scalar(value, type)
  if (!Number.isFinite(value.value)) malformed(type)
  return units.test(`${value.unit}`)
    ? `${value.value}${value.unit}`
    : refuse(`${value.unit} is no CSS unit for a ${type}`)
}

function fontName(name: string) {
  // A generic family must stay bare, and an older string may already be a whole CSS list.
  return ONE_WORD.test(name) || CSS_PUNCTUATION.test(name) ? name : `"${name.replaceAll('\\', '\\\\')}"`
}

const through = (srcPath: string, type: string) => ({
  srcPath,
  filter: (value: unknown, _source: unknown, _target: unknown, part: WritePart) => part(value, type),
})

/** A composite's parts, in the order that CSS wants them. */
function composite(type: string, parts: Record<string, string>, defaults: Fields): Format {
  const template = Object.entries(parts).map(([name, partType]) => [name, through(name, partType)])
  const map = compile(Object.fromEntries(template))
  return (value, part) => {
    if (!isPlain(value)) return scalar(value, type)
    const written = map({ ...defaults, ...value }, part)
    const missing = Object.keys(parts).find((name) => !(name in written))
    return missing ? refuse(`the ${type} has no ${missing}`) : Object.values(written).join(' ')
  }
}

/** For each `$type`, how to write a value of it as CSS. */
export function createFormats(): Map<unknown, Format> {
  const shadow = composite(
    'shadow',
    { offsetX: 'dimension', offsetY: 'dimension', blur: 'dimension', spread: 'dimension', color: 'color' },
    { blur: 0, spread: 0 },
  )
  const formats: Record<string, Format> = {
    color,
    dimension: (value) => withUnit(measure(value, 'dimension', LENGTH_UNITS), 'px'),
    duration: (value) => (Number.isFinite(value) ? `${value}ms` : measure(value, 'duration', TIME_UNITS)),
    number: (value) => (isPlain(value) ? measure(value, 'number', NUMBER_UNITS) : scalar(value, 'number')),
    fontFamily: (value, part) =>
      isFilledList(value)
        ? value.map((name) => part(name, 'fontFamily')).join(', ')
        : fontName(scalar(value, 'fontFamily')),
    fontWeight(value) {
      const text = scalar(value, 'fontWeight')
      const index = WEIGHTS.findIndex((names) =>
        names.split(' ').includes(text.toLowerCase().replace(/[ -]/g, '')),
      )
      if (index >= 0) return `${Math.min(950, 100 * index + 100)}`
      return Number(text) >= 1 && Number(text) <= 1000 ? text : malformed('fontWeight')
    },
    cubicBezier: (value, part) =>
      Array.isArray(value) && value.length === 4
        ? `cubic-bezier(${value.map((amount) => part(amount, 'number')).join(', ')})`
        : scalar(value, 'cubicBezier'),
    // CSS has no dash patterns for borders.
    strokeStyle: (value) => (isPlain(value) ? 'dashed' : scalar(value, 'strokeStyle')),
    border: composite(
      'border',
      { width: 'dimension', style: 'strokeStyle', color: 'color' },
      { style: 'solid' },
    ),
    transition: composite(
      'transition',
      { duration: 'duration', timingFunction: 'cubicBezier', delay: 'duration' },
      { timingFunction: 'ease', delay: 0 },
    ),
    shadow: (value, part) =>
      isFilledList(value)
        ? value.map((layer) => part(layer, 'shadow')).join(', ')
        : (isPlain(value) && value.inset === true ? 'inset ' : '') + shadow(value, part),
    // Any other type, which only `scales` can place.
    other: (value) =>
      isPlain(value) || Array.isArray(value)
        ? refuse('this type of value has no CSS form here')
        : scalar(value, 'token'),
  }
  return new Map(Object.entries(formats))
}
