import type { AnyString, Config, Names, NamesOf, Takes, ValueFor } from '../../props/types/index.js'
import type { StyledComponent } from '../box/types.js'

/** A prop that stands for the CSS `Property`. */
export type Like<N extends Names, Property, Scale = null, Extra = never> = Takes<
  ValueFor<N, Scale, Property, AnyString, Extra>
>

/** The props that flex and grid containers share. */
export interface AlignProps<N extends Names> {
  /** Sets `align-items`. */
  align: Like<N, 'alignItems'>
  /** Sets `justify-content`. */
  justify: Like<N, 'justifyContent'>
  /** Sets `gap`. */
  spacing: Like<N, 'gap', 'space'>
  /** Stands in a line of text, and is no block. */
  inline: Takes<boolean>
}

/** The props of `Flex`, the stacks and `Center`. */
export interface FlexProps<N extends Names> extends AlignProps<N> {
  /** Sets `flex-direction`. */
  direction: Like<N, 'flexDirection'>
  /** Sets `flex-wrap`. `true` is `wrap`. */
  wrap: Like<N, 'flexWrap', null, true>
  /** Sets `flex-basis`. */
  basis: Like<N, 'flexBasis', 'sizes'>
  /** Sets `flex-grow`. */
  grow: Like<N, 'flexGrow'>
  /** Sets `flex-shrink`. */
  shrink: Like<N, 'flexShrink'>
}

/** The props of `Grid`. */
export interface GridProps<N extends Names> extends AlignProps<N> {
  /** A number of equal columns, or a template. */
  columns: Like<N, 'gridTemplateColumns'>
  /** Makes as many equal columns as fit at this width. */
  minChildWidth: Like<N, 'minWidth', 'sizes'>
  /** Sets `grid-template-columns`. */
  templateColumns: Like<N, 'gridTemplateColumns'>
  /** Sets `grid-template-rows`. */
  templateRows: Like<N, 'gridTemplateRows'>
  /** Sets `grid-template-areas`. */
  templateAreas: Like<N, 'gridTemplateAreas'>
  /** Sets `grid-auto-columns`. */
  autoColumns: Like<N, 'gridAutoColumns'>
  /** Sets `grid-auto-rows`. */
  autoRows: Like<N, 'gridAutoRows'>
  /** Sets `grid-auto-flow`. */
  autoFlow: Like<N, 'gridAutoFlow'>
}

/** Chakra 2's names for the gaps of `SimpleGrid` and `Wrap`. */
export interface SpacingProps<N extends Names> {
  /** Sets `column-gap`. */
  spacingX: Like<N, 'columnGap', 'space'>
  /** Sets `row-gap`. */
  spacingY: Like<N, 'rowGap', 'space'>
}

/** The props of `GridItem`. */
export interface GridItemProps<N extends Names> {
  /** Sets `grid-area`. */
  area: Like<N, 'gridArea'>
  /** How many columns it covers. */
  colSpan: Like<N, 'gridColumnStart'>
  /** How many rows it covers. */
  rowSpan: Like<N, 'gridRowStart'>
  /** Sets `grid-column-start`. */
  colStart: Like<N, 'gridColumnStart'>
  /** Sets `grid-column-end`. */
  colEnd: Like<N, 'gridColumnEnd'>
  /** Sets `grid-row-start`. */
  rowStart: Like<N, 'gridRowStart'>
  /** Sets `grid-row-end`. */
  rowEnd: Like<N, 'gridRowEnd'>
}

/** The props of `AspectRatio`. */
export interface AspectRatioProps<N extends Names> {
  /** The width over the height, such as `16 / 9`. The default is `4 / 3`. */
  ratio: Like<N, 'aspectRatio'>
}

/** The props of `Separator`. */
export interface SeparatorProps<N extends Names> {
  /** Which way the line runs. The default is `horizontal`. */
  orientation: Record<'horizontal' | 'vertical', unknown>
  /** The line's style. The default is `solid`. */
  variant: Record<'solid' | 'dashed' | 'dotted', unknown>
  /** The line's thickness, from half a pixel to three. The default is `sm`, one pixel. */
  size: Record<'xs' | 'sm' | 'md' | 'lg', unknown>
  /** Any other thickness. */
  thickness: Like<N, 'borderTopWidth', 'borderWidths'>
}

/** The props of `Container`. */
export interface ContainerProps {
  /** Takes the whole width. */
  fluid: Takes<boolean>
  /** Centres its children in a column. */
  centerContent: Takes<boolean>
}

/** The props of `Text` and `Heading`. */
export interface TextProps<N extends Names> {
  /** Sets `text-align`. */
  align: Like<N, 'textAlign'>
  /** A text style, or a font size in a system that has no text styles. */
  size: Like<N, null, 'fontSizes' | 'textStyles'>
}

/** The layout components of one system. Each is a Box, and takes all that a Box takes. */
export interface LayoutComponents<in out C extends Config> {
  /** A flex container. */
  Flex: StyledComponent<'div', NamesOf<C>, FlexProps<NamesOf<C>>>
  /** A column, with a gap between its children. */
  Stack: StyledComponent<'div', NamesOf<C>, FlexProps<NamesOf<C>>>
  /** A row of centred children, with a gap between them. */
  HStack: StyledComponent<'div', NamesOf<C>, FlexProps<NamesOf<C>>>
  /** A column of centred children, with a gap between them. */
  VStack: StyledComponent<'div', NamesOf<C>, FlexProps<NamesOf<C>>>
  /** Centres its content both ways. */
  Center: StyledComponent<'div', NamesOf<C>, FlexProps<NamesOf<C>>>
  /** Fills the free room in a flex container. */
  Spacer: StyledComponent<'div', NamesOf<C>>
  /** A row that goes on in the next line, with a gap between its children. */
  Wrap: StyledComponent<'div', NamesOf<C>, FlexProps<NamesOf<C>> & SpacingProps<NamesOf<C>>>
  /** A grid container. */
  Grid: StyledComponent<'div', NamesOf<C>, GridProps<NamesOf<C>>>
  /** A grid of equal columns, from `columns` or `minChildWidth`. */
  SimpleGrid: StyledComponent<'div', NamesOf<C>, GridProps<NamesOf<C>> & SpacingProps<NamesOf<C>>>
  /** A child of a grid. */
  GridItem: StyledComponent<'div', NamesOf<C>, GridItemProps<NamesOf<C>>>
  /** A frame of a fixed shape, which its child fills. */
  AspectRatio: StyledComponent<'div', NamesOf<C>, AspectRatioProps<NamesOf<C>>>
  /** A line between two things. */
  Separator: StyledComponent<'span', NamesOf<C>, SeparatorProps<NamesOf<C>>>
  /** A `span`. */
  Span: StyledComponent<'span', NamesOf<C>>
  /** Content for screen readers alone. */
  VisuallyHidden: StyledComponent<'span', NamesOf<C>>
  /** A centred column for a page's content. */
  Container: StyledComponent<'div', NamesOf<C>, ContainerProps>
  /** A paragraph. */
  Text: StyledComponent<'p', NamesOf<C>, TextProps<NamesOf<C>>>
  /** A heading. It is an `h2` unless it is given `as`. */
  Heading: StyledComponent<'h2', NamesOf<C>, TextProps<NamesOf<C>>>
}
