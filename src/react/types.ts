import type { ComponentPropsWithRef, ElementType, ReactNode } from 'react'
import type { DefaultConfig } from '../createSystem.js'
import type { Choices, RecipeConfig } from '../css/createRecipe.js'
import type {
  Config,
  GlobalStyleRules,
  StyleExtras,
  StylePropName,
  StyleProps,
  Styles,
} from '../props/types.js'
import type { AttributeName } from './attributes.js'

/** The props that Box itself reads. */
export interface OwnProps<As extends ElementType, C extends Config> extends StyleExtras<C> {
  /** The tag or component to render. */
  as?: As
  /** Styles that apply after the style props. Only here can keys be selectors and at-rules. */
  css?: Styles<C>
  /** Classes that apply last. Those from the same system win over Box's own styles. */
  className?: string
  /** Props to forward whatever their names. */
  attrs?: Partial<ComponentPropsWithRef<As>> & Record<string, unknown>
}

/** The props of `As` that Box forwards. Those named like styles must go through `attrs`, so none is required. */
export type ForwardedProps<As extends ElementType, Taken> =
  ComponentPropsWithRef<As> extends infer Props
    ? Props extends unknown
      ? {
          [Name in keyof Props as Name extends Taken | 'as' | 'css' | 'className' ? never : Name]: Props[Name]
        }
      : never
    : never

/** The style props of a component that renders `As`, but for the names in `Except`. */
export type StylePropsFor<C extends Config, Except> = [Except] extends [never]
  ? StyleProps<C>
  : StyleProps<C, Exclude<StylePropName<C>, Except>>

/** The props of `<Box as={As}>`. `V` holds the variants of a styled component. */
export type BoxProps<
  As extends ElementType = 'div',
  C extends Config = DefaultConfig,
  V = unknown,
> = OwnProps<As, C> &
  StylePropsFor<C, AttributeName<As> | keyof V> &
  ForwardedProps<As, Exclude<StylePropName<C>, AttributeName<As>> | keyof V> &
  ([keyof V] extends [never] ? unknown : Choices<C, V>)

/** Box, or a component made by `styled`. It renders `Default` unless it is given `as`. */
export interface BoxComponent<
  in out Default extends ElementType,
  in out C extends Config,
  in out V = unknown,
> {
  <As extends ElementType = Default>(props: { as?: As } & NoInfer<BoxProps<As, C, V>>): ReactNode
  (props: BoxProps<Default, C, V>): ReactNode
  displayName?: string
  /** Never set. It lets `styled` infer what it builds on. */
  readonly '~types'?: { tag: Default; variants: V }
}

/** The tag that `styled(Base)` renders. */
export type TagOf<Base extends ElementType> = '~types' extends keyof Base
  ? NonNullable<Base['~types']> extends { tag: infer Tag extends ElementType }
    ? Tag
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
