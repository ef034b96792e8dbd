import { atPath } from '../../theme/resolveTokens.js'
import { type Fields, isPlain } from '../util/isPlain.js'
import { refuse } from '../util/limits.js'
import { isDynamic } from './dynamic.js'

/** Media queries from narrow to wide, and each name's place among them. Place 0 is the base, with no query. */
export interface Breakpoints {
  queries: string[]
  places: Map<string, number>
}

const FIRST_LENGTH = /([\d.]+)(px|r?em)\b/
const PIXELS_PER_EM = 16

function toPixels(width: string) {
  const [, amount, unit] = FIRST_LENGTH.exec(width) ?? refuse('not a width in px, em or rem')
  return Number(amount) * (unit === 'px' ? 1 : PIXELS_PER_EM)
}

/** Sorts a theme's breakpoints. Each is a minimum width, or a whole `@media` rule. */
export function readBreakpoints(scale: Fields): Breakpoints {
  const sorted = (Object.entries(scale) as [string, string][])
    .map(([name, width]) => ({
      name,
      pixels: atPath(`breakpoints.${name}`, () => toPixels(width)),
      query: width.startsWith('@') ? width : `@media (min-width:${width})`,
    }))
    .sort((a, b) => a.pixels - b.pixels)
  const queries = ['', ...new Set(sorted.filter(({ pixels }) => pixels > 0).map(({ query }) => query))]
  const places = new Map([['base', 0]])
  // A width of zero, such as MUI's `xs`, is another name for the base.
  for (const { name, query } of sorted) places.set(name, Math.max(0, queries.indexOf(query)))
  return { queries, places }
}

/** Whether a value has one entry per breakpoint. */
export const isResponsive = (value: unknown): value is object =>
  Array.isArray(value) || (isPlain(value) && !isDynamic(value))

/** A responsive value as a list by place. `reject` is told of each entry that has no breakpoint. */
export function byPlace({ queries, places }: Breakpoints, value: object, reject: (reason: string) => void) {
  const list: unknown[] = []
  for (const [name, entry] of Object.entries(value)) {
    const place = Array.isArray(value) ? Number(name) : places.get(name)
    if (place !== undefined && place < queries.length) list[place] = entry
    else if (entry != null) reject(`no breakpoint "${name}" among ${[...places.keys()].join(', ')}`)
  }
  return list
}
