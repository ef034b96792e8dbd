// What the playground and its preview frame send each other.

/** To the frame. It runs the first `files` that it is sent, and follows each `mode`. */
export interface Request {
  files: Record<string, string>
  mode: string
}

/** From the frame, after it has rendered and whenever any of this changes. */
export interface Report {
  css: string
  warnings: string[]
  /** The names of the theme's modes. */
  modes: string[]
  /** Why nothing could be rendered, or `''`. */
  error: string
}

export const EMPTY_REPORT: Report = { css: '', warnings: [], modes: [], error: '' }

export const MAX_WARNINGS = 200
const MAX_MODES = 20
const MAX_MESSAGE_LENGTH = 2000
const MAX_CSS_LENGTH = 200_000

const toText = (value: unknown, maxLength = MAX_MESSAGE_LENGTH) => {
  if (typeof value !== 'string') return ''
  return value.length > maxLength ? `${value.slice(0, maxLength)}…` : value
}

const toTexts = (value: unknown, maxCount: number) =>
  Array.isArray(value) ? [...new Set(value.slice(0, maxCount).map((item) => toText(item)))] : []

/** A message from the frame as a report. The code in there can send anything, so only text of a sane length is kept. */
export function toReport(message: unknown): Report {
  const { css, warnings, modes, error } = Object(message)
  return {
    css: toText(css, MAX_CSS_LENGTH),
    warnings: toTexts(warnings, MAX_WARNINGS + 1),
    modes: toTexts(modes, MAX_MODES),
    error: toText(error),
  }
}
