// Written by `npm run generate` from the presets. Do not edit.

/** The lines that an editor shows for the conditions of every system. */
export interface ConditionLines {
  /** Styles for when an ancestor with the class `group` is in the state `_hover`. A preset may widen it. */
  _groupHover?: unknown
  /** Styles for when an earlier sibling with the class `peer` is in the state `_hover`. */
  _peerHover?: unknown
  /** Styles under `&:hover`. A preset may widen it. */
  _hover?: unknown
  /** Styles for when an ancestor with the class `group` is in the state `_focusWithin`. A preset may widen it. */
  _groupFocusWithin?: unknown
  /** Styles for when an ancestor with the class `group` is in the state `_focus`. A preset may widen it. */
  _groupFocus?: unknown
  /** Styles for when an earlier sibling with the class `peer` is in the state `_focus`. */
  _peerFocus?: unknown
  /** Styles for when an earlier sibling with the class `peer` is in the state `_focusVisible`. */
  _peerFocusVisible?: unknown
  /** Styles under `&:focus-within`. A preset may widen it. */
  _focusWithin?: unknown
  /** Styles under `&:focus`. A preset may widen it. */
  _focus?: unknown
  /** Styles under `&:focus-visible`. A preset may widen it. */
  _focusVisible?: unknown
  /** Styles for when an ancestor with the class `group` is in the state `_active`. A preset may widen it. */
  _groupActive?: unknown
  /** Styles for when an earlier sibling with the class `peer` is in the state `_active`. */
  _peerActive?: unknown
  /** Styles under `&:active`. A preset may widen it. */
  _active?: unknown
  /** Styles for when an ancestor with the class `group` is in the state `_disabled`. A preset may widen it. */
  _groupDisabled?: unknown
  /** Styles for when an earlier sibling with the class `peer` is in the state `_disabled`. */
  _peerDisabled?: unknown
  /** Styles under `&:is(:disabled,[aria-disabled=true],[data-disabled])`. A preset may widen it. */
  _disabled?: unknown
  /** Styles under `&:is(:checked,[aria-checked=true])`. A preset may widen it. */
  _checked?: unknown
  /** Styles under `&:is(:invalid,[aria-invalid=true])`. A preset may widen it. */
  _invalid?: unknown
  /** Styles under `&[aria-expanded=true]`. A preset may widen it. */
  _expanded?: unknown
  /** Styles under `&[aria-selected=true]`. A preset may widen it. */
  _selected?: unknown
  /** Styles under `&[aria-pressed=true]`. A preset may widen it. */
  _pressed?: unknown
  /** Styles under `&:required`. A preset may widen it. */
  _required?: unknown
  /** Styles under `&[readonly]`. A preset may widen it. */
  _readOnly?: unknown
  /** Styles under `&:visited`. */
  _visited?: unknown
  /** Styles under `&:empty`. A preset may widen it. */
  _empty?: unknown
  /** Styles under `&:first-child`. A preset may widen it. */
  _first?: unknown
  /** Styles under `&:last-child`. A preset may widen it. */
  _last?: unknown
  /** Styles under `&:nth-child(odd)`. A preset may widen it. */
  _odd?: unknown
  /** Styles under `&:nth-child(even)`. A preset may widen it. */
  _even?: unknown
  /** Styles for when an earlier sibling with the class `peer` is in the state `_checked`. A preset may widen it. */
  _peerChecked?: unknown
  /** Styles for when an earlier sibling with the class `peer` is in the state `_invalid`. A preset may widen it. */
  _peerInvalid?: unknown
  /** Styles under `&::before`. */
  _before?: unknown
  /** Styles under `&::after`. */
  _after?: unknown
  /** Styles under `&::placeholder`. A preset may widen it. */
  _placeholder?: unknown
  /** Styles under `&::selection`. */
  _selection?: unknown
  /** Styles under `&::marker`. */
  _marker?: unknown
  /** Styles under `&::backdrop`. */
  _backdrop?: unknown
  /** Styles under `@media print`. */
  _print?: unknown
  /** Styles under `@media (prefers-reduced-motion:reduce)`. */
  _motionReduce?: unknown
  /** Styles under `@media (prefers-reduced-motion:no-preference)`. */
  _motionSafe?: unknown
  /** Styles under `&:where(:dir(ltr))`. */
  _ltr?: unknown
  /** Styles under `&:where(:dir(rtl))`. */
  _rtl?: unknown
  /** Styles for where the nearest mode is dark. */
  _dark?: unknown
}

