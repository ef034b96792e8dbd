// What the types keep of a system: its names, as unions of strings and tuples.
//
// A library's declarations spell out their config in each export. As an object type, every copy would be a new
// type, and the checker would compare two of them prop by prop, through every nested block. It makes unions and
// tuples only once, so every copy of `Names` is the same type. Each also prints on one line.
import type { ScaleName } from '../../../theme/types.js'
import type { aliases } from '../aliases.js'
import type { DashedNames, PropertyScales } from '../generated/scales.generated.js'

/** What the types know of a system. `createSystem` infers it. */
export interface Config {
  theme: object
  props: unknown
  conditions: string
  strict: boolean
}

/** The number that a name spells. The second test turns away spellings such as '-0', which infer as any number. */
export type Numeric<Name> = Name extends `${infer Value extends number}`
  ? `${Value}` extends Name
    ? Value
    : never
  : never
type Keys<Group> = Group extends readonly unknown[]
  ? number extends Group['length']
    ? number
    : Extract<keyof Group, `${number}`>
  : Exclude<keyof Group, symbol>

// The checker works these out again after every edit. It finds a `keyof` anew wherever one is written, so none stands
// in what is repeated for each key. Most groups hold only tokens, and need nothing for each key at all.

/** The keys of a group that are names. */
type NameKeys<Group> =
  Exclude<Keys<Group>, '__default' | 'modes'> extends infer Key extends keyof Group & (string | number)
    ? Key
    : never
type IsFlat<Group, Key extends keyof Group> = [Extract<Group[Key], object>] extends [never] ? true : false

/** The dotted names of the tokens in a scale. */
export type TokenNames<Group> = Group extends object
  ? string extends keyof Group
    ? string
    : NamesAmong<Group, NameKeys<Group>>
  : never
type NamesAmong<Group, Key extends keyof Group & (string | number)> =
  IsFlat<Group, Key> extends true ? `${Key}` : NamesAt<Group, Key>
type NamesAt<Group, Key extends keyof Group & (string | number)> = Key extends unknown
  ? Group[Key] extends infer Child extends object
    ? `${Key}.${TokenNames<Child>}` | ('__default' extends keyof Child ? `${Key}` : never)
    : `${Key}`
  : never

/** The camelCase CSS property behind a name. An alias of two properties gives the first. */
export type PropertyOf<Name> = Name extends keyof typeof aliases
  ? PropertyOf<(typeof aliases)[Name] extends `${infer First} ${string}` ? First : (typeof aliases)[Name]>
  : Name extends keyof DashedNames
    ? DashedNames[Name]
    : Name

/** The scale that a built-in prop reads. */
export type ScaleOf<Name> = ScaleOfProperty<PropertyOf<Name>>
type ScaleOfProperty<Property> = Property extends keyof PropertyScales ? PropertyScales[Property] : never

/**
 * What the types know of one of our presets. Each has an interface of this shape, so that declarations name it and
 * do not list its props.
 */
export interface PresetNames {
  /** Its props, each as `[name, scale, CSS property, more values]`. */
  '~entries': unknown
  conditions: string
  /** More keys for a responsive object. */
  places: string
  /** The fields of a theme that it reads as scales, and those that it reads as styles by name. */
  scales: string
  styles: string
  /** The functions that may stand for a value or a style. */
  functions: unknown
  /** An interface with a comment for each name that it adds. */
  lines?: unknown
  /** Whether it has breakpoint ranges, palettes and `asChild`. */
  isStandard: boolean
}

/** The presets among a system's props. */
export type PresetsIn<Props> = Props extends PresetNames ? Props : never

type Descriptors<Props> = Props extends PresetNames
  ? never
  : Props extends readonly unknown[]
    ? Props[number]
    : { [Name in keyof Props]: readonly [readonly [Name], Props[Name]] }[keyof Props]
type KeysOf<Descriptor> = Descriptor extends readonly [readonly (infer Name extends string)[], ...unknown[]]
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
    : ScaleOf<KeysOf<Descriptor>>

/** Each of the user's props, with its scale, all its names and the values that it adds. */
export type PropEntries<Descriptor> = Descriptor extends readonly unknown[]
  ? {
      [Name in KeysOf<Descriptor>]: [
        Name,
        [CustomScale<Descriptor>] extends [never] ? null : CustomScale<Descriptor>,
        KeysOf<Descriptor>,
        (
          | (Descriptor[1] extends object ? MapValues<Descriptor[1]> : never)
          | (Descriptor[2] extends readonly unknown[] ? true : never)
        ),
      ]
    }[KeysOf<Descriptor>]
  : never

type ScalesOf<Descriptor> = Descriptor extends readonly unknown[] ? CustomScale<Descriptor> : never
type UsedScale<Props> =
  ScaleName | 'breakpoints' | 'keyframes' | PresetsIn<Props>['scales'] | ScalesOf<Descriptors<Props>>

// Inside a condition, and given plain parameters, a tuple is made at once. Otherwise it would be a new type each time.
type Pair<First, Second> = [First] extends [unknown] ? [First, Second] : never

