// The types of recipes: first for a system's `Names`, then for the `Config` that users write.
import type { Config, Names, NamesOf } from './names.js'
import type { StylesFor } from './styles.js'
import type { BreakpointIn, Responsive } from './values.js'

/** Styles by variant, then by option. */
export type VariantsFor<N extends Names, V> = {
  [Name in keyof V]: { [Choice in keyof V[Name]]: StylesFor<N> }
}

/** The options of one variant. Those named `true` or `false` are booleans. */
export type Option<Options> = keyof Options extends infer Name
  ? Name extends 'true' | 'false'
    ? boolean
    : Name
  : never

/** An option for any of the variants, or one per breakpoint. */
export type ChoicesFor<N extends Names, V> = {
  [Name in keyof V]?: Responsive<Option<V[Name]>, BreakpointIn<N>>
}

/** A component's styles. `Inherited` has the variants of the component that it builds on. */
export interface RecipeConfigFor<N extends Names, V, Inherited = unknown> {
  /** Shows in the class name, and is a component's display name. */
  name?: string
  base?: StylesFor<N>
  variants?: VariantsFor<N, V>
  /** Each applies its `css` when every variant that it names has that option, or one in that list. */
  compoundVariants?: readonly NoInfer<
    {
      [Name in keyof (V & Inherited)]?:
        | Option<(V & Inherited)[Name]>
        | readonly Option<(V & Inherited)[Name]>[]
    } & {
      css: StylesFor<N>
    }
  >[]
  defaultVariants?: NoInfer<ChoicesFor<N, V & Inherited>>
}

/** Gives the style for a choice of variants. */
export type RecipeFor<N extends Names, V> = (choices?: ChoicesFor<N, V>) => { _recipe: StylesFor<N> }

/** Styles by variant, then by option. */
export type Variants<C extends Config, V> = VariantsFor<NamesOf<C>, V>

/** An option for any of the variants, or one per breakpoint. */
export type Choices<C extends Config, V> = ChoicesFor<NamesOf<C>, V>

/** A component's styles. `Inherited` has the variants of the component that it builds on. */
export type RecipeConfig<C extends Config, V, Inherited = unknown> = RecipeConfigFor<NamesOf<C>, V, Inherited>

/** Gives the style for a choice of variants. */
export type Recipe<C extends Config, V> = RecipeFor<NamesOf<C>, V>
