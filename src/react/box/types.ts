import type { ComponentPropsWithRef, ElementType, JSX, JSXElementConstructor, ReactNode } from 'react'
import type { DefaultConfig } from '../../createSystem.js'
import type { TagName } from '../../props/generated/elements.generated.js'
import type {
  AddedIn,
  AddedProps,
  AlwaysStyleName,
  AlwaysStylesWithout,
  AnyString,
  AnyText,
  ChoicesFor,
  Config,
  ExtrasFor,
  GivenChoices,
  GlobalRulesFor,
  HasVariants,
  LinesIn,
  Names,
  NamesOf,
  PresetNames,
  RecipeConfigFor,
  SometimesStyles,
  StylesFor,
  Without,
} from '../../props/types/index.js'
import type { AnyAttributeName, AttributeName } from './attributes.js'

// The checker works through a generic signature again at every use. So the 900 style props sit in a type
// that does not mention `As`.

/** A tag or a component. */
// biome-ignore lint/suspicious/noExplicitAny: a component with any props
export type Tag = string | JSXElementConstructor<any>

/** The styles that Box takes beside its style props. */
export interface CssProp<N extends Names> extends ExtrasFor<N> {
  /** Styles that apply after the style props. Only here can keys be selectors and at-rules. */
  css?: StylesFor<N>
}

/** The classes that Box takes. */
export interface ClassNameProp<Value = string> {
  /** Classes that apply last. Those from the same system win over Box's own styles. */
  className?: Value
}

/** What Box renders. */
export interface AsProp<As> {
  /** The tag or component to render. */
  as?: As
}

/** The prop that the `standard` preset gives Box. */
export interface AsChildProp {
  /** Renders the only child in place of the tag, with this Box's styles and props. */
  asChild?: boolean
}

/** The style props and variants that are the same whatever Box renders. */
export type SharedProps<N extends Names, V, Text = AnyString> = CssProp<N> &
  AlwaysStylesWithout<N, Text, AddedIn<N> | keyof V> &
  AddedProps<N, Exclude<AddedIn<N>, AnyAttributeName | keyof V>, Text> &
  LinesIn<N> &
  GivenChoices<N, V> &
  (true extends Extract<N['~props'], PresetNames>['isStandard'] ? AsChildProp : unknown)

/** The props of `As` that Box forwards. Those in `Taken` can only go through `attrs`. */
export type ForwardedProps<Props, Taken, Defaulted = never> = Props extends unknown
  ? Pick<Props, Exclude<keyof Props, Taken | Defaulted>> &
      ([Defaulted] extends [never]
        ? unknown
        : Partial<Pick<Props, Exclude<keyof Props & Defaulted, Taken>>>) & {
        /** Props to forward whatever their names. */
        attrs?: Partial<Props> & Record<string, unknown>
      }
  : never

/** `ElementType`, which makes the checker work out the props of every tag, without that cost. */
type Renderable = keyof JSX.IntrinsicElements | Exclude<Tag, string>

/** The style props that `As` takes as its own. */
type OwnedBy<As extends Renderable> = As extends string
  ? AttributeName<As>
  : 'size' & keyof ComponentPropsWithRef<As>

// Only names, and no pattern, or the checker would compare each of a tag's props with each of these.
/** The names that Box keeps from every tag. */
type KeptBy<N extends Names, V> =
  | AlwaysStyleName
  | Exclude<AddedIn<N>, AnyAttributeName>
  | keyof V
  | 'css'
  | 'unsupported'
  | '_recipe'
  | 'className'
  | 'as'
  | 'attrs'

/** `Styled` has the names that are attributes on some tag, but styles on this one. */
type PropsWith<Props, Styled, N extends Names, V, Defaulted> = ForwardedProps<
  Props,
  KeptBy<N, V> | Styled,
  Defaulted
> &
  Without<SometimesStyles<N, AnyString>, Exclude<AnyAttributeName, Styled> | AddedIn<N> | keyof V> &
  AddedProps<N, Exclude<Extract<AddedIn<N>, Styled>, keyof V>, AnyString>

