import type { Variables } from '../../theme/createTokens.js'
import type { Theme } from '../../theme/types.js'
import type { Props } from '../transformer/index.js'
import type { Footprint } from './overlap.js'

/** How a system is set up. Every option may be left out. */
export interface SystemOptions<T = Theme, P = Props, Conditions extends string = string, Strict = boolean> {
  /** Used as given, not merged with the default. */
  theme?: T
  /** More props or aliases, in the engine's descriptor form. */
  props?: P
  /** More named conditions, each a selector or an at-rule. */
  conditions?: Record<Conditions, string>
  /** Starts every class, variable and keyframes name. The default is `pw`. */
  prefix?: string
  /** Wraps all output in this `@layer`. */
  layer?: string
  /** Which tokens are CSS variables. The default is `'modes'`. */
  variables?: Variables
  /** Told of every dropped declaration, and may throw. The default warns once per cause, in development. */
  onInvalid?: (problem: Problem) => void
  /** Makes the types reject a value that is no token, where the prop has a scale. It changes no output. */
  strict?: Strict
}

/** A piece of a style sheet, and a name that is the same wherever the piece is. */
export interface Rule {
  id: string
  css: string
}

/** A rule on its way to a sheet. */
export interface SheetRule extends Rule {
  /** Its specificity as one number, or -1 for a definition. Browsers need no order, but jsdom does. */
  order: number
  /** The last sheet that took it. */
  stamp?: number
  /** The last round of the style cache that was charged for it. */
  paidIn?: number
  /** Room for a binding to keep what it derives from the rule. */
  rendered?: unknown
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
  /** Its rule as a bare class, once it has been one. */
  rule?: SheetRule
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
  stamp?: number
  /** Room for a binding to keep what it derives from the rules. */
  rendered?: unknown
}
