import type { ComponentPropsWithRef, ElementType, JSXElementConstructor, ReactNode } from 'react'
import type { DefaultConfig } from '../createSystem.js'
import type { Choices, RecipeConfig } from '../css/read/recipe.js'
import type {
  Config,
  GlobalStyleRules,
  StyleExtras,
  StylePropName,
  StyleProps,
  Styles,
} from '../props/types.js'
import type { AnyAttributeName, AttributeName } from './attributes.js'

// The checker works through a generic signature again at every use. So the 900 style props sit in a type
// that does not mention `As`, and `As` has a small constraint in place of the union of all tags.

/** A tag or a component. */
// biome-ignore lint/suspicious/noExplicitAny: a component with any props
export type Tag = string | JSXElementConstructor<any>

/** The styles that Box takes beside its style props. */
export interface ExtraProps<C extends Config> extends StyleExtras<C> {
  /** Styles that apply after the style props. Only here can keys be selectors and at-rules. */
  css?: Styles<C>
}

/** The props that Box itself reads. */
export interface OwnProps<C extends Config> extends ExtraProps<C> {
  /** Classes that apply last. Those from the same system win over Box's own styles. */
  className?: string
}

/** The props that are the same whatever Box renders, but for `className`. */
export type PropsButClassName<C extends Config, V> = ExtraProps<C> &
  StyleProps<C, Exclude<StylePropName<C>, AnyAttributeName | keyof V>> &
  Choices<C, V>

/** The props that are the same whatever Box renders. */
export type CommonProps<C extends Config, V> = OwnProps<C> & PropsButClassName<C, V>

/** The props of `As` that Box forwards. Those in `Taken` can only go through `attrs`. */
export type ForwardedProps<Props, Taken> = Props extends unknown
  ? Pick<Props, Exclude<keyof Props, Taken>> & {
      /** Props to forward whatever their names. */
      attrs?: Partial<Props> & Record<string, unknown>
    }
  : never

/** The props that depend on what Box renders. */
export type TagProps<As, C extends Config, V> = As extends ElementType
  ? StyleProps<C, Exclude<AnyAttributeName, AttributeName<As> | keyof V>> &
      ForwardedProps<
        ComponentPropsWithRef<As>,
        keyof CommonProps<C, V> | Exclude<AnyAttributeName, AttributeName<As>> | 'as' | 'attrs'
      >
  : As extends `${string}-${string}`
    ? TagProps<'div', C, V>
    : { as: ElementType }

/** The props of `<Box as={As}>`, given those that do not depend on `As`. */
export type PropsWith<Common, As, C extends Config, V> = {
  /** The tag or component to render. */
  as?: As
} & NoInfer<Common> &
  // While `As` is unknown this reads as `unknown`. A union there would make the checker merge every token list again.
  NoInfer<[As] extends [never] ? unknown : TagProps<As, C, V>>

/** The props of `<Box as={As}>`. `V` holds the variants of a styled component. */
export type BoxProps<As extends Tag = 'div', C extends Config = DefaultConfig, V = unknown> = PropsWith<
  CommonProps<C, V>,
  As,
  C,
  V
>

/** The function that `As` takes as its `className`, as a router's link does, if it takes one. */
export type ClassNameFunction<As> =
  As extends JSXElementConstructor<infer Props>
    ? Extract<Props['className' & keyof Props], (...state: never[]) => unknown>
    : never

/** Box, or a component made by `styled`. It renders `Default` unless it is given `as`. */
export interface BoxComponent<in out Default extends Tag, in out C extends Config, in out V = unknown> {
  <As extends Tag = Default>(
    props: PropsWith<PropsButClassName<C, V>, As, C, V> & {
      className?: string | NoInfer<ClassNameFunction<As>>
    },
  ): ReactNode
  (props: BoxProps<Default, C, V>): ReactNode
  displayName?: string
  /** Never set. It lets `styled` infer what it builds on. */
  readonly '~types'?: { tag: Default; variants: V }
}

/** The tag that `styled(Base)` renders. */
export type TagOf<Base extends ElementType> = '~types' extends keyof Base
  ? NonNullable<Base['~types']> extends { tag: infer Inner extends Tag }
    ? Inner
    : never
  : Base

/** The variants that `styled(Base)` inherits. */
export type VariantsOf<Base> = '~types' extends keyof Base
  ? NonNullable<Base['~types']> extends { variants: infer V }
    ? V
    : never
  : unknown

/** The components of one system. */
export interface Components<in out C extends Config> {
  /** An element with style props. */
  Box: BoxComponent<'div', C>
  /** Makes a Box with a recipe. Its variants become props, and are not forwarded. */
  styled<Base extends ElementType, V = unknown>(
    base: Base,
    config?: RecipeConfig<C, V, VariantsOf<Base>>,
  ): BoxComponent<TagOf<Base>, C, V & VariantsOf<Base>>
  /** Applies global styles while it is mounted. */
  GlobalStyles(props: { styles: GlobalStyleRules<C> }): ReactNode
}
