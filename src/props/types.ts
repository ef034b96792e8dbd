import type * as CSS from 'csstype'
import type { ScaleName } from '../../theme/types.js'
import type { aliases } from './aliases.js'
import type { conditions, states } from './conditions.js'
import type { Dynamic } from './dynamic.js'
import type { DashedNames, PropertyScales } from './scales.generated.js'

/** What the types know of a system. `createSystem` infers it. */
export interface Config {
  theme: object
  props: unknown
  conditions: string
  strict: boolean
}

/** Values that write nothing. */
export type Blank = null | undefined | false

// The second test turns away spellings such as '-0', which infer as any number.
type Numeric<Name> = Name extends `${infer Value extends number}`
  ? `${Value}` extends Name
    ? Value
    : never
  : never
type Keys<Group> = Group extends readonly unknown[]
  ? number extends Group['length']
    ? number
    : Extract<keyof Group, `${number}`>
  : Exclude<keyof Group, symbol>

/** The dotted names of the tokens in a scale. */
export type TokenNames<Group> = Group extends object
  ? string extends keyof Group
    ? string
    : {
        [Key in Keys<Group> & (string | number)]: Key extends '__default' | 'modes'
          ? never
          : Group[Key & keyof Group] extends infer Child extends object
            ? `${Key}.${TokenNames<Child>}` | ('__default' extends keyof Child ? `${Key}` : never)
            : `${Key}`
      }[Keys<Group> & (string | number)]
  : never

/** The full path of any token in a theme, such as `'colors.primary'`. */
export type TokenPath<Theme> = {
  [Name in keyof Theme & string]-?: Name extends ScaleName | 'breakpoints'
    ? `${Name}.${TokenNames<Theme[Name]>}`
    : never
}[keyof Theme & string]

/** The names that a responsive object may use. */
export type Breakpoint<C extends Config> =
  | 'base'
  | (C['theme'] extends { breakpoints?: infer List } ? Keys<NonNullable<List>> & (string | number) : never)

/** One value, or one per breakpoint. */
export type Responsive<Value, Names extends string | number> =
  Value | Blank | readonly (Value | Blank)[] | { readonly [Name in Names]?: Value | Blank }

type Keyword = CSS.Globals | 'auto' | 'none' | 'transparent' | 'currentColor' | 0
type Spellings<Names extends string, Scale> =
  Names | Numeric<Names> | (Scale extends 'space' ? `-${Names}` | Numeric<`-${Names}`> : never)
type StrictValue<Names extends string, Scale> =
  | Spellings<Names, Scale>
  | Keyword
  | (Scale extends 'colors' ? `${Names}/${number}` : never)
  | `${string}{${string}}${string}`
type Tokens<C extends Config, Scale> = TokenNames<C['theme'][Scale & keyof C['theme']]>
type AnyValue = (string & {}) | number
type CssValue<Name> = Name extends keyof CSS.Properties ? Extract<CSS.Properties[Name], string> : never

/** What a prop accepts, given its scale and CSS property. */
export type PropValue<C extends Config, Scale, Name, Extra = never> = Responsive<
  | Dynamic
  | Extra
  | (Scale extends keyof C['theme']
      ? C['strict'] extends true
        ? StrictValue<Tokens<C, Scale>, Scale>
        : Spellings<Tokens<C, Scale>, Scale> | CssValue<Name> | AnyValue
      : CssValue<Name> | AnyValue),
  Breakpoint<C>
>

/** The camelCase CSS property behind a name. An alias of two properties gives the first. */
type PropertyOf<Name> = Name extends keyof typeof aliases
  ? PropertyOf<(typeof aliases)[Name] extends `${infer First} ${string}` ? First : (typeof aliases)[Name]>
  : Name extends keyof DashedNames
    ? DashedNames[Name]
    : Name
type ScaleOf<Name> = PropertyScales[PropertyOf<Name> & keyof PropertyScales]
type BuiltIn = keyof PropertyScales | keyof typeof aliases

