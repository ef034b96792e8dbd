// How each kind of token is written as CSS. Each format also takes its own result, as text, and leaves it the same.
import { type Fields, isPlain } from '../../src/util/isPlain.js'
import { refuse } from '../../src/util/limits.js'
import { replaceMasked, scan } from '../../src/util/scan.js'
import { evaluate } from './arithmetic.js'
import { fromObject, fromText, withAlpha, withOpacitiesApplied } from './colors.js'
import type { Kind } from './kinds.js'
import { refuseUnknownChanges } from './modifiers.js'
import { show } from './show.js'

/** Writes the parts of a value, following each that is an alias. */
export interface Parts {
  /** The part as CSS, which may be a reference to a token in the theme. */
  write(value: unknown, kind: Kind): string
  /** The same, with every reference written out. */
  literal(value: unknown, kind: Kind): string
  number(value: unknown): number
}
type Format = (value: unknown, parts: Parts) => string

/** The names of each hundred, in English and as some German fonts have them. */
const WEIGHTS = [
  'thin hairline',
  'extralight ultralight extraleicht',
  'light leicht',
  'normal regular book buch',
  'medium kraeftig kräftig',
  'semibold demibold halbfett',
  'bold dreiviertelfett',
  'extrabold ultrabold fett',
  'black heavy super extrafett',
  'extrablack ultrablack ultra',
].map((names) => names.split(' '))
const ONE_WORD = /^-?[a-z][\w-]*$/i
const QUOTED_OR_VARIABLE = /^(["']|var\()/
const NAME_IN_LIST = /"[^"]*"|'[^']*'|var\((?:[^()]|\([^()]*\))*\)|[^\s,][^,]*/g
const PERCENTAGE = /^-?[\d.]+%$/
const BARE_NUMBER = /(?<=^|[\s,])-?[\d.]*[1-9][\d.]*(?=$|[\s,])/g
/** No line is four times as high as its text, so from here up a plain number is pixels, as in Figma. */
const LEAST_PIXEL_HEIGHT = 4

const malformed = (value: unknown, kind: string): never =>
  refuse(`${show(value)} is not a valid ${kind} value. Correct its value or its type.`)
const scalar = (value: unknown, kind: string) =>
  (typeof value === 'string' && value.trim()) || Number.isFinite(value) ? `${value}` : malformed(value, kind)
const isFilledList = (value: unknown): value is unknown[] => Array.isArray(value) && value.length > 0
const toShare = (text: string) => Number((Number.parseFloat(text) / 100).toFixed(6))

/** An amount, which may be `{ value, unit }` or arithmetic. A plain number gets `unit`. */
const measure =
  (kind: string, unit: string): Format =>
  (value, parts) => {
    if (!isPlain(value)) return evaluate(scalar(value, kind), unit)
    const amount = parts.number(value.value)
    const own = `${value.unit}`
    if (!/^([a-z]+|%)$/.test(own) && amount !== 0) malformed(`${amount}${own}`, kind)
    return evaluate(`${amount}${amount === 0 && !value.unit ? '' : own}`, unit)
  }
const number = measure('number', '')
const dimension = measure('dimension', 'px')

/** Figma gives these as percentages. */
const withPercentage =
  (format: Format, write: (share: number) => string): Format =>
  (value, parts) => {
    const text = format(value, parts)
    return PERCENTAGE.test(text) && !isPlain(value) ? write(toShare(text)) : text
  }

/** Quotes each name in a family, or in a CSS list of them, that needs it. A generic family must stay bare. */
function fontNames(text: string): string {
  const quoted = (name: string) => `"${name.replace(/["\\]/g, '\\$&')}"`
  if (!text.includes(',')) return ONE_WORD.test(text) || QUOTED_OR_VARIABLE.test(text) ? text : quoted(text)
  return text.replace(NAME_IN_LIST, (part) => {
    const name = part.trimEnd()
    const isValid = QUOTED_OR_VARIABLE.test(name) || name.split(/\s+/).every((word) => ONE_WORD.test(word))
    return isValid ? part : quoted(name)
  })
}

/** Figma gives an opacity out of 100. */
export function toOpacity(written: string) {
  const text = PERCENTAGE.test(written) ? `${toShare(written)}` : written
  const amount = Number(text)
  if (!(amount < 0 || amount > 1)) return text
  return text === written && amount >= 2 && amount <= 100
    ? `${toShare(text)}`
    : refuse(`${show(written)} is not an opacity. Write it from 0 to 1, or as a percentage.`)
}

/** A composite that is written as text. Its plain numbers are pixels. */
function fromCompositeText(value: unknown, kind: string, parts: Parts) {
  const text = withOpacitiesApplied(scalar(value, kind), parts.number)
  return replaceMasked(text, scan(text).top, BARE_NUMBER, (amount) => `${amount}px`)
}

/** The colour of a shadow's layer, a border or a gradient's stop, which may have an `alpha` beside it. */
function colorIn(fields: Fields, kind: string, parts: Parts) {
  refuseUnknownChanges(fields, ['alpha'])
  const color = required(fields, 'color', kind)
  return fields.alpha == null
    ? parts.write(color, 'color')
    : withAlpha(parts.literal(color, 'color'), parts.number(fields.alpha))
}

const required = (fields: Fields, name: string, kind: string) =>
  fields[name] ?? refuse(`the ${kind} has no ${name}. Add it.`)

function shadowLayer(layer: Fields, parts: Parts) {
  const { x, y, type = layer.$type, inset, blendMode = 'normal' } = layer
  if (`${blendMode}`.toLowerCase() !== 'normal')
    refuse('CSS has no blend modes for shadows. Export it with none.')
  const fields: Fields = { offsetX: x, offsetY: y, blur: 0, spread: 0, ...layer }
  const lengths = ['offsetX', 'offsetY', 'blur', 'spread'].map((name) =>
    parts.write(required(fields, name, 'shadow'), 'dimension'),
  )
  const isInset = inset === true || type === 'innerShadow' || type === 'inset'
  return `${isInset ? 'inset ' : ''}${lengths.join(' ')} ${colorIn(layer, 'shadow', parts)}`
}

function gradientStop(stop: unknown, parts: Parts) {
  // An alias stands for all the stops of another gradient.
  if (typeof stop === 'string')
    return parts.literal(stop, 'gradient').replace(/^linear-gradient\((.*)\)$/s, '$1')
  if (!isPlain(stop)) return malformed(stop, 'gradient')
  const position = Math.min(1, Math.max(0, parts.number(required(stop, 'position', 'gradient stop'))))
  return `${colorIn(stop, 'gradient stop', parts)} ${Number((100 * position).toFixed(4))}%`
}

/** For each kind of token, how to write a value of it as CSS. */
export const formats: Record<Kind, Format> = {
  color(value, parts) {
    if (!isPlain(value)) return fromText(value, parts.number)
    refuseUnknownChanges(value, ['alpha'])
    return fromObject(value, parts.number)
  },
  number,
  dimension,
  duration: measure('duration', 'ms'),
  share: withPercentage(number, String),
  opacity: (value, parts) => toOpacity(number(value, parts)),
  letterSpacing: withPercentage(dimension, (share) => `${share}em`),
  lineHeight: withPercentage((value, parts) => {
    const text = /^auto$/i.test(`${value}`) ? 'normal' : number(value, parts)
    return Number(text) >= LEAST_PIXEL_HEIGHT ? `${text}px` : text
  }, String),
  fontFamily: (value, parts) =>
    isFilledList(value)
      ? value.map((name) => parts.write(name, 'fontFamily')).join(', ')
      : fontNames(scalar(value, 'fontFamily')),
  fontWeight(value, parts) {
    const name = scalar(value, 'fontWeight').toLowerCase().replace(/[ _-]/g, '')
    if (/^(bolder|lighter|inherit|initial|unset)$|^var\(/.test(name)) return `${value}`
    const index = WEIGHTS.findIndex((names) => names.includes(name))
    if (index >= 0) return `${Math.min(950, 100 * index + 100)}`
    if (/italic|oblique/.test(name)) refuse('it has a font style as well as a weight. Make those two tokens.')
    const amount = /\d/.test(name) ? parts.number(value) : 0
    return amount >= 1 && amount <= 1000 ? `${amount}` : malformed(value, 'fontWeight')
  },
  fontStyle: (value) =>
    /^(normal|italic|oblique|inherit)\b/i.test(`${value}`) ? `${value}` : malformed(value, 'fontStyle'),
  cubicBezier: (value, parts) =>
    Array.isArray(value) && value.length === 4
      ? `cubic-bezier(${value.map((amount) => parts.write(amount, 'number')).join(', ')})`
      : scalar(value, 'cubicBezier'),
  // CSS has no dash patterns for borders.
  strokeStyle: (value) => (isPlain(value) ? 'dashed' : scalar(value, 'strokeStyle')),
  border(value, parts) {
    if (!isPlain(value)) return fromCompositeText(value, 'border', parts)
    const width = parts.write(required(value, 'width', 'border'), 'dimension')
    return `${width} ${parts.write(value.style ?? 'solid', 'strokeStyle')} ${colorIn(value, 'border', parts)}`
  },
  transition(value, parts) {
    if (!isPlain(value)) return scalar(value, 'transition')
    const duration = parts.write(required(value, 'duration', 'transition'), 'duration')
    return `${duration} ${parts.write(value.timingFunction ?? 'ease', 'cubicBezier')} ${parts.write(value.delay ?? 0, 'duration')}`
  },
  shadow(value, parts) {
    if (isFilledList(value)) return value.map((layer) => parts.write(layer, 'shadow')).join(', ')
    return isPlain(value) ? shadowLayer(value, parts) : fromCompositeText(value, 'shadow', parts)
  },
  // The format gives a gradient no direction, so it runs from the top down.
  gradient(value, parts) {
    if (!isFilledList(value))
      return `${value}`.includes('gradient(')
        ? withOpacitiesApplied(`${value}`, parts.number)
        : malformed(value, 'gradient')
    const stops = value.map((stop) => gradientStop(stop, parts))
    return `linear-gradient(${(stops.length === 1 ? [...stops, ...stops] : stops).join(', ')})`
  },
  // Any other type, which only `scales` can place.
  other: (value) =>
    isPlain(value) || Array.isArray(value)
      ? refuse('this type of value has no CSS form here. Split it into one token for each property.')
      : scalar(value, 'token'),
}
