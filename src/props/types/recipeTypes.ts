// The types of recipes: first for a system's `Names`, then for the `Config` that users write.
import type { Dynamic } from '../dynamic.js'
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

/** In place of a variant's options: a layout component's prop, which takes `Value`. */
export interface Takes<Value> {
  '~value': Value
}

/** An option for any of the variants, or one per breakpoint. */
export type ChoicesFor<N extends Names, V> = {
  [Name in keyof V]?: V[Name] extends Takes<infer Value>
    ? Value
    : Responsive<Option<V[Name]>, BreakpointIn<N>>
}

/** The same where a choice is made, and so may be `dynamic`. */
export type GivenChoices<N extends Names, V> = {
  [Name in keyof V]?: V[Name] extends Takes<infer Value>
    ? Value
    : Responsive<Option<V[Name]>, BreakpointIn<N>> | Dynamic<Dynamic['$dynamic'] | true>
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
export type RecipeFor<N extends Names, V> = (choices?: GivenChoices<N, V>) => { _recipe: StylesFor<N> }

declare const VARIANTS: unique symbol

/** Never set. It lets `styled` infer the variants of a recipe function, without comparing their styles. */
export interface HasVariants<V> {
  readonly [VARIANTS]?: V
}

/** The result of `system.recipe`, which `styled` also takes. */
export interface RecipeFunction<N extends Names, V> extends RecipeFor<N, V>, HasVariants<V> {}

/** Styles by variant, then by option. */
export type Variants<C extends Config, V> = VariantsFor<NamesOf<C>, V>

/** An option for any of the variants, or one per breakpoint. */
export type Choices<C extends Config, V> = ChoicesFor<NamesOf<C>, V>

/** A component's styles. `Inherited` has the variants of the component that it builds on. */
export type RecipeConfig<C extends Config, V, Inherited = unknown> = RecipeConfigFor<NamesOf<C>, V, Inherited>

/** Gives the style for a choice of variants. */
export type Recipe<C extends Config, V> = RecipeFor<NamesOf<C>, V>

/** A style for some of a component's slots. */
export type SlotStyles<N extends Names, Slot extends string> = { [Name in Slot]?: StylesFor<N> }

/** The styles of a component that has several elements. */
export interface SlotRecipeConfigFor<N extends Names, Slot extends string, V> {
  /** Shows in each slot's class name. */
  name?: string
  slots: readonly Slot[]
  base?: NoInfer<SlotStyles<N, Slot>>
  variants?: { [Name in keyof V]: { [Choice in keyof V[Name]]: NoInfer<SlotStyles<N, Slot>> } }
  /** Each applies its `css` when every variant that it names has that option, or one in that list. */
  compoundVariants?: readonly NoInfer<
    { [Name in keyof V]?: Option<V[Name]> | readonly Option<V[Name]>[] } & { css: SlotStyles<N, Slot> }
  >[]
  defaultVariants?: NoInfer<ChoicesFor<N, V>>
}

/** Gives each slot's style for a choice of variants. */
export interface SlotRecipeFor<in out N extends Names, in out Slot extends string, in out V> {
  (choices?: ChoicesFor<N, V>): Record<Slot, { _recipe: StylesFor<N> }>
  /** The names of its slots. */
  readonly slots: readonly Slot[]
}