type Descriptors<Props> = Props extends readonly unknown[]
  ? Props[number]
  : { [Name in keyof Props]: readonly [readonly [Name], Props[Name]] }[keyof Props]
type NamesOf<Descriptor> = Descriptor extends readonly [readonly (infer Name extends string)[], ...unknown[]]
  ? string extends Name
    ? never
    : Name
  : never
type MapValues<Values> =
  Keys<Values> extends infer Key extends string | number
    ? `${Key}` | Numeric<`${Key}`> | (Key extends 'true' ? true : never)
    : never
type CustomScale<Descriptor extends readonly unknown[]> = Descriptor[3] extends { scale: infer Scale }
  ? Scale
  : Descriptor[3] extends { properties: infer Names }
    ? ScaleOf<Names extends readonly unknown[] ? Names[0] : Names>
    : ScaleOf<NamesOf<Descriptor>>
type CustomValue<C extends Config, Descriptor> = Descriptor extends readonly unknown[]
  ? PropValue<
      C,
      [CustomScale<Descriptor>] extends [never] ? null : CustomScale<Descriptor>,
      NamesOf<Descriptor>,
      | (Descriptor[1] extends object ? MapValues<Descriptor[1]> : never)
      | (Descriptor[2] extends readonly unknown[] ? true : never)
    >
  : never
type CustomName<C extends Config> = NamesOf<Descriptors<C['props']>>
type DescriptorOf<All, Name> = All extends unknown ? (Name extends NamesOf<All> ? All : never) : never

/** The name of any named condition. */
export type ConditionName<C extends Config> =
  keyof typeof states | keyof typeof conditions | '_dark' | C['conditions']

/** The name of any style prop. Dashed names are left out: JSX allows them unchecked, and they would double the work. */
export type StylePropName<C extends Config> = BuiltIn | CustomName<C> | ConditionName<C>

/** Props and named conditions: all that Box takes as styles. */
export type StyleProps<C extends Config, Names extends string = StylePropName<C>> = {
  [Name in Names]?: Name extends ConditionName<C>
    ? Styles<C>
    : Name extends CustomName<C>
      ? CustomValue<C, DescriptorOf<Descriptors<C['props']>, Name>>
      : PropValue<C, ScaleOf<Name>, PropertyOf<Name>>
}

/** What a style object and Box both take, beside style props. */
export interface StyleExtras<C extends Config> {
  /** Lets unregistered keys through as raw CSS: all of them, one, or a list. */
  unsupported?: boolean | string | readonly string[]
  /** The layers that a recipe chose. They apply before the rest of the style. */
  _recipe?: Styles<C>
  /** Custom properties, and vendor-prefixed ones. Those that no standard lists also need `unsupported`. */
  [raw: `${'-' | 'Moz' | 'Webkit' | 'ms'}${string}`]: Responsive<string | number | Dynamic, Breakpoint<C>>
}

/** Keys that are selectors or at-rules. */
export type NestedKey =
  `${string}${'&' | ':' | ' ' | '>' | '.' | '[' | '*' | '+' | '~' | '#' | ',' | '@'}${string}`

/** A style object. */
export type Style<C extends Config> = StyleProps<C, StylePropName<C> | keyof DashedNames> &
  StyleExtras<C> & { [nested: NestedKey]: Styles<C> }

/** A style, nothing, or a list of those. Later ones win. */
export type Styles<C extends Config> = Style<C> | Blank | readonly Styles<C>[]

/** The descriptors of an at-rule such as `@font-face`. */
export type AtRuleDescriptors = { readonly [descriptor: string]: string | number | Blank }

/** Styles by selector, and at-rules that hold them. */
export interface GlobalStyleRules<C extends Config> {
  [selector: string]: Styles<C> | GlobalStyleRules<C> | AtRuleDescriptors | readonly AtRuleDescriptors[]
}
