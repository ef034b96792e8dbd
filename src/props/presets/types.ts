// What the types know of presets.
import type { defaultTheme } from '../../../theme/defaultTheme.js'
import type { StandardTheme } from '../../../theme/standard/standardTheme.js'
import type { PresetNames, PropEntries, ScaleOf } from '../names.js'
import type { BuiltInName } from '../styles.js'
import type * as chakra2 from './chakra2.js'
import type { Preset } from './preset.js'
import type { aliases } from './standard/aliases.js'
import type { conditions, mediaFeatures } from './standard/conditions.js'
import type { effects } from './standard/effects.js'
import type { props } from './standard/props.js'
import type { defaultScales } from './systemUi.js'
import type * as themeUi from './themeUi.js'

type First<Target> = Target extends `${infer Property} ${string}` ? Property : Target
type AliasEntries<Aliases> = {
  [Name in keyof Aliases]: [Name, ScaleOf<First<Aliases[Name]>>, null, never]
}[keyof Aliases]

/** A prop that is also built in keeps its type. Leaving it out of the 900 others would be slow. */
type NewEntries<Descriptors extends readonly unknown[]> = Exclude<
  PropEntries<Descriptors[number]>,
  [BuiltInName, ...unknown[]]
>

/** Stands for a value or a style, and is given the theme. */
// biome-ignore lint/suspicious/noExplicitAny: code that moves over reads any path of its theme
export type ThemeFunction = (theme: any) => unknown

/** The names that `standard` adds. */
export interface StandardNames extends PresetNames {
  '~entries':
    | AliasEntries<typeof aliases>
    | NewEntries<typeof props | typeof effects>
    | ['textStyle', 'textStyles', null, never]
    | ['layerStyle', 'layerStyles', null, never]
    | ['animationStyle', 'animationStyles', null, never]
    | ['colorPalette', 'palettes', null, never]
    | ['hideFrom', 'breakpoints', null, never]
    | ['hideBelow', 'breakpoints', null, never]
    | ['blur', 'blurs', null, never]
    | ['backdropBlur', 'blurs', null, never]
    | ['focusRing', null, null, 'outside' | 'inside' | 'mixed' | 'none']
    | ['focusVisibleRing', null, null, 'outside' | 'inside' | 'mixed' | 'none']
  conditions: keyof typeof conditions | keyof typeof mediaFeatures | '_light'
  places: never
  scales: 'blurs' | 'gradients'
  styles: 'textStyles' | 'layerStyles' | 'animationStyles'
  functions: never
  isStandard: true
}

/** What the presets for libraries that were built on Emotion have in common. */
interface EmotionNames extends PresetNames {
  places: '_'
  scales: never
  functions: ThemeFunction
  isStandard: false
}

/** The names that `chakra2` adds. */
export interface Chakra2Names extends EmotionNames {
  '~entries':
    | AliasEntries<typeof chakra2.aliases>
    | NewEntries<typeof chakra2.props>
    | ['apply', null, null, never]
  conditions: keyof typeof chakra2.conditions
  styles: never
}

/** The names that `styledSystem` adds. */
export interface StyledSystemNames extends EmotionNames {
  '~entries':
    | ['variant', null, null, never]
    | ['textStyle', 'textStyles', null, never]
    | ['colors', 'colorStyles', null, never]
  conditions: 'sx'
  styles: 'textStyles' | 'colorStyles'
}

/** The names that `themeUi` adds. */
export interface ThemeUiNames extends EmotionNames {
  '~entries': AliasEntries<typeof themeUi.aliases> | ['variant', null, null, never]
  conditions: 'sx'
  styles: never
}

/** One of our presets. */
export interface NamedPreset<Names extends PresetNames> extends Preset {
  /** Never set. It tells the types what the preset adds. */
  readonly '~names'?: Names
}

/** The type of `standard`. */
export interface StandardPreset extends NamedPreset<StandardNames> {
  readonly theme: StandardTheme
}

/** The type of `styledSystem` and `themeUi`. */
export interface SystemUiPreset<Names extends PresetNames> extends NamedPreset<Names> {
  readonly theme: typeof defaultScales
  readonly defaultScales: typeof defaultScales
}

/** What some presets add to a config's `props`. */
export type PropsIn<Presets> = Presets extends unknown
  ?
      | ('~names' extends keyof Presets ? NonNullable<Presets['~names']> : never)
      | (Presets extends { props: infer Props } ? Props : never)
  : never

/** The conditions that some presets list. */
export type ConditionsIn<Presets> = Presets extends { conditions: infer Conditions }
  ? string extends keyof Conditions
    ? never
    : keyof Conditions & string
  : never

type LastTheme<Presets> = Presets extends readonly [...infer Earlier, infer Last]
  ? Last extends { theme: infer Theme extends object }
    ? Theme
    : LastTheme<Earlier>
  : Presets extends readonly (infer Each)[]
    ? [Extract<Each, { theme: object }>] extends [never]
      ? typeof defaultTheme
      : Extract<Each, { theme: object }>['theme']
    : never

type WithDefaults<Theme, Presets> = [Extract<Presets, { defaultScales: object }>] extends [never]
  ? Theme
  : Theme & Omit<Extract<Presets, { defaultScales: object }>['defaultScales'], keyof Theme>

/** The theme of a system that has these presets. `Given` is `never` if it was given none. */
export type ThemeWith<Presets extends readonly unknown[], Given> = Extract<
  WithDefaults<[Given] extends [never] ? LastTheme<Presets> : Given, Presets[number]>,
  object
>
