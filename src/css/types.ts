import type { Footprint } from './overlap.js'

/** A piece of a style sheet, and a name that is the same wherever the piece is. */
export interface Rule {
  id: string
  css: string
}

/** A rule on its way to a sheet. */
export interface SheetRule extends Rule {
  /** Its specificity as one number, or -1 for a definition. Browsers need no order, but jsdom does. */
  order: number
}

/** One property and value, checked and ready to write. */
export interface Declaration {
  /** The prop as the user wrote it. */
  key: string
  property: string
  value: string
  important: boolean
  /** `property:value`, with the flag and any prefixed twin. */
  text: string
  /** The variables and keyframes that the value uses. */
  needs: SheetRule[]
  /** Filled in when it first becomes an atom. */
  footprint?: Footprint
}

/** What `onInvalid` is told. */
export interface Problem {
  /** The input, the cause and, where one is known, the fix. */
  message: string
  /** The prop, selector or at-rule that was dropped. */
  key: string
  value: unknown
  /** The cause alone. */
  reason: string
}

/** A style as atomic classes. */
export interface Compiled {
  className: string
  rules: SheetRule[]
  problems: Problem[]
  /** The last sheet that took these rules, which can skip them next time. */
  stamp: number
  /** Room for a binding to keep what it derives from the rules. */
  rendered?: unknown
}
