import { refuse } from './limits.js'
import { defuse, replaceMasked, scan } from './scan.js'

// Most values have nothing that the scanner would care about.
const SIMPLE = /^[\w .,%#+-]{0,999}$/
const NUMBER = /^[+-]?(?:\d+|\d*\.\d+)(?:e[+-]?\d+)?$/

/** Gives a number, or a string that spells one, the unit `px`. */
export const withPixels = <Value>(value: Value) =>
  (typeof value === 'number' ? Number.isFinite(value) : typeof value === 'string' && NUMBER.test(value))
    ? `${value}px`
    : value

/** Takes a value as people type it, and returns it without its padding, last `;` and `!important`. */
export function tidy(typed: string): [value: string, important: boolean] {
  if (SIMPLE.test(typed)) return [typed.trim(), false]
  const text = typed.replace(/\r\n?|\f/g, '\n')
  const rest = scan(text).top.trimEnd().replace(/;$/, '').trimEnd()
  const flag = rest.search(/!\s*important$/i)
  return [text.slice(0, (flag < 0 ? rest : rest.slice(0, flag).trimEnd()).length).trimStart(), flag >= 0]
}

/** Returns `value` as text that cannot leave its declaration or its `<style>` tag, or refuses it. */
export function toSafeValue(value: unknown, allowBraces?: boolean): string {
  if (Number.isFinite(value)) return `${value}`
  if (typeof value !== 'string') refuse('not a string or a finite number')
  if (SIMPLE.test(value)) return value
  const text = defuse(value)
  const { mask, top } = scan(text)
  const stray = /[;!]/.exec(top) ?? (allowBraces ? null : /\{/.exec(mask))
  return stray ? refuse(`"${stray[0]}" would break out of the declaration`) : text
}

/** Replaces each `{scale.name}` outside strings and `url()`. `lookup` is given the path. */
export const replaceReferences = (text: string, lookup: (path: string) => string) =>
  text.includes('{')
    ? replaceMasked(text, scan(text).mask, /\{[^{}]+\}/g, (reference) => lookup(reference.slice(1, -1)))
    : text

/** Reads `name/50` as the colour `name` at half opacity. `lookup` is given the name. */
export function withOpacity(text: string, lookup: (name: string) => unknown): string | undefined {
  const [, name, percent] = /^([^/]+)\/(\d+(?:\.\d+)?)%?$/.exec(text) ?? []
  const color = name && lookup(name)
  return color ? `color-mix(in srgb,${color} ${percent}%,transparent)` : undefined
}
