// The types of a style, for a system's `Names`.
import type { DynamicValue } from '../dynamic.js'
import type { ConditionLines, RangeLines } from '../generated/descriptions.generated.js'
import type { ElementName } from '../generated/elements.generated.js'
import type { AlwaysStyleName, AlwaysStyles, SometimesStyles } from '../generated/props.generated.js'
import type { DashedNames } from '../generated/scales.generated.js'
import type { Names, PresetsIn, ScaleOf } from './names.js'
import type {
  AnyString,
  Blank,
  BreakpointIn,
  BuiltInCondition,
  Conditional,
  PresetCondition,
  ValueFor,
  ValueKeysIn,
} from './values.js'

/** The name of any named condition. */
export type ConditionIn<N extends Names> =
  BuiltInCondition | N['conditions'] | PresetCondition<PresetsIn<N['~props']>, BreakpointIn<N>>

type EntriesIn<N extends Names> = N['~props'] | PresetsIn<N['~props']>['~entries']

type FirstOf<Entry> = Entry extends [infer First extends string, ...unknown[]] ? First : never
// With a look-up, the checker need not try each name against each entry.
type EntriesByName<Entries> = { [Entry in Entries as FirstOf<Entry>]: Entry }
type EntryAt<ByName extends Record<string, unknown>, Name extends string> = ByName[Name]
type CustomValue<N extends Names, Entry, Name, Text> = Entry extends [
  Name,
  infer Scale,
  infer Keys,
  infer Extra,
]
  ? ValueFor<N, Scale, Keys, Text, Extra>
  : never

/** The name of any of the user's own props. */
export type CustomIn<N extends Names> = FirstOf<EntriesIn<N>>

/** The name of any alias or CSS property. Dashed names are left out: JSX allows them unchecked. */
export type BuiltInName = AlwaysStyleName | keyof SometimesStyles<Names, unknown>

/** The name of any of the user's own props, or of any condition. */
export type AddedIn<N extends Names> = CustomIn<N> | ConditionIn<N>

/** `Omit`, which is slow for 900 props, done only if there is something to leave out. */
export type Without<Props, Keys, Own = keyof Props> = [Extract<Keys, Own>] extends [never]
  ? Props
  : Less<Props, Extract<Keys, Own>>

/** `Omit`, which does nothing until a prop is asked for. */
export type Less<Props, Keys> = { [Name in keyof Props as Exclude<Name, Keys>]: Props[Name] }

/** The props that are styles on every tag, less some. */
export type AlwaysStylesWithout<N extends Names, Text, Keys> = Without<
  AlwaysStyles<N, Text>,
  Keys,
  AlwaysStyleName
>

/** The user's own props, and the named conditions. */
export type AddedProps<N extends Names, Keys extends string, Text> = {
  [Name in Keys]?: Name extends ConditionIn<N>
    ? StylesFor<N>
    : CustomValue<N, EntryAt<EntriesByName<EntriesIn<N>>, Name>, Name, Text>
}

type AllLines<Presets> = (Presets extends { lines: infer Own } ? (lines: Own) => void : never) extends (
  lines: infer All,
) => void
  ? All
  : unknown

// TypeScript 7 shows no comment for a prop of a mapped type. So these interfaces stand beside it, and add no type.
/** The line that an editor shows for each condition, and for each prop of a preset. */
export type LinesIn<N extends Names> = ConditionLines &
  AllLines<PresetsIn<N['~props']>> &
  (keyof RangeLines extends ConditionIn<N> ? RangeLines : unknown)

/** Properties as CSS spells them. */
export type DashedProps<N extends Names> = {
  [Name in keyof DashedNames]?: ValueFor<N, ScaleOf<Name>, DashedNames[Name]>
}

/** Every style prop and condition. */
export type AllProps<N extends Names> = AlwaysStylesWithout<N, AnyString, AddedIn<N>> &
  Without<SometimesStyles<N, AnyString>, AddedIn<N>> &
  Without<DashedProps<N>, AddedIn<N>> &
  AddedProps<N, AddedIn<N>, AnyString> &
  LinesIn<N>

/** What a style object and Box both take, beside style props. */
export interface ExtrasFor<N extends Names> {
  /** Lets unregistered keys through as raw CSS: all of them, one, or a list. */
  unsupported?: boolean | string | readonly string[]
  /** The layers that a recipe chose. They apply before the rest of the style. */
  _recipe?: StylesFor<N>
  /** Custom properties, and vendor-prefixed ones. Those that no standard lists also need `unsupported`. */
  [raw: `${'-' | 'Moz' | 'Webkit' | 'ms'}${string}`]: Conditional<
    string | number | DynamicValue,
    ValueKeysIn<N>
  >
}

/** Keys that are selectors or at-rules. */
export type NestedKey =
  `${string}${'&' | ':' | ' ' | '>' | '.' | '[' | '*' | '+' | '~' | '#' | ',' | '@'}${string}`

/** What stands under `@keyframes`. */
export type KeyframeSteps<N extends Names> = {
  [Step in 'from' | 'to' | `${'from' | 'to'},${string}` | `${string}%${string}`]?: StylesFor<N>
}

/** A style with no selectors in it. Unlike any other, it may be typed as a `Record<string, string>`. */
export type FlatStyles<N extends Names> = (AllProps<N> & ExtrasFor<N>) | Blank | readonly FlatStyles<N>[]

// As a type literal, this would look empty while the checker resolves it, and drop out of each nested style.
/** Styles under selectors and at-rules. */
export interface NestedStyles<N extends Names> {
  [nested: NestedKey]: StylesFor<N> | FlatStyles<N> | KeyframeSteps<N>
}

/** Styles for the elements inside, by name. */
export type ElementStyles<N extends Names> = { [Name in Exclude<ElementName, AddedIn<N>>]?: StylesFor<N> }

/** A style object. */
export type StyleFor<N extends Names> = AllProps<N> & ExtrasFor<N> & NestedStyles<N> & ElementStyles<N>

// A computed key is a `string` to the checker, which no pattern in `StyleFor` takes. `AllProps` has no patterns.
/** A style, nothing, or a list of those. Later ones win. */
export type StylesFor<N extends Names> =
  StyleFor<N> | AllProps<N> | Blank | readonly StylesFor<N>[] | PresetsIn<N['~props']>['functions']

/** The descriptors of an at-rule such as `@font-face`. */
export type AtRuleDescriptors = { readonly [descriptor: string]: string | number | Blank }

/** Styles by selector, and at-rules that hold them. */
export interface GlobalRulesFor<N extends Names> {
  [selector: string]: StylesFor<N> | GlobalRulesFor<N> | AtRuleDescriptors | readonly AtRuleDescriptors[]
}
