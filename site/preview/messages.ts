// What the playground and its preview frame send each other.

/** To the frame. It runs the first `files` that it is sent, and follows each `mode`. */
export interface Request {
  files: Record<string, string>
  preflight: boolean
  mode: string
}

/** What the running system's styles may say. */
export interface Names {
  /** Every prop, with the others that take the same tokens. */
  groups: { props: string[]; tokens: string[] }[]
  conditions: string[]
  breakpoints: string[]
}

/** From the frame, after it has rendered and whenever any of this changes. */
export interface Report {
  css: string
  warnings: string[]
  /** The names of the theme's modes. */
  modes: string[]
  names: Names
  /** Why nothing could be rendered, or `''`. */
  error: string
}

export const MAX_WARNINGS = 200
const MAX_MODES = 20
const MAX_GROUPS = 200
const MAX_NAMES = 5000
const MAX_MESSAGE_LENGTH = 2000
const MAX_CSS_LENGTH = 200_000

const toText = (value: unknown, maxLength = MAX_MESSAGE_LENGTH) => {
  if (typeof value !== 'string') return ''
  return value.length > maxLength ? `${value.slice(0, maxLength)}…` : value
}

const toTexts = (value: unknown, maxCount: number) =>
  Array.isArray(value) ? [...new Set(value.slice(0, maxCount).map((item) => toText(item)))] : []

function toNames({ groups, conditions, breakpoints }: Record<string, unknown>): Names {
  return {
    groups: (Array.isArray(groups) ? groups.slice(0, MAX_GROUPS) : []).map((group) => ({
      props: toTexts(group?.props, MAX_NAMES),
      tokens: toTexts(group?.tokens, MAX_NAMES),
    })),
    conditions: toTexts(conditions, MAX_NAMES),
    breakpoints: toTexts(breakpoints, MAX_NAMES),
  }
}

/** A message from the frame as a report. The code in there can send anything, so only text of a sane length is kept. */
export function toReport(message: unknown): Report {
  const { css, warnings, modes, names, error } = Object(message)
  return {
    css: toText(css, MAX_CSS_LENGTH),
    warnings: toTexts(warnings, MAX_WARNINGS + 1),
    modes: toTexts(modes, MAX_MODES),
    names: toNames(Object(names)),
    error: toText(error),
  }
}

export const EMPTY_REPORT = toReport({})