/** An attribute such as an image's `width` may also be responsive or dynamic, and is then a style. */
type OrStyles<Props, Name, N extends Names> = [Name] extends [never]
  ? Props
  : {
      [Key in keyof Props]: Key extends Name & keyof SometimesStyles<N, AnyString>
        ? Props[Key] | Exclude<SometimesStyles<N, AnyString>[Key], string | number | boolean | null>
        : Props[Key]
    }

// A wrapper reads the props that it declares, and hands them to other elements. So only JSX takes those wider values.
type EachTagProps<As, N extends Names, V, Defaulted, InJsx> = As extends Renderable
  ? PropsWith<
      OrStyles<ComponentPropsWithRef<As>, InJsx extends true ? AttributeName<As> : never, N>,
      Exclude<AnyAttributeName, OwnedBy<As>>,
      N,
      V,
      Defaulted
    >
  : As extends `${string}-${string}`
    ? EachTagProps<'div', N, V, Defaulted, InJsx>
    : { as: ElementType }

/** The props that depend on what Box renders. */
// While `As` is unknown this reads as `unknown`. A union there would make the checker merge every token list again.
export type PropsByTag<As, N extends Names, V, Defaulted = never, InJsx = false> = [As] extends [never]
  ? unknown
  : Settled<EachTagProps<As, N, V, Defaulted, InJsx>, As>

/** The props of a Box that renders `As`. */
export type PropsFor<As, N extends Names, V, Defaulted = never> = AsProp<As> &
  ClassNameProp &
  SharedProps<N, V> &
  PropsByTag<As, N, V, Defaulted>

/** `Type`, with nothing inferred from it. Unlike `NoInfer`, it leaves no trace, so an interface can extend it. */
export type Settled<Type, Parameter> = [Type][[Parameter] extends [unknown] ? 0 : never]

/** The function that `As` takes as its `className`, as a router's link does, if it takes one. */
export type ClassNameFunction<As> =
  As extends JSXElementConstructor<infer Props>
    ? Extract<Props['className' & keyof Props], (...state: never[]) => unknown>
    : never

/** What JSX takes beside `as`, or else `Plain`. It too reads as `unknown` while `As` is. */
export type JsxProps<As, N extends Names, V, Defaulted, Plain> = [As] extends [never]
  ? unknown
  : [Plain] extends [never]
    ? // A message prints only the start of this type. With the tag's props first, it never gets to the tokens.
      Settled<
        PropsByTag<As, N, V, Defaulted, true> &
          ClassNameProp<string | ClassNameFunction<As>> &
          SharedProps<N, V, AnyText>,
        As
      >
    : Settled<Plain, Plain>

/**
 * Box, or a component made by `styled`. It renders `Default` unless it is given `as`.
 * `V` holds its variants, and `Defaulted` the required props that it has defaults for.
 */
export interface StyledComponent<
  in out Default extends Tag,
  in out N extends Names,
  in out V = unknown,
  in out Defaulted = never,
> {
  // `Plain` is `never` in a call. `ComponentProps` puts each parameter at its constraint, and so finds only `Plain`.
  // A second signature would do that too, but then every mistake would be reported against both.
  // The tags beside `As` are for an editor to offer.
  <As extends Tag = Default, Plain extends PropsFor<Default, N, V, Defaulted> = never>(
    props: AsProp<[Plain] extends [never] ? As | keyof JSX.IntrinsicElements : NonNullable<unknown>> &
      JsxProps<As, N, V, Defaulted, Plain>,
  ): ReactNode
  displayName?: string
  /** Never set. It lets `styled` infer what it builds on. */
  readonly '~types'?: { tag: Default; names: N; variants: V; defaulted: Defaulted }
}

/** One of the types that a styled component was made with, or `Otherwise` for any other component. */
type MadeWith<Base, Part extends string, Otherwise> = '~types' extends keyof Base
  ? NonNullable<Base['~types']> extends Record<Part, infer Type>
    ? Type
    : never
  : Otherwise

