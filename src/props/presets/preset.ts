import type { Tokens } from '../../../theme/createTokens.js'
import type { Theme } from '../../../theme/types.js'
import type { Props } from '../../transformer/index.js'
import type { Fields } from '../../util/isPlain.js'
import type { Breakpoints } from '../breakpoints.js'

/** A set of props, conditions and a theme, for the `presets` of `createSystem`. */
export interface Preset {
  /** For the reader. Nothing depends on it. */
  readonly name?: string
  /** Used when the system is given no theme. */
  readonly theme?: Theme
  /** Scales to use where the system's theme has none. */
  readonly defaultScales?: Theme
  /** More props, each as `[names, values, parsers, options]`. */
  readonly props?: Props
  /** More named conditions, each a selector or an at-rule. */
  readonly conditions?: Readonly<Record<string, string>>
  /** @internal Adds what depends on the system's theme. */
  readonly setUp?: (setting: Setting) => Extension
}

/** What a preset's `setUp` is given. It may add to `tokens`. */
export interface Setting {
  theme: Fields
  tokens: Tokens
  breakpoints: Breakpoints
}

/** What a prop of a layout component comes to, given a value that may vary by breakpoint or condition. */
export type Shorthand = (value: unknown) => Fields

/** One layout component. */
export interface Layout {
  tag?: string
  base?: Fields
  variants?: Record<string, Fields>
  defaultVariants?: Fields
  defaultProps?: Fields
  shorthands?: Record<string, Shorthand>
  /** Adds the attributes that follow from its other props. */
  withAttributes?(props: Fields): Fields
}

/** What `rewriteProps` needs from the React binding. */
export interface BoxSetting {
  /** What the Box renders unless it is given `as`. */
  tag: unknown
  toArray(children: unknown): unknown[]
  drop(key: string, value: unknown, reason: string): void
}

/** One layer of a system's vocabulary: the built-in one, a preset's, or the system's own options. */
export interface Extension {
  props?: Props
  conditions?: Readonly<Record<string, string>>
  /** Short names for CSS properties. Unlike descriptors, they cost nothing until they are used. */
  aliases?: Readonly<Record<string, string>>
  /**
   * Conditions that add no specificity, each as alternative chains of at-rules and selectors. The interaction
   * states inside one follow the same states outside it.
   */
  branches?: Record<string, string[][]>
  /** Changes a style before it is read. */
  rewriteStyle?(style: unknown, isProp: (key: string) => boolean): unknown
  /** Changes a value that is text before it is read. The result is cached. */
  rewriteText?(text: string, key: string): string
  /** Our path for a token that another library names differently. */
  rewritePath?(path: string): string
  /** In development, is shown each prop and plain value of a style that has been read. */
  watchStyle?(leaves: [key: string, value: unknown][]): void
  /** Changes a Box's props at each render. */
  rewriteProps?(props: Fields, box: BoxSetting): Fields
  /** Changes to the layout components, by name. */
  layouts?: Record<string, Layout>
}