/** The lines that an editor shows for the ranges of the usual breakpoints. */
export interface RangeLines {
  /** Styles from the breakpoint `base` up. */
  base?: unknown
  /** Styles from the breakpoint `sm` up. */
  sm?: unknown
  /** Styles from the breakpoint `md` up. */
  md?: unknown
  /** Styles from the breakpoint `lg` up. */
  lg?: unknown
  /** Styles from the breakpoint `xl` up. */
  xl?: unknown
  /** Styles from the breakpoint `2xl` up. */
  '2xl'?: unknown
  /** Styles below the breakpoint `2xl`. */
  '2xlDown'?: unknown
  /** Styles below the breakpoint `xl`. */
  xlDown?: unknown
  /** Styles below the breakpoint `lg`. */
  lgDown?: unknown
  /** Styles below the breakpoint `md`. */
  mdDown?: unknown
  /** Styles below the breakpoint `sm`. */
  smDown?: unknown
  /** Styles from the breakpoint `base` to just below `2xl`. */
  baseTo2xl?: unknown
  /** Styles from the breakpoint `base` to just below `xl`. */
  baseToXl?: unknown
  /** Styles from the breakpoint `base` to just below `lg`. */
  baseToLg?: unknown
  /** Styles from the breakpoint `base` to just below `md`. */
  baseToMd?: unknown
  /** Styles from the breakpoint `base` to just below `sm`. */
  baseToSm?: unknown
  /** Styles from the breakpoint `sm` to just below `2xl`. */
  smTo2xl?: unknown
  /** Styles from the breakpoint `sm` to just below `xl`. */
  smToXl?: unknown
  /** Styles from the breakpoint `sm` to just below `lg`. */
  smToLg?: unknown
  /** Styles from the breakpoint `sm` to just below `md`. */
  smToMd?: unknown
  /** Styles from the breakpoint `md` to just below `2xl`. */
  mdTo2xl?: unknown
  /** Styles from the breakpoint `md` to just below `xl`. */
  mdToXl?: unknown
  /** Styles from the breakpoint `md` to just below `lg`. */
  mdToLg?: unknown
  /** Styles from the breakpoint `lg` to just below `2xl`. */
  lgTo2xl?: unknown
  /** Styles from the breakpoint `lg` to just below `xl`. */
  lgToXl?: unknown
  /** Styles from the breakpoint `xl` to just below `2xl`. */
  xlTo2xl?: unknown
  /** Styles from the breakpoint `base` to the next. */
  baseOnly?: unknown
  /** Styles from the breakpoint `sm` to the next. */
  smOnly?: unknown
  /** Styles from the breakpoint `md` to the next. */
  mdOnly?: unknown
  /** Styles from the breakpoint `lg` to the next. */
  lgOnly?: unknown
  /** Styles from the breakpoint `xl` to the next. */
  xlOnly?: unknown
  /** Styles from the breakpoint `2xl` to the next. */
  '2xlOnly'?: unknown
}