/** Each token at the top of a scale, and each group as a pair of its name and the names in it. */
// A union that is all of an alias keeps that alias, and is then another type than the same union written out.
type TopLevel<Scale, Key extends keyof Scale & (string | number)> = Key extends unknown
  ? Scale[Key] extends infer Group extends object
    ? Pair<`${Key}`, TokenNames<Group>> | ('__default' extends keyof Group ? `${Key}` : never)
    : `${Key}`
  : never
type StepSets<Entry> = Entry extends [unknown, infer Steps] ? [Steps] : Entry
type GroupsWith<Entry, Steps> = Entry extends [infer Name, infer Own]
  ? [Own, Steps] extends [Steps, Own]
    ? Name
    : never
  : never
type Merged<Entry, Each = StepSets<Entry>> = Each extends [infer Steps]
  ? Pair<GroupsWith<Entry, Steps>, Steps>
  : Each

/** A scale's names, with groups that have the same steps as one pair: `['red' | 'blue', '100' | '200']`. */
type ShortNames<Scale> = Scale extends object
  ? string extends keyof Scale
    ? string
    : ShortNamesAmong<Scale, NameKeys<Scale>>
  : never
type ShortNamesAmong<Scale, Key extends keyof Scale & (string | number)> =
  IsFlat<Scale, Key> extends true ? `${Key}` : Merged<TopLevel<Scale, Key>>

/** The dotted names that short ones stand for. */
export type Expanded<Short> = Short extends [infer Group extends string, infer Step extends string]
  ? `${Group}.${Step}`
  : Short

type TopNames<Scale> = Keys<Scale> & (string | number)

/** Breakpoints may stand in groups, as design tokens often do. */
type BreakpointNames<Scale> = [Extract<Scale[TopNames<Scale> & keyof Scale], object>] extends [never]
  ? TopNames<Scale>
  : TokenNames<Scale>

/** Each scale, with its short names. */
type TokenEntries<Theme, Scales extends keyof Theme> = Scales extends 'breakpoints' | 'keyframes'
  ? {
      [Scale in Scales]-?: [
        Scale,
        Scale extends 'keyframes'
          ? TopNames<NonNullable<Theme[Scale]>>
          : BreakpointNames<NonNullable<Theme[Scale]>>,
      ]
    }[Scales]
  : { [Scale in Scales]-?: [Scale, ShortNames<Theme[Scale]>] }[Scales]

type Tails<Name> = Name extends `${string}.${infer Tail}` ? Tail | Tails<Tail> : never
type Heads<Name> = Name extends `${infer Head}.${infer Tail}` ? Head | `${Head}.${Heads<Tail>}` : never

/** Each group of colours is a palette, at any depth, and what is inside one is a step of `colorPalette`. */
type PaletteEntries<Short> = Short extends [infer Groups extends string, infer Steps]
  ?
      | Pair<'palettes', Groups | `${Groups}.${Heads<Steps>}`>
      | Pair<'colors', Pair<'colorPalette', Steps | Tails<Steps>>>
  : never

/** The names that presets find in a theme, beside its scales: named styles and palettes. */
// The condition keeps this alias off the union, as in `TopLevel`.
type PresetEntries<Theme, Presets extends PresetNames> = [Theme] extends [unknown]
  ?
      | {
          [Field in keyof Theme & Presets['styles']]-?: [Field, keyof NonNullable<Theme[Field]> & string]
        }[keyof Theme & Presets['styles']]
      | (true extends Presets['isStandard']
          ? Theme extends { colors: infer Colors }
            ? PaletteEntries<ShortNames<Colors>>
            : never
          : never)
  : never

/** A system's tokens by scale, its own props, its own conditions, and whether it is strict. */
export interface Names<
  out Tokens = unknown,
  out Props = unknown,
  out Conditions extends string = string,
  out Strict extends boolean = boolean,
> extends Config {
  conditions: Conditions
  strict: Strict
  /** Never set. */
  '~tokens': Tokens
  /** Never set. */
  '~props': Props
}

// The condition is there for the same reason as in `Pair`.
type ToNames<Tokens, Props, Conditions extends string, Strict extends boolean> = [Tokens] extends [unknown]
  ? Names<Tokens, Props, Conditions, Strict>
  : never

/** The `Names` of a config. */
export type NamesOf<C extends Config> = C extends Names
  ? C
  : ToNames<
        | TokenEntries<C['theme'], keyof C['theme'] & UsedScale<C['props']>>
        | PresetEntries<C['theme'], PresetsIn<C['props']>> extends infer Tokens
        ? Tokens
        : never,
      PropEntries<Descriptors<C['props']>> | PresetsIn<C['props']> extends infer Props ? Props : never,
      C['conditions'],
      C['strict']
    >

type SecondOf<Entry, First> = Entry extends [First, infer Second] ? Second : never

/** The short names in one scale. */
export type TokensIn<N extends Names, Scale> = SecondOf<N['~tokens'], Scale>
