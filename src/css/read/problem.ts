import { memo } from '../../util/memo.js'

/** What `onInvalid` is told. */
export interface Problem {
  /** The input, the cause and, where one is known, the fix. */
  message: string
  /** The prop, selector or at-rule that was dropped. */
  key: string
  /** What it was given. */
  value: unknown
  /** The cause alone. */
  reason: string
}

const MAX_QUOTED = 80
const KINDS_WITH_NO_PREVIEW = ['Object', 'Array', 'Undefined']

/** The start of a long text, for a message. */
export const shorten = (text: string) => (text.length > MAX_QUOTED ? `${text.slice(0, MAX_QUOTED)}...` : text)

const quote = (text: string) => JSON.stringify(shorten(text))

function preview(value: unknown) {
  if (typeof value === 'string') return ` with ${quote(value)}`
  if (typeof value === 'number' || typeof value === 'boolean') return ` with ${value}`
  const kind = Object.prototype.toString.call(value).slice('[object '.length, -1)
  return KINDS_WITH_NO_PREVIEW.includes(kind) ? '' : ` with a ${kind}`
}

/** Describes a dropped input. */
export const toProblem = (key: string, value: unknown, reason: string): Problem => ({
  message: `propweave: dropped ${quote(key)}${preview(value)}: ${reason}`,
  key,
  value,
  reason,
})

/** The default `onInvalid` in development: one console warning for each key and cause. */
export function createWarner() {
  const warnOnce = memo((_key, _reason: string, message: string) => {
    console.warn(message)
    return true
  })
  return ({ key, reason, message }: Problem) => {
    warnOnce(key, reason, message)
  }
}