/** The lines that an editor shows for what `standard` adds. */
export interface StandardLines {
  /** Sets `column-gap`. */
  gapX?: unknown
  /** Sets `row-gap`. */
  gapY?: unknown
  /** Sets `margin-inline-start`. */
  marginStart?: unknown
  /** Sets `margin-inline-end`. */
  marginEnd?: unknown
  /** Sets `padding-inline-start`. */
  paddingStart?: unknown
  /** Sets `padding-inline-end`. */
  paddingEnd?: unknown
  /** Sets `inset-inline-start`. */
  insetStart?: unknown
  /** Sets `inset-inline-end`. */
  insetEnd?: unknown
  /** Sets `inset-inline`. */
  insetX?: unknown
  /** Sets `inset-block`. */
  insetY?: unknown
  /** Sets `scroll-margin-inline`. */
  scrollMarginX?: unknown
  /** Sets `scroll-margin-block`. */
  scrollMarginY?: unknown
  /** Sets `scroll-padding-inline`. */
  scrollPaddingX?: unknown
  /** Sets `scroll-padding-block`. */
  scrollPaddingY?: unknown
  /** Sets `border-inline-start`. */
  borderStart?: unknown
  /** Sets `border-inline-end`. */
  borderEnd?: unknown
  /** Sets `border-inline-start-color`. */
  borderStartColor?: unknown
  /** Sets `border-inline-end-color`. */
  borderEndColor?: unknown
  /** Sets `border-inline-start-style`. */
  borderStartStyle?: unknown
  /** Sets `border-inline-end-style`. */
  borderEndStyle?: unknown
  /** Sets `border-inline-start-width`. */
  borderStartWidth?: unknown
  /** Sets `border-inline-end-width`. */
  borderEndWidth?: unknown
  /** Sets `border-inline-color`. */
  borderXColor?: unknown
  /** Sets `border-block-color`. */
  borderYColor?: unknown
  /** Sets `border-inline-width`. */
  borderXWidth?: unknown
  /** Sets `border-block-width`. */
  borderYWidth?: unknown
  /** Sets `border-inline-start-radius`. */
  borderStartRadius?: unknown
  /** Sets `border-inline-end-radius`. */
  borderEndRadius?: unknown
  /** Sets `border-start-start-radius`. */
  borderTopStartRadius?: unknown
  /** Sets `border-start-end-radius`. */
  borderTopEndRadius?: unknown
  /** Sets `border-end-start-radius`. */
  borderBottomStartRadius?: unknown
  /** Sets `border-end-end-radius`. */
  borderBottomEndRadius?: unknown
  /** Sets `border-inline-start-radius`. */
  roundedStart?: unknown
  /** Sets `border-inline-end-radius`. */
  roundedEnd?: unknown
  /** Sets `border-start-start-radius`. */
  roundedStartStart?: unknown
  /** Sets `border-start-end-radius`. */
  roundedStartEnd?: unknown
  /** Sets `border-end-start-radius`. */
  roundedEndStart?: unknown
  /** Sets `border-end-end-radius`. */
  roundedEndEnd?: unknown
  /** Sets `border-top-radius`. */
  roundedTop?: unknown
  /** Sets `border-top-left-radius`. */
  roundedTopLeft?: unknown
  /** Sets `border-top-right-radius`. */
  roundedTopRight?: unknown
  /** Sets `border-bottom-radius`. */
  roundedBottom?: unknown
  /** Sets `border-bottom-left-radius`. */
  roundedBottomLeft?: unknown
  /** Sets `border-bottom-right-radius`. */
  roundedBottomRight?: unknown
  /** Sets `border-left-radius`. */
  roundedLeft?: unknown
  /** Sets `border-right-radius`. */
  roundedRight?: unknown
  /** Sets `background-attachment`. */
  bgAttachment?: unknown
  /** Sets `background-blend-mode`. */
  bgBlendMode?: unknown
  /** Sets `background-clip`. */
  bgClip?: unknown
  /** Sets `background-image`. */
  bgImg?: unknown
  /** Sets `background-origin`. */
  bgOrigin?: unknown
  /** Sets `background-position`. */
  bgPos?: unknown
  /** Sets `background-position-x`. */
  bgPositionX?: unknown
  /** Sets `background-position-y`. */
  bgPositionY?: unknown
  /** Sets `animation-play-state`. */
  animationState?: unknown
  /** Sets `mix-blend-mode`. */
  blendMode?: unknown
  /** Sets `list-style-image`. */
  listStyleImg?: unknown
  /** Sets `list-style-position`. */
  listStylePos?: unknown
  /** Sets `overscroll-behavior`. */
  overscroll?: unknown
  /** Sets `overscroll-behavior-x`. */
  overscrollX?: unknown
  /** Sets `overscroll-behavior-y`. */
  overscrollY?: unknown
  /** Sets `text-decoration`. */
  textDecor?: unknown
  /** A style from the theme's `layerStyles`. The props beside it win. */
  layerStyle?: unknown
  /** A style from the theme's `textStyles`. The props beside it win. */
  textStyle?: unknown
  /** A style from the theme's `animationStyles`. The props beside it win. */
  animationStyle?: unknown
  /** The hue that `colorPalette.*` stands for, here and in all the elements inside. */
  colorPalette?: unknown
  /** Hides the element from this breakpoint or width up. */
  hideFrom?: unknown
  /** Hides the element below this breakpoint or width. */
  hideBelow?: unknown
  /** Cuts the text at one line, with an ellipsis. */
  truncate?: unknown
  /** Hides the element from sight, and not from screen readers. */
  srOnly?: unknown
  /** Sets `-webkit-font-smoothing`. */
  fontSmoothing?: unknown
  /** `hidden` hides the scrollbar, and the element still scrolls. */
  scrollbar?: unknown
  /** A margin between the children. Tokens come from the theme's `space`. */
  spaceX?: unknown
  /** A margin between the children. Tokens come from the theme's `space`. */
  spaceY?: unknown
  /** The width of a line between the children. */
  divideX?: unknown
  /** The width of a line between the children. */
  divideY?: unknown
  /** For the line that `divideX` or `divideY` draws. */
  divideColor?: unknown
  /** For the line that `divideX` or `divideY` draws. */
  divideStyle?: unknown
  /** An outline on focus: `outside`, `inside`, `mixed` or `none`. */
  focusRing?: unknown
  /** An outline on focus: `outside`, `inside`, `mixed` or `none`. It shows only where the browser would show its own. */
  focusVisibleRing?: unknown
  /** For the outline that `focusRing` or `focusVisibleRing` draws. */
  focusRingColor?: unknown
  /** For the outline that `focusRing` or `focusVisibleRing` draws. */
  focusRingWidth?: unknown
  /** For the outline that `focusRing` or `focusVisibleRing` draws. */
  focusRingOffset?: unknown
  /** For the outline that `focusRing` or `focusVisibleRing` draws. */
  focusRingStyle?: unknown
  /** `mandatory` or `proximity`, for a `scrollSnapType` of `x`, `y` or `both`. */
  scrollSnapStrictness?: unknown
  /** A linear gradient through `gradientFrom`, `gradientVia` and `gradientTo`. It takes the gradient's direction or shape, or a whole image. */
  bgGradient?: unknown
  /** A linear gradient through `gradientFrom`, `gradientVia` and `gradientTo`. It takes the gradient's direction or shape, or a whole image. */
  bgLinear?: unknown
  /** A linear gradient through `gradientFrom`, `gradientVia` and `gradientTo`. It takes the gradient's direction or shape, or a whole image. */
  backgroundLinear?: unknown
  /** A linear gradient through `gradientFrom`, `gradientVia` and `gradientTo`. It takes the gradient's direction or shape, or a whole image. */
  backgroundGradient?: unknown
  /** A radial gradient through `gradientFrom`, `gradientVia` and `gradientTo`. It takes the gradient's direction or shape, or a whole image. */
  bgRadial?: unknown
  /** A radial gradient through `gradientFrom`, `gradientVia` and `gradientTo`. It takes the gradient's direction or shape, or a whole image. */
  backgroundRadial?: unknown
  /** A conic gradient through `gradientFrom`, `gradientVia` and `gradientTo`. It takes the gradient's direction or shape, or a whole image. */
  bgConic?: unknown
  /** A conic gradient through `gradientFrom`, `gradientVia` and `gradientTo`. It takes the gradient's direction or shape, or a whole image. */
  backgroundConic?: unknown
  /** As `bgGradient`, on the text. */
  textGradient?: unknown
  /** A colour of the element's gradient. Tokens come from the theme's `colors`. */
  gradientFrom?: unknown
  /** A colour of the element's gradient. Tokens come from the theme's `colors`. */
  gradientVia?: unknown
  /** A colour of the element's gradient. Tokens come from the theme's `colors`. */
  gradientTo?: unknown
  /** Where that colour stands in the element's gradient. */
  gradientFromPosition?: unknown
  /** Where that colour stands in the element's gradient. */
  gradientViaPosition?: unknown
  /** Where that colour stands in the element's gradient. */
  gradientToPosition?: unknown
  /** One part of `filter="auto"`. */
  blur?: unknown
  /** One part of `filter="auto"`. */
  brightness?: unknown
  /** One part of `filter="auto"`. */
  contrast?: unknown
  /** One part of `filter="auto"`. */
  grayscale?: unknown
  /** One part of `filter="auto"`. */
  hueRotate?: unknown
  /** One part of `filter="auto"`. */
  invert?: unknown
  /** One part of `filter="auto"`. */
  saturate?: unknown
  /** One part of `filter="auto"`. */
  sepia?: unknown
  /** One part of `filter="auto"`. */
  dropShadow?: unknown
  /** One part of `backdropFilter="auto"`. */
  backdropBlur?: unknown
  /** One part of `backdropFilter="auto"`. */
  backdropBrightness?: unknown
  /** One part of `backdropFilter="auto"`. */
  backdropContrast?: unknown
  /** One part of `backdropFilter="auto"`. */
  backdropGrayscale?: unknown
  /** One part of `backdropFilter="auto"`. */
  backdropHueRotate?: unknown
  /** One part of `backdropFilter="auto"`. */
  backdropInvert?: unknown
  /** One part of `backdropFilter="auto"`. */
  backdropOpacity?: unknown
  /** One part of `backdropFilter="auto"`. */
  backdropSaturate?: unknown
  /** One part of `backdropFilter="auto"`. */
  backdropSepia?: unknown
  /** One part of `translate="auto"` or `transform="auto"`. */
  translateX?: unknown
  /** One part of `translate="auto"` or `transform="auto"`. */
  translateY?: unknown
  /** One part of `scale="auto"` or `transform="auto"`. */
  scaleX?: unknown
  /** One part of `scale="auto"` or `transform="auto"`. */
  scaleY?: unknown
  /** One part of `transform="auto"`. */
  skewX?: unknown
  /** One part of `transform="auto"`. */
  skewY?: unknown
  /** The width of a ring around the element, drawn as its `box-shadow`. */
  ring?: unknown
  /** For the ring that `ring` draws. */
  ringColor?: unknown
  /** For the ring that `ring` draws. */
  ringOffset?: unknown
  /** For the ring that `ring` draws. */
  ringOffsetColor?: unknown
  /** For the ring that `ring` draws. */
  ringInset?: unknown
  /** Sets `--shadow-color`, for a shadow that reads it. */
  shadowColor?: unknown
  /** Styles under `@media (prefers-color-scheme:dark)`. */
  _osDark?: unknown
  /** Styles under `@media (prefers-color-scheme:light)`. */
  _osLight?: unknown
  /** Styles under `@media (prefers-contrast:more)`. */
  _moreContrast?: unknown
  /** Styles under `@media (prefers-contrast:less)`. */
  _lessContrast?: unknown
  /** Styles under `@media (forced-colors:active)`. */
  _highContrast?: unknown
  /** Styles under `@media (inverted-colors:inverted)`. */
  _invertedColors?: unknown
  /** Styles under `@media (orientation:landscape)`. */
  _landscape?: unknown
  /** Styles under `@media (orientation:portrait)`. */
  _portrait?: unknown
  /** Styles under `@media (scripting:none)`. */
  _noscript?: unknown
  /** Styles for where the nearest mode is light, or none is set. */
  _light?: unknown
  /** Styles under `&:target`. */
  _target?: unknown
  /** Styles under `&:enabled`. */
  _enabled?: unknown
  /** Styles under `&:default`. */
  _default?: unknown
  /** Styles under `&:optional`. */
  _optional?: unknown
  /** Styles under `&:autofill`. */
  _autofill?: unknown
  /** Styles under `&:read-write`. */
  _readWrite?: unknown
  /** Styles under `&:user-valid`. */
  _userValid?: unknown
  /** Styles under `&:first-of-type`. */
  _firstOfType?: unknown
  /** Styles under `&:last-of-type`. */
  _lastOfType?: unknown
  /** Styles under `&:only-of-type`. */
  _onlyOfType?: unknown
  /** Styles under `&:is(:valid,[data-valid])`. */
  _valid?: unknown
  /** Styles under `&:is(:in-range,[data-in-range])`. */
  _inRange?: unknown
  /** Styles under `&:is(:placeholder-shown,[data-placeholder-shown])`. */
  _placeholderShown?: unknown
  /** Styles under `&:is(:fullscreen,[data-fullscreen])`. */
  _fullscreen?: unknown
  /** Styles under `&:is([data-closed],[data-state=closed])`. */
  _closed?: unknown
  /** Styles under `&:is([data-highlighted],[data-state=highlighted])`. */
  _highlighted?: unknown
  /** Styles under `&:is([data-complete],[data-state=complete])`. */
  _complete?: unknown
  /** Styles under `&:is([data-incomplete],[data-state=incomplete])`. */
  _incomplete?: unknown
  /** Styles under `&:is([data-dragging],[data-state=dragging])`. */
  _dragging?: unknown
  /** Styles under `&:is([data-today],[data-state=today])`. */
  _today?: unknown
  /** Styles under `&:is([data-now],[data-state=now])`. */
  _now?: unknown
  /** Styles under `&:is([data-unavailable],[data-state=unavailable])`. */
  _unavailable?: unknown
  /** Styles under `&:is([data-topmost],[data-state=topmost])`. */
  _topmost?: unknown
  /** Styles under `&:is([data-range-start],[data-state=range-start])`. */
  _rangeStart?: unknown
  /** Styles under `&:is([data-range-end],[data-state=range-end])`. */
  _rangeEnd?: unknown
  /** Styles under `&:is([data-under-value],[data-state=under-value])`. */
  _underValue?: unknown
  /** Styles under `&:is([data-at-value],[data-state=at-value])`. */
  _atValue?: unknown
  /** Styles under `&:is([data-over-value],[data-state=over-value])`. */
  _overValue?: unknown
  /** Styles under `&:is(:user-invalid,[aria-invalid=true],[data-invalid],[data-state=invalid])`. */
  _userInvalid?: unknown
  /** Styles under `&:is(:indeterminate,[aria-checked=mixed],[data-indeterminate],[data-state=indeterminate])`. */
  _indeterminate?: unknown
  /** Styles under `&:is([aria-grabbed=true],[data-grabbed],[data-state=grabbed])`. */
  _grabbed?: unknown
  /** Styles under `&:is([aria-busy=true],[data-loading],[data-state=loading])`. */
  _loading?: unknown
  /** Styles under `&:is([aria-current=true],[data-current],[data-state=current])`. */
  _current?: unknown
  /** Styles under `&:is([open],:popover-open,[data-open],[data-state=open])`. */
  _open?: unknown
  /** Styles under `&:is([hidden],[data-hidden],[data-state=hidden])`. */
  _hidden?: unknown
  /** Styles under `&:is(:out-of-range,[data-outside-range],[data-state=outside-range])`. */
  _outOfRange?: unknown
  /** Styles under `&[aria-current=page]`. */
  _currentPage?: unknown
  /** Styles under `&[aria-current=step]`. */
  _currentStep?: unknown
  /** Styles under `&[data-orientation=horizontal]`. */
  _horizontal?: unknown
  /** Styles under `&[data-orientation=vertical]`. */
  _vertical?: unknown
  /** Styles under `&:only-child`. */
  _only?: unknown
  /** Styles under `&:not(:first-child)`. */
  _notFirst?: unknown
  /** Styles under `&:not(:last-child)`. */
  _notLast?: unknown
  /** Styles for when an ancestor with the class `group` is in the state `_focusVisible`. */
  _groupFocusVisible?: unknown
  /** Styles for when an ancestor with the class `group` is in the state `_checked`. */
  _groupChecked?: unknown
  /** Styles for when an ancestor with the class `group` is in the state `_invalid`. */
  _groupInvalid?: unknown
  /** Styles for when an ancestor with the class `group` is in the state `_expanded`. */
  _groupExpanded?: unknown
  /** Styles for when an earlier sibling with the class `peer` is in the state `_focusWithin`. */
  _peerFocusWithin?: unknown
  /** Styles for when an earlier sibling with the class `peer` is in the state `_placeholderShown`. */
  _peerPlaceholderShown?: unknown
  /** Styles for when an earlier sibling with the class `peer` is in the state `_expanded`. */
  _peerExpanded?: unknown
  /** Styles under `& :where(svg)`. */
  _icon?: unknown
  /** Styles under `&::first-letter`. */
  _firstLetter?: unknown
  /** Styles under `&::first-line`. */
  _firstLine?: unknown
  /** Styles under `&::file-selector-button`. */
  _file?: unknown
  /** Styles under `&::-webkit-scrollbar`. */
  _scrollbar?: unknown
  /** Styles under `&::-webkit-scrollbar-thumb`. */
  _scrollbarThumb?: unknown
  /** Styles under `&::-webkit-scrollbar-track`. */
  _scrollbarTrack?: unknown
  /** Styles under `@starting-style`. */
  _starting?: unknown
}

