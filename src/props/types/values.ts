// The types of what a style prop accepts.
import type * as CSS from 'csstype'
import type { conditions, states } from '../conditions.js'
import type { DynamicValue } from '../dynamic.js'
import type { Expanded, Names, Numeric, PresetNames, PresetsIn, TokensIn } from './names.js'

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

/** The conditions that every system has. */
export type BuiltInCondition = keyof typeof states | keyof typeof conditions | '_dark'

type RangesOf<Name extends string> = Name | `${Name}${'Only' | 'Down' | `To${Capitalize<Name>}`}`

/** The conditions that presets add, given the theme's breakpoints. A theme of unknown shape gets the usual ones. */
export type PresetCondition<Presets extends PresetNames, Breakpoints> =
  | Presets['conditions']
  | (true extends Presets['isStandard']
      ? RangesOf<
          string extends Breakpoints
            ? 'base' | 'sm' | 'md' | 'lg' | 'xl' | '2xl'
            : Extract<Breakpoints, string>
        >
      : never)

/** What may be a key inside a value, in short: breakpoints, the user's conditions, and each preset. */
export type ValueKeysIn<N extends Names> = [N] extends [unknown]
  ? BreakpointIn<N> | N['conditions'] | PresetsIn<N['~props']>
  : never

// While `Keys` is unknown, the checker sees only the constraint. Working through the union would take it minutes.
type SpelledOut<Keys> = [
  | Extract<Keys, string | number>
  | BuiltInCondition
  | PresetsIn<Keys>['places']
  | PresetCondition<PresetsIn<Keys>, Exclude<Keys, `_${string}` | PresetNames>>
  | `${string}&${string}`
  | `@${string}`,
] extends [infer Name extends string | number]
  ? Name
  : never

/** A value for each of some breakpoints and conditions. */
export type ByCondition<out Value, in out Keys> = {
  readonly [Name in SpelledOut<Keys>]?: Conditional<Value, Keys>
}

/** One value, or one per breakpoint or condition. */
export type Conditional<Value, Keys> = Value | Blank | readonly (Value | Blank)[] | ByCondition<Value, Keys>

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
type Negatives<Tokens, Scale> = Scale extends 'space' ? `-${Extract<Tokens, string>}` : never

/** The keywords that are worth offering. A vendor's starts with a dash, and a system colour with a capital. */
type Offered<Value> = Value extends `-${string}` | Capitalize<string>
  ? never
  : Value extends string
    ? string extends Value
      ? never
      : Value
    : never
type CssKeywords<Property> = Property extends keyof CSS.Properties ? Offered<CSS.Properties[Property]> : never

// The scale is here for a hover to show.
/** A token of the scale, a keyword of the CSS property or any other CSS, always or by condition. */
export type StyleValue<_Scale, Property, Tokens, Keys, Text> = Conditional<
  Expanded<Tokens> | CssKeywords<Property> | Text | number | DynamicValue,
  Keys
>

/** A token of the scale, a value with a `{reference}`, or a `[raw]` one, always or by condition. */
export type StrictValue<Scale, Tokens, Keys, Extra> = Conditional<
  | Expanded<Tokens>
  // With `AnyText`, they are accepted and not offered.
  | (Negatives<Expanded<Tokens>, Scale> & AnyText)
  | Numeric<Expanded<Tokens> | Negatives<Expanded<Tokens>, Scale>>
  | (Scale extends 'colors' ? `${Extract<Expanded<Tokens>, string>}/${number}` : never)
  | Keyword
  | `${string}{${string}}${string}`
  | `[${string}]`
  | DynamicValue
  | Extra,
  Keys
>

// An animation is a name among other values, and may be defined outside the theme.
type IsStrict<N extends Names, Scale> = [TokensIn<N, Exclude<Scale, 'keyframes'>>] extends [never]
  ? false
  : N['strict']

/** What a prop accepts. It comes to a type that names only the prop's own tokens, and so prints short. */
export type ValueFor<N extends Names, Scale, Property, Text = AnyString, Extra = never> =
  IsStrict<N, Scale> extends true
    ? StrictValue<Scale, TokensIn<N, Scale>, ValueKeysIn<N>, Extra | PresetsIn<N['~props']>['functions']>
    : StyleValue<
        Scale,
        Property,
        TokensIn<N, Scale>,
        ValueKeysIn<N>,
        Text | Extra | PresetsIn<N['~props']>['functions']
      >