/** The tag that `styled(Base)` renders. */
export type TagOf<Base extends ElementType> = Extract<MadeWith<Base, 'tag', Base>, Tag>

/** The variants that `styled(Base)` inherits. */
export type VariantsOf<Base> = MadeWith<Base, 'variants', unknown>

/** The required props that `styled(Base)` has defaults for, given that it adds defaults for `Keys`. */
export type DefaultedIn<Base extends ElementType, Keys> = [Keys] extends [never]
  ? MadeWith<Base, 'defaulted', never>
  :
      | MadeWith<Base, 'defaulted', never>
      | RequiredIn<ComponentPropsWithRef<Extract<TagOf<Base>, ElementType>>, Keys>
type RequiredIn<Props, Keys> = Keys extends keyof Props
  ? undefined extends Props[Keys]
    ? never
    : Keys
  : never

/**
 * The variant props of a styled component, or the choices of a recipe.
 *
 * @example
 * const Button = styled('button', { variants: { size: { sm: { p: 1 }, lg: { p: 3 } } } })
 * export type Size = VariantProps<typeof Button>['size']
 */
export type VariantProps<Source> = '~types' extends keyof Source
  ? ChoicesFor<Extract<MadeWith<Source, 'names', never>, Names>, VariantsOf<Source>>
  : Source extends (choices?: infer Chosen) => unknown
    ? NonNullable<Chosen>
    : never

/** A recipe for a component. */
export interface StyledConfig<Base extends ElementType, N extends Names, V, Keys extends PropertyKey>
  extends RecipeConfigFor<N, V, VariantsOf<Base>>,
    HasVariants<V> {
  /** Props that it has unless the caller gives them. */
  defaultProps?: Record<Keys, unknown> & NoInfer<Partial<PropsFor<TagOf<Base>, N, V & VariantsOf<Base>>>>
}

/** Makes a Box with a recipe. Its variants become props, and are not forwarded. */
export type Styled<N extends Names> = <
  Base extends ElementType,
  V = unknown,
  Keys extends PropertyKey = never,
>(
  base: Base,
  config?: StyledConfig<Base, N, V, Keys>,
) => StyledComponent<TagOf<Base>, N, V & VariantsOf<Base>, DefaultedIn<Base, Keys>>

/** A Box for each tag, such as `styled.nav`. */
export type StyledTags<N extends Names> = {
  readonly [Name in TagName & keyof JSX.IntrinsicElements]: StyledComponent<Name, N>
}

/** The components of one system. */
export interface Components<in out C extends Config> {
  /** An element with style props. */
  Box: StyledComponent<'div', NamesOf<C>>
  /** Makes a Box with a recipe, whose variants become props. `styled.nav` is a Box of that tag. */
  styled: Styled<NamesOf<C>> & StyledTags<NamesOf<C>>
  /** Applies global styles while it is mounted. */
  GlobalStyles(props: { styles: GlobalRulesFor<NamesOf<C>> }): ReactNode
}

/**
 * The props of a Box, for a tag and a system's `Config`. A third argument holds a styled component's variants.
 *
 * @example
 * export type LinkProps = BoxProps<'a', ConfigOf<typeof system>>
 */
export type BoxProps<As extends Tag = 'div', C extends Config = DefaultConfig, V = unknown> = PropsFor<
  As,
  NamesOf<C>,
  V
>

/** Box, or a component made by `styled`. It renders `Default` unless it is given `as`. */
export type BoxComponent<Default extends Tag, C extends Config, V = unknown> = StyledComponent<
  Default,
  NamesOf<C>,
  V
>

/** The props that Box itself reads. */
export type OwnProps<C extends Config> = CssProp<NamesOf<C>> & ClassNameProp

/** The props that are the same whatever Box renders. */
export type CommonProps<C extends Config, V> = ClassNameProp & SharedProps<NamesOf<C>, V>

/** The props that depend on what Box renders. */
export type TagProps<As, C extends Config, V> = PropsByTag<As, NamesOf<C>, V>
