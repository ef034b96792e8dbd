import { atPath } from '../../theme/resolveTokens.js'
import { type Fields, isPlain } from '../util/isPlain.js'
import { refuse } from '../util/limits.js'
import { toPixels } from '../util/value.js'
import { isDynamic } from './dynamic.js'

/** Media queries from narrow to wide, and each name's place among them. Place 0 is the base, with no query. */
export interface Breakpoints {
  queries: string[]
  places: Map<string, number>
  /** The place of each entry in a responsive array. */
  slots: number[]
}

const MEDIA_START = /^@media\s*(only )?/

/**
 * Sorts a theme's breakpoints. Each is a minimum width, or a whole `@media` rule. If they were given as a list,
 * any named fields on it are for responsive objects alone.
 */
export function readBreakpoints(scale: Fields, isList: boolean): Breakpoints {
  const sorted = (Object.entries(scale) as [string, string][])
    .map(([name, width]) => ({
      name,
      pixels: atPath(`breakpoints.${name}`, () => toPixels(width) ?? refuse('not a width in px, em or rem')),
      query: width.startsWith('@') ? width : `@media (min-width:${width})`,
    }))
    .sort((a, b) => a.pixels - b.pixels)
  const queries = ['', ...new Set(sorted.filter(({ pixels }) => pixels > 0).map(({ query }) => query))]
  const places = new Map([['base', 0]])
  // A width of zero, such as MUI's `xs`, is another name for the base.
  for (const { name, query } of sorted) places.set(name, Math.max(0, queries.indexOf(query)))
  const hasSlot = (name: string) => !isList || !places.has('0') || name === 'base' || Number(name) >= 0
  const slots = [...new Set([...places].flatMap(([name, place]) => (hasSlot(name) ? place : [])))]
  return { queries, places, slots: slots.sort((a, b) => a - b) }
}

/** Whether a value has one entry per breakpoint. */
export const isResponsive = (value: unknown): value is object =>
  Array.isArray(value) || (isPlain(value) && !isDynamic(value))

/** A responsive value as a list by place. `reject` is told of each entry that has no breakpoint. */
export function byPlace(
  { places, slots }: Breakpoints,
  value: object,
  reject: (reason: string, name: string, entry: unknown) => void,
) {
  const list: unknown[] = []
  for (const [name, entry] of Object.entries(value)) {
    const place = Array.isArray(value) ? slots[Number(name)] : places.get(name)
    if (place !== undefined) list[place] = entry
    else if (entry != null)
      reject(`no breakpoint "${name}" among ${[...places.keys()].join(', ')}`, name, entry)
  }
  return list
}

/** The opposite of a breakpoint's query. One that starts with a bracket needs a media type to be negated whole. */
export const negate = (query: string) =>
  query.replace(MEDIA_START, '@media not ').replace('not (', 'not all and (')
