import type { Problem } from './types.js'

const quote = (text: string) => JSON.stringify(text.length > 80 ? `${text.slice(0, 80)}...` : text)

function preview(value: unknown) {
  if (typeof value === 'string') return ` with ${quote(value)}`
  if (typeof value === 'number' || typeof value === 'boolean') return ` with ${value}`
  const kind = Object.prototype.toString.call(value).slice(8, -1)
  return /^(Object|Array|Undefined)$/.test(kind) ? '' : ` with a ${kind}`
}

/** Describes a dropped input. */
export const toProblem = (key: string, value: unknown, reason: string): Problem => ({
  message: `propweave: dropped ${quote(key)}${preview(value)}: ${reason}`,
  key,
  value,
  reason,
})
