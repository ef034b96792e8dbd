import { refuse } from './limits.js'
import { defuse, normaliseLineBreaks, replaceMasked, scan } from './scan.js'

// Most values have nothing that the scanner would care about.
const SIMPLE = /^[\w .,%#+-]{0,999}$/
const NUMBER = /^[+-]?(?:\d+|\d*\.\d+)(?:e[+-]?\d+)?$/
const IMPORTANT_AT_END = /!\s*important$/i
const ENDS_VALUE = /[;!]/
const REFERENCE = /\{[^{}]+\}/g
const NAME_WITH_OPACITY = /^([^/]+)\/(\d+(?:\.\d+)?)%?$/
const FIRST_LENGTH = /([\d.]+)(px|r?em)\b/
const PIXELS_PER_EM = 16

const isNumeric = (value: unknown) =>
  Number.isFinite(value) || (typeof value === 'string' && NUMBER.test(value))

/** Gives a unit to a number, or to a string that spells one. */
export const withUnit = <Value>(value: Value, unit: string) => (isNumeric(value) ? `${value}${unit}` : value)

/** The first length in a text, if it has one in `px`, `em` or `rem`. */
export function toPixels(text: string) {
  const [, amount, unit] = FIRST_LENGTH.exec(text) ?? []
  return amount ? Number(amount) * (unit === 'px' ? 1 : PIXELS_PER_EM) : undefined
}

/** Takes a value as people type it, and removes the spaces around it, a final `;` and `!important`. */
export function tidy(typed: string): { text: string; important: boolean } {
  if (SIMPLE.test(typed)) return { text: typed.trim(), important: false }
  const text = normaliseLineBreaks(typed)
  // The cuts are made in the mask, where strings and comments cannot mislead, and its length carries them over.
  const withFlag = scan(text).top.trimEnd().replace(/;$/, '').trimEnd()
  const kept = withFlag.replace(IMPORTANT_AT_END, '').trimEnd()
  return { text: text.slice(0, kept.length).trimStart(), important: kept !== withFlag }
}

/** Returns `value` as text that cannot leave its declaration or its `<style>` tag, or refuses it. */
export function toSafeValue(value: unknown, allowBraces?: boolean): string {
  if (Number.isFinite(value)) return `${value}`
  if (typeof value !== 'string') refuse('not a string or a finite number')
  if (SIMPLE.test(value)) return value
  const text = defuse(value)
  const { mask, top } = scan(text)
  const stray = ENDS_VALUE.exec(top) ?? (allowBraces ? null : /\{/.exec(mask))
  return stray ? refuse(`"${stray[0]}" would break out of the declaration`) : text
}

/** Replaces each `{scale.name}` outside strings and `url()`. `lookup` is given the path. */
export const replaceReferences = (text: string, lookup: (path: string) => string) =>
  text.includes('{')
    ? replaceMasked(text, scan(text).mask, REFERENCE, (reference) => lookup(reference.slice(1, -1)))
    : text

/** Reads `name/50` as the colour `name` at half opacity. `lookup` is given the name. */
export function withOpacity(text: string, lookup: (name: string) => unknown): string | undefined {
  const [, name, percent] = NAME_WITH_OPACITY.exec(text) ?? []
  const color = name && lookup(name)
  return color ? `color-mix(in srgb,${color} ${percent}%,transparent)` : undefined
}