/** The lines that an editor shows for what `chakra2` adds. */
export interface Chakra2Lines {
  /** Sets `color`. */
  textColor?: unknown
  /** Sets `-webkit-text-fill-color`. */
  textFillColor?: unknown
  /** Sets `border-start-start-radius`. */
  roundedTopStart?: unknown
  /** Sets `border-start-end-radius`. */
  roundedTopEnd?: unknown
  /** Sets `border-end-start-radius`. */
  roundedBottomStart?: unknown
  /** Sets `border-end-end-radius`. */
  roundedBottomEnd?: unknown
  /** A style from the theme, by its name or its path. */
  apply?: unknown
  /** Cuts the text at one line, with an ellipsis. */
  isTruncated?: unknown
  /** Cuts the text at so many lines. */
  noOfLines?: unknown
  /** A style for the element itself. */
  sx?: unknown
  /** Styles under `&[aria-current=page]`. */
  _activeLink?: unknown
  /** Styles under `&[aria-current=step]`. */
  _activeStep?: unknown
  /** Styles under `&:is(:fullscreen,[data-fullscreen])`. */
  _fullScreen?: unknown
  /** Styles under `@media (prefers-color-scheme:dark)`. */
  _mediaDark?: unknown
  /** Styles under `@media (prefers-reduced-motion:reduce)`. */
  _mediaReduceMotion?: unknown
  /** Styles for when an ancestor with the class `group` is in the state `_open`. */
  _groupOpen?: unknown
  /** Styles for when an ancestor with the class `group` is in the state `_closed`. */
  _groupClosed?: unknown
}

/** The lines that an editor shows for what `styledSystem` adds. */
export interface StyledSystemLines {
  /** A style from the theme, by its name or its path. */
  variant?: unknown
  /** A style from the theme's `textStyles`. The props beside it win. */
  textStyle?: unknown
  /** A style from the theme's `colorStyles`. */
  colors?: unknown
  /** A style for the element itself. */
  sx?: unknown
}

/** The lines that an editor shows for what `themeUi` adds. */
export interface ThemeUiLines {
  /** Sets `scroll-margin-left` and `scroll-margin-right`. */
  scrollMarginX?: unknown
  /** Sets `scroll-margin-top` and `scroll-margin-bottom`. */
  scrollMarginY?: unknown
  /** Sets `scroll-padding-left` and `scroll-padding-right`. */
  scrollPaddingX?: unknown
  /** Sets `scroll-padding-top` and `scroll-padding-bottom`. */
  scrollPaddingY?: unknown
  /** A style from the theme, by its name or its path. */
  variant?: unknown
  /** A style for the element itself. */
  sx?: unknown
}
