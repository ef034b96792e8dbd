import { type Fields, isBlank } from '../util/isPlain.js'
import { mapValues } from '../util/mapValues.js'
import { isResponsive } from './breakpoints.js'

/** A value has a breakpoint and a few conditions at most. What is deeper is left for the reader to report. */
const MAX_LEVELS = 5

/** Changes each value inside one that may vary by breakpoint or condition. */
export function mapLeaves(value: unknown, change: (leaf: unknown) => unknown, level = 0): unknown {
  if (isBlank(value) || level > MAX_LEVELS) return value
  if (!isResponsive(value)) return typeof value === 'object' ? value : change(value)
  const inner = (entry: unknown) => mapLeaves(entry, change, level + 1)
  return Array.isArray(value) ? value.map(inner) : mapValues(value as Fields, inner)
}
