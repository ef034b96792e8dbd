// The types of what a style prop accepts.
import type * as CSS from 'csstype'
import type { Dynamic } from './dynamic.js'
import type { Expanded, Names, Numeric, TokensIn } from './names.js'

/** Values that write nothing. */
export type Blank = null | undefined | false

/** One value, or one per breakpoint. */
export type Responsive<Value, Breakpoints extends string | number> =
  Value | Blank | readonly (Value | Blank)[] | { readonly [Name in Breakpoints]?: Value | Blank }

/** The names that a responsive object may use. */
// The condition keeps this alias, and with it all of `N`, out of printed types.
export type BreakpointIn<N extends Names> = [N] extends [unknown]
  ? 'base' | (TokensIn<N, 'breakpoints'> & (string | number))
  : never

/** Any string, written so that a union keeps its literals for an editor to offer. */
export type AnyString = string & {}

/**
 * The same, where a value is only ever written. An editor offers the methods of `string & {}` as keys of a
 * responsive object. It offers nothing of this, and strings are all that fit it in practice.
 */
export interface AnyText {
  readonly [index: number]: string
  [Symbol.iterator](): Iterator<string>
}

type Keyword = CSS.Globals | 'auto' | 'none' | 'transparent' | 'currentColor' | 0
type Negative<Tokens> = Tokens extends string ? `-${Tokens}` | Numeric<`-${Tokens}`> : never
type Spellings<Tokens, Scale> = Tokens | Numeric<Tokens> | (Scale extends 'space' ? Negative<Tokens> : never)
type OnlyLiterals<Value> = Value extends string ? (string extends Value ? never : Value) : never
type CssKeywords<Property> = Property extends keyof CSS.Properties
  ? OnlyLiterals<CSS.Properties[Property]>
  : never

/** A token of the scale, a keyword of the CSS property or any other CSS, for all widths or by breakpoint. */
export type StyleValue<Scale, Property, Tokens, Breakpoints extends string | number, Text> = Responsive<
  Spellings<Expanded<Tokens>, Scale> | CssKeywords<Property> | Text | number | Dynamic,
  Breakpoints
>

/** A token of the scale, a value with a `{reference}`, or a `[raw]` one, for all widths or by breakpoint. */
export type StrictValue<Scale, Tokens, Breakpoints extends string | number, Extra> = Responsive<
  | Spellings<Expanded<Tokens>, Scale>
  | (Scale extends 'colors' ? `${Extract<Expanded<Tokens>, string>}/${number}` : never)
  | Keyword
  | `${string}{${string}}${string}`
  | `[${string}]`
  | Dynamic
  | Extra,
  Breakpoints
>

// An animation is a name among other values, and may be defined outside the theme.
type IsStrict<N extends Names, Scale> = [TokensIn<N, Exclude<Scale, 'keyframes'>>] extends [never]
  ? false
  : N['strict']

/** What a prop accepts. It comes to a type that names only the prop's own tokens, and so prints short. */
export type ValueFor<N extends Names, Scale, Property, Text = AnyString, Extra = never> =
  IsStrict<N, Scale> extends true
    ? StrictValue<Scale, TokensIn<N, Scale>, BreakpointIn<N>, Extra>
    : StyleValue<Scale, Property, TokensIn<N, Scale>, BreakpointIn<N>, Text | Extra>
