// The types that users write, each for a `Config`. The others are exported so that declarations can name them.
import type { ScaleName } from '../../../theme/types.js'
import type { Config, NamesOf, TokenNames } from './names.js'
import type {
  AddedIn,
  AllProps,
  BuiltInName,
  ConditionIn,
  ExtrasFor,
  GlobalRulesFor,
  StyleFor,
  StylesFor,
} from './styles.js'
import type { AnyString, BreakpointIn, ValueFor } from './values.js'

export type {
  Chakra2Lines,
  ConditionLines,
  RangeLines,
  StandardLines,
  StyledSystemLines,
  ThemeUiLines,
} from '../generated/descriptions.generated.js'
export type { AlwaysStyleName, AlwaysStyles, SometimesStyles } from '../generated/props.generated.js'
export type { Config, Names, NamesOf, PresetNames, TokenNames } from './names.js'
export type * from './recipeTypes.js'
export type * from './styles.js'
export type * from './values.js'

/** The full path of any token in a theme, such as `'colors.primary'`. */
export type TokenPath<Theme> = {
  [Name in keyof Theme & string]-?: Name extends ScaleName | 'breakpoints'
    ? `${Name}.${TokenNames<Theme[Name]>}`
    : never
}[keyof Theme & string]

/** The names that a responsive object may use. */
export type Breakpoint<C extends Config> = BreakpointIn<NamesOf<C>>

/** What a prop accepts, given its scale and CSS property. */
export type PropValue<C extends Config, Scale, Name, Extra = never> = ValueFor<
  NamesOf<C>,
  Scale,
  Name,
  AnyString,
  Extra
>

/** The name of any named condition. */
export type ConditionName<C extends Config> = ConditionIn<NamesOf<C>>

/** The name of any style prop. */
export type StylePropName<C extends Config> = BuiltInName | AddedIn<NamesOf<C>>

/** Props and named conditions: all that Box takes as styles. */
export type StyleProps<C extends Config, Keys extends string = StylePropName<C>> = {
  [Name in Keys]?: Name extends keyof AllProps<NamesOf<C>>
    ? AllProps<NamesOf<C>>[Name]
    : PropValue<C, never, Name>
}

/** What a style object and Box both take, beside style props. */
export type StyleExtras<C extends Config> = ExtrasFor<NamesOf<C>>

/** A style object. */
export type Style<C extends Config> = StyleFor<NamesOf<C>>

/** A style, nothing, or a list of those. Later ones win. */
export type Styles<C extends Config> = StylesFor<NamesOf<C>>

/** Styles by selector, and at-rules that hold them. */
export type GlobalStyleRules<C extends Config> = GlobalRulesFor<NamesOf<C>>
