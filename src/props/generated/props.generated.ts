// Written by `npm run generate` from @webref/css and @mdn/browser-compat-data. Do not edit.

import type { Names } from '../types/names.js'
import type { ValueFor } from '../types/values.js'

/** The keys of `AlwaysStyles`. With `keyof`, the checker would list them again for each system, and for each generic use. */
export type AlwaysStyleName = 'p' | 'pad' | 'pt' | 'pr' | 'pb' | 'pl' | 'ps' | 'pe' | 'px' | 'py' | 'paddingX' | 'paddingY' | 'm' | 'mt' | 'mr' | 'mb' | 'ml' | 'ms' | 'me' | 'mx' | 'my' | 'marginX' | 'marginY' | 'w' | 'h' | 'minW' | 'minH' | 'maxW' | 'maxH' | 'boxSize' | 'bg' | 'bgColor' | 'bgImage' | 'bgSize' | 'bgPosition' | 'bgRepeat' | 'borderX' | 'borderY' | 'rounded' | 'shadow' | 'pos' | 'flexDir' | 'WebkitAlignContent' | 'WebkitAlignItems' | 'WebkitAlignSelf' | 'WebkitAnimation' | 'WebkitAnimationDelay' | 'WebkitAnimationDirection' | 'WebkitAnimationDuration' | 'WebkitAnimationFillMode' | 'WebkitAnimationIterationCount' | 'WebkitAnimationName' | 'WebkitAnimationPlayState' | 'WebkitAnimationTimingFunction' | 'WebkitAppearance' | 'WebkitBackfaceVisibility' | 'WebkitBackgroundClip' | 'WebkitBackgroundOrigin' | 'WebkitBackgroundSize' | 'WebkitBorderBottomLeftRadius' | 'WebkitBorderBottomRightRadius' | 'WebkitBorderRadius' | 'WebkitBorderTopLeftRadius' | 'WebkitBorderTopRightRadius' | 'WebkitBoxAlign' | 'WebkitBoxFlex' | 'WebkitBoxOrdinalGroup' | 'WebkitBoxOrient' | 'WebkitBoxPack' | 'WebkitBoxShadow' | 'WebkitBoxSizing' | 'WebkitFilter' | 'WebkitFlex' | 'WebkitFlexBasis' | 'WebkitFlexDirection' | 'WebkitFlexFlow' | 'WebkitFlexGrow' | 'WebkitFlexShrink' | 'WebkitFlexWrap' | 'WebkitJustifyContent' | 'WebkitLineClamp' | 'WebkitMask' | 'WebkitMaskBoxImage' | 'WebkitMaskBoxImageOutset' | 'WebkitMaskBoxImageRepeat' | 'WebkitMaskBoxImageSlice' | 'WebkitMaskBoxImageSource' | 'WebkitMaskBoxImageWidth' | 'WebkitMaskClip' | 'WebkitMaskComposite' | 'WebkitMaskImage' | 'WebkitMaskOrigin' | 'WebkitMaskPosition' | 'WebkitMaskRepeat' | 'WebkitMaskSize' | 'WebkitOrder' | 'WebkitPerspective' | 'WebkitPerspectiveOrigin' | 'WebkitTextFillColor' | 'WebkitTextSizeAdjust' | 'WebkitTextStroke' | 'WebkitTextStrokeColor' | 'WebkitTextStrokeWidth' | 'WebkitTransform' | 'WebkitTransformOrigin' | 'WebkitTransformStyle' | 'WebkitTransition' | 'WebkitTransitionDelay' | 'WebkitTransitionDuration' | 'WebkitTransitionProperty' | 'WebkitTransitionTimingFunction' | 'WebkitUserSelect' | 'accentColor' | 'alignContent' | 'alignItems' | 'alignSelf' | 'alignmentBaseline' | 'all' | 'anchorName' | 'anchorScope' | 'animation' | 'animationComposition' | 'animationDelay' | 'animationDelayEnd' | 'animationDelayStart' | 'animationDirection' | 'animationDuration' | 'animationFillMode' | 'animationIterationCount' | 'animationName' | 'animationPlayState' | 'animationRange' | 'animationRangeCenter' | 'animationRangeEnd' | 'animationRangeStart' | 'animationTimeline' | 'animationTimingFunction' | 'animationTrigger' | 'appearance' | 'aspectRatio' | 'backdropFilter' | 'backfaceVisibility' | 'background' | 'backgroundAttachment' | 'backgroundBlendMode' | 'backgroundClip' | 'backgroundColor' | 'backgroundImage' | 'backgroundOrigin' | 'backgroundPosition' | 'backgroundPositionBlock' | 'backgroundPositionInline' | 'backgroundPositionX' | 'backgroundPositionY' | 'backgroundRepeat' | 'backgroundRepeatBlock' | 'backgroundRepeatInline' | 'backgroundRepeatX' | 'backgroundRepeatY' | 'backgroundSize' | 'backgroundTbd' | 'baselineShift' | 'baselineSource' | 'blockEllipsis' | 'blockSize' | 'blockStep' | 'blockStepAlign' | 'blockStepInsert' | 'blockStepRound' | 'blockStepSize' | 'bookmarkLabel' | 'bookmarkLevel' | 'bookmarkState' | 'border' | 'borderBlock' | 'borderBlockClip' | 'borderBlockColor' | 'borderBlockEnd' | 'borderBlockEndClip' | 'borderBlockEndColor' | 'borderBlockEndRadius' | 'borderBlockEndStyle' | 'borderBlockEndWidth' | 'borderBlockStart' | 'borderBlockStartClip' | 'borderBlockStartColor' | 'borderBlockStartRadius' | 'borderBlockStartStyle' | 'borderBlockStartWidth' | 'borderBlockStyle' | 'borderBlockWidth' | 'borderBottom' | 'borderBottomClip' | 'borderBottomColor' | 'borderBottomLeftRadius' | 'borderBottomRadius' | 'borderBottomRightRadius' | 'borderBottomStyle' | 'borderBottomWidth' | 'borderBoundary' | 'borderClip' | 'borderCollapse' | 'borderColor' | 'borderEndEndRadius' | 'borderEndStartRadius' | 'borderImage' | 'borderImageOutset' | 'borderImageRepeat' | 'borderImageSlice' | 'borderImageSource' | 'borderImageWidth' | 'borderInline' | 'borderInlineClip' | 'borderInlineColor' | 'borderInlineEnd' | 'borderInlineEndClip' | 'borderInlineEndColor' | 'borderInlineEndRadius' | 'borderInlineEndStyle' | 'borderInlineEndWidth' | 'borderInlineStart' | 'borderInlineStartClip' | 'borderInlineStartColor' | 'borderInlineStartRadius' | 'borderInlineStartStyle' | 'borderInlineStartWidth' | 'borderInlineStyle' | 'borderInlineWidth' | 'borderLeft' | 'borderLeftClip' | 'borderLeftColor' | 'borderLeftRadius' | 'borderLeftStyle' | 'borderLeftWidth' | 'borderLimit' | 'borderRadius' | 'borderRight' | 'borderRightClip' | 'borderRightColor' | 'borderRightRadius' | 'borderRightStyle' | 'borderRightWidth' | 'borderShape' | 'borderSpacing' | 'borderStartEndRadius' | 'borderStartStartRadius' | 'borderStyle' | 'borderTop' | 'borderTopClip' | 'borderTopColor' | 'borderTopLeftRadius' | 'borderTopRadius' | 'borderTopRightRadius' | 'borderTopStyle' | 'borderTopWidth' | 'borderWidth' | 'bottom' | 'boxDecorationBreak' | 'boxShadow' | 'boxShadowBlur' | 'boxShadowColor' | 'boxShadowOffset' | 'boxShadowPosition' | 'boxShadowSpread' | 'boxSizing' | 'boxSnap' | 'breakAfter' | 'breakBefore' | 'breakInside' | 'captionSide' | 'caret' | 'caretAnimation' | 'caretColor' | 'caretShape' | 'clear' | 'clip' | 'clipPath' | 'clipRule' | 'colorAdjust' | 'colorInterpolation' | 'colorInterpolationFilters' | 'colorScheme' | 'columnCount' | 'columnFill' | 'columnGap' | 'columnHeight' | 'columnRule' | 'columnRuleBreak' | 'columnRuleColor' | 'columnRuleInset' | 'columnRuleInsetCap' | 'columnRuleInsetCapEnd' | 'columnRuleInsetCapStart' | 'columnRuleInsetEnd' | 'columnRuleInsetJunction' | 'columnRuleInsetJunctionEnd' | 'columnRuleInsetJunctionStart' | 'columnRuleInsetStart' | 'columnRuleStyle' | 'columnRuleVisibilityItems' | 'columnRuleWidth' | 'columnSpan' | 'columnWidth' | 'columnWrap' | 'columns' | 'contain' | 'containIntrinsicBlockSize' | 'containIntrinsicHeight' | 'containIntrinsicInlineSize' | 'containIntrinsicSize' | 'containIntrinsicWidth' | 'container' | 'containerName' | 'containerType' | 'contentVisibility' | 'continue' | 'copyInto' | 'corner' | 'cornerBlockEnd' | 'cornerBlockEndShape' | 'cornerBlockStart' | 'cornerBlockStartShape' | 'cornerBottom' | 'cornerBottomLeft' | 'cornerBottomLeftShape' | 'cornerBottomRight' | 'cornerBottomRightShape' | 'cornerBottomShape' | 'cornerEndEnd' | 'cornerEndEndShape' | 'cornerEndStart' | 'cornerEndStartShape' | 'cornerInlineEnd' | 'cornerInlineEndShape' | 'cornerInlineStart' | 'cornerInlineStartShape' | 'cornerLeft' | 'cornerLeftShape' | 'cornerRight' | 'cornerRightShape' | 'cornerShape' | 'cornerStartEnd' | 'cornerStartEndShape' | 'cornerStartStart' | 'cornerStartStartShape' | 'cornerTop' | 'cornerTopLeft' | 'cornerTopLeftShape' | 'cornerTopRight' | 'cornerTopRightShape' | 'cornerTopShape' | 'counterIncrement' | 'counterReset' | 'counterSet' | 'cue' | 'cueAfter' | 'cueBefore' | 'cursor' | 'direction' | 'display' | 'dominantBaseline' | 'dynamicRangeLimit' | 'emptyCells' | 'eventTrigger' | 'eventTriggerName' | 'eventTriggerSource' | 'fieldSizing' | 'fill' | 'fillBreak' | 'fillColor' | 'fillImage' | 'fillOpacity' | 'fillOrigin' | 'fillPosition' | 'fillRepeat' | 'fillRule' | 'fillSize' | 'filter' | 'fitTolerance' | 'flex' | 'flexBasis' | 'flexDirection' | 'flexFlow' | 'flexGrow' | 'flexLineCount' | 'flexShrink' | 'flexWrap' | 'float' | 'floatDefer' | 'floatOffset' | 'floatReference' | 'floodColor' | 'floodOpacity' | 'flowFrom' | 'flowInto' | 'font' | 'fontFamily' | 'fontFeatureSettings' | 'fontKerning' | 'fontLanguageOverride' | 'fontOpticalSizing' | 'fontPalette' | 'fontSize' | 'fontSizeAdjust' | 'fontStretch' | 'fontStyle' | 'fontSynthesis' | 'fontSynthesisPosition' | 'fontSynthesisSmallCaps' | 'fontSynthesisStyle' | 'fontSynthesisWeight' | 'fontVariant' | 'fontVariantAlternates' | 'fontVariantCaps' | 'fontVariantEastAsian' | 'fontVariantEmoji' | 'fontVariantLigatures' | 'fontVariantNumeric' | 'fontVariantPosition' | 'fontVariationSettings' | 'fontWeight' | 'fontWidth' | 'footnoteDisplay' | 'footnotePolicy' | 'forcedColorAdjust' | 'frameSizing' | 'gap' | 'glyphOrientationVertical' | 'grid' | 'gridArea' | 'gridAutoColumns' | 'gridAutoFlow' | 'gridAutoRows' | 'gridColumn' | 'gridColumnEnd' | 'gridColumnGap' | 'gridColumnStart' | 'gridGap' | 'gridRow' | 'gridRowEnd' | 'gridRowGap' | 'gridRowStart' | 'gridTemplate' | 'gridTemplateAreas' | 'gridTemplateColumns' | 'gridTemplateRows' | 'hangingPunctuation' | 'hyphenateCharacter' | 'hyphenateLimitChars' | 'hyphenateLimitLast' | 'hyphenateLimitLines' | 'hyphenateLimitZone' | 'hyphens' | 'imageAnimation' | 'imageOrientation' | 'imageRendering' | 'imageResolution' | 'initialLetter' | 'initialLetterAlign' | 'initialLetterWrap' | 'inlineSize' | 'inlineSizing' | 'inputSecurity' | 'inset' | 'insetBlock' | 'insetBlockEnd' | 'insetBlockStart' | 'insetInline' | 'insetInlineEnd' | 'insetInlineStart' | 'interactivity' | 'interestDelay' | 'interestDelayEnd' | 'interestDelayStart' | 'interpolateSize' | 'isolation' | 'justifyContent' | 'justifyItems' | 'justifySelf' | 'left' | 'letterSpacing' | 'lightingColor' | 'lineBreak' | 'lineClamp' | 'lineFitEdge' | 'lineGrid' | 'lineHeight' | 'lineHeightStep' | 'linePadding' | 'lineSnap' | 'linkParameters' | 'listStyle' | 'listStyleImage' | 'listStylePosition' | 'listStyleType' | 'margin' | 'marginBlock' | 'marginBlockEnd' | 'marginBlockStart' | 'marginBottom' | 'marginBreak' | 'marginInline' | 'marginInlineEnd' | 'marginInlineStart' | 'marginLeft' | 'marginRight' | 'marginTop' | 'marginTrim' | 'marker' | 'markerEnd' | 'markerMid' | 'markerSide' | 'markerStart' | 'mask' | 'maskBorder' | 'maskBorderMode' | 'maskBorderOutset' | 'maskBorderRepeat' | 'maskBorderSlice' | 'maskBorderSource' | 'maskBorderWidth' | 'maskClip' | 'maskComposite' | 'maskImage' | 'maskMode' | 'maskOrigin' | 'maskPosition' | 'maskRepeat' | 'maskSize' | 'maskType' | 'mathDepth' | 'mathShift' | 'mathStyle' | 'maxBlockSize' | 'maxHeight' | 'maxInlineSize' | 'maxLines' | 'maxSize' | 'maxWidth' | 'minBlockSize' | 'minHeight' | 'minInlineSize' | 'minIntrinsicSizing' | 'minSize' | 'minWidth' | 'mixBlendMode' | 'navDown' | 'navLeft' | 'navRight' | 'navUp' | 'objectFit' | 'objectPosition' | 'objectViewBox' | 'offsetAnchor' | 'offsetDistance' | 'offsetPath' | 'offsetPosition' | 'offsetRotate' | 'opacity' | 'orphans' | 'outline' | 'outlineColor' | 'outlineOffset' | 'outlineStyle' | 'outlineWidth' | 'overflow' | 'overflowAnchor' | 'overflowBlock' | 'overflowClipMargin' | 'overflowClipMarginBlock' | 'overflowClipMarginBlockEnd' | 'overflowClipMarginBlockStart' | 'overflowClipMarginBottom' | 'overflowClipMarginInline' | 'overflowClipMarginInlineEnd' | 'overflowClipMarginInlineStart' | 'overflowClipMarginLeft' | 'overflowClipMarginRight' | 'overflowClipMarginTop' | 'overflowInline' | 'overflowWrap' | 'overflowX' | 'overflowY' | 'overlay' | 'overscrollBehavior' | 'overscrollBehaviorBlock' | 'overscrollBehaviorInline' | 'overscrollBehaviorX' | 'overscrollBehaviorY' | 'padding' | 'paddingBlock' | 'paddingBlockEnd' | 'paddingBlockStart' | 'paddingBottom' | 'paddingInline' | 'paddingInlineEnd' | 'paddingInlineStart' | 'paddingLeft' | 'paddingRight' | 'paddingTop' | 'page' | 'pageBreakAfter' | 'pageBreakBefore' | 'pageBreakInside' | 'paintOrder' | 'pause' | 'pauseAfter' | 'pauseBefore' | 'perspective' | 'perspectiveOrigin' | 'placeContent' | 'placeItems' | 'placeSelf' | 'pointerEvents' | 'pointerTimeline' | 'pointerTimelineAxis' | 'pointerTimelineName' | 'position' | 'positionAnchor' | 'positionArea' | 'positionTry' | 'positionTryFallbacks' | 'positionTryOrder' | 'positionVisibility' | 'printColorAdjust' | 'quotes' | 'readingFlow' | 'readingOrder' | 'regionFragment' | 'resize' | 'rest' | 'restAfter' | 'restBefore' | 'right' | 'rowGap' | 'rowRule' | 'rowRuleBreak' | 'rowRuleColor' | 'rowRuleInset' | 'rowRuleInsetCap' | 'rowRuleInsetCapEnd' | 'rowRuleInsetCapStart' | 'rowRuleInsetEnd' | 'rowRuleInsetJunction' | 'rowRuleInsetJunctionEnd' | 'rowRuleInsetJunctionStart' | 'rowRuleInsetStart' | 'rowRuleStyle' | 'rowRuleVisibilityItems' | 'rowRuleWidth' | 'rubyAlign' | 'rubyMerge' | 'rubyOverhang' | 'rubyPosition' | 'rule' | 'ruleBreak' | 'ruleColor' | 'ruleInset' | 'ruleInsetCap' | 'ruleInsetEnd' | 'ruleInsetJunction' | 'ruleInsetStart' | 'ruleOverlap' | 'ruleStyle' | 'ruleVisibilityItems' | 'ruleWidth' | 'scrollAxisLock' | 'scrollBehavior' | 'scrollInitialTarget' | 'scrollMargin' | 'scrollMarginBlock' | 'scrollMarginBlockEnd' | 'scrollMarginBlockStart' | 'scrollMarginBottom' | 'scrollMarginInline' | 'scrollMarginInlineEnd' | 'scrollMarginInlineStart' | 'scrollMarginLeft' | 'scrollMarginRight' | 'scrollMarginTop' | 'scrollMarkerGroup' | 'scrollPadding' | 'scrollPaddingBlock' | 'scrollPaddingBlockEnd' | 'scrollPaddingBlockStart' | 'scrollPaddingBottom' | 'scrollPaddingInline' | 'scrollPaddingInlineEnd' | 'scrollPaddingInlineStart' | 'scrollPaddingLeft' | 'scrollPaddingRight' | 'scrollPaddingTop' | 'scrollSnapAlign' | 'scrollSnapStop' | 'scrollSnapType' | 'scrollTargetGroup' | 'scrollTimeline' | 'scrollTimelineAxis' | 'scrollTimelineName' | 'scrollbarColor' | 'scrollbarGutter' | 'scrollbarWidth' | 'shapeImageThreshold' | 'shapeInside' | 'shapeMargin' | 'shapeOutside' | 'shapePadding' | 'shapeRendering' | 'sliderOrientation' | 'spatialNavigationAction' | 'spatialNavigationContain' | 'spatialNavigationFunction' | 'speak' | 'speakAs' | 'stopColor' | 'stopOpacity' | 'stringSet' | 'stroke' | 'strokeAlign' | 'strokeAlignment' | 'strokeBreak' | 'strokeColor' | 'strokeDashCorner' | 'strokeDashJustify' | 'strokeDashadjust' | 'strokeDasharray' | 'strokeDashcorner' | 'strokeDashoffset' | 'strokeImage' | 'strokeLinecap' | 'strokeLinejoin' | 'strokeMiterlimit' | 'strokeOpacity' | 'strokeOrigin' | 'strokePosition' | 'strokeRepeat' | 'strokeSize' | 'strokeWidth' | 'tabSize' | 'tableLayout' | 'textAlign' | 'textAlignAll' | 'textAlignLast' | 'textAnchor' | 'textAutospace' | 'textBox' | 'textBoxEdge' | 'textBoxTrim' | 'textCombineUpright' | 'textDecoration' | 'textDecorationColor' | 'textDecorationInset' | 'textDecorationLine' | 'textDecorationSkip' | 'textDecorationSkipBox' | 'textDecorationSkipInk' | 'textDecorationSkipSelf' | 'textDecorationSkipSpaces' | 'textDecorationStyle' | 'textDecorationThickness' | 'textEmphasis' | 'textEmphasisColor' | 'textEmphasisPosition' | 'textEmphasisSkip' | 'textEmphasisStyle' | 'textFit' | 'textGroupAlign' | 'textIndent' | 'textJustify' | 'textOrientation' | 'textOverflow' | 'textRendering' | 'textShadow' | 'textSizeAdjust' | 'textSpacing' | 'textSpacingTrim' | 'textTransform' | 'textUnderlineOffset' | 'textUnderlinePosition' | 'textWrap' | 'textWrapMode' | 'textWrapStyle' | 'timelineScope' | 'timelineTrigger' | 'timelineTriggerActivationRange' | 'timelineTriggerActivationRangeEnd' | 'timelineTriggerActivationRangeStart' | 'timelineTriggerActiveRange' | 'timelineTriggerActiveRangeEnd' | 'timelineTriggerActiveRangeStart' | 'timelineTriggerName' | 'timelineTriggerRange' | 'timelineTriggerSource' | 'top' | 'touchAction' | 'transformBox' | 'transformOrigin' | 'transformStyle' | 'transition' | 'transitionBehavior' | 'transitionDelay' | 'transitionDuration' | 'transitionProperty' | 'transitionTimingFunction' | 'translate' | 'triggerScope' | 'unicodeBidi' | 'userSelect' | 'vectorEffect' | 'verticalAlign' | 'viewTimeline' | 'viewTimelineAxis' | 'viewTimelineInset' | 'viewTimelineName' | 'viewTransitionClass' | 'viewTransitionGroup' | 'viewTransitionName' | 'viewTransitionScope' | 'visibility' | 'voiceBalance' | 'voiceDuration' | 'voiceFamily' | 'voicePitch' | 'voiceRange' | 'voiceRate' | 'voiceStress' | 'voiceVolume' | 'whiteSpace' | 'whiteSpaceCollapse' | 'whiteSpaceTrim' | 'widows' | 'willChange' | 'windowDrag' | 'wordBreak' | 'wordSpaceTransform' | 'wordSpacing' | 'wordWrap' | 'wrapAfter' | 'wrapBefore' | 'wrapFlow' | 'wrapInside' | 'wrapThrough' | 'writingMode' | 'zIndex' | 'zoom'

/** The aliases and CSS properties that are styles on every tag. */
export interface AlwaysStyles<in out N extends Names, in out Text> {
  /** Sets `padding`. Tokens come from the theme's `space`. */
  p?: ValueFor<N, 'space', 'padding', Text>
  /** Sets `padding`. Tokens come from the theme's `space`. */
  pad?: ValueFor<N, 'space', 'padding', Text>
  /** Sets `padding-top`. Tokens come from the theme's `space`. */
  pt?: ValueFor<N, 'space', 'paddingTop', Text>
  /** Sets `padding-right`. Tokens come from the theme's `space`. */
  pr?: ValueFor<N, 'space', 'paddingRight', Text>
  /** Sets `padding-bottom`. Tokens come from the theme's `space`. */
  pb?: ValueFor<N, 'space', 'paddingBottom', Text>
  /** Sets `padding-left`. Tokens come from the theme's `space`. */
  pl?: ValueFor<N, 'space', 'paddingLeft', Text>
  /** Sets `padding-inline-start`. Tokens come from the theme's `space`. */
  ps?: ValueFor<N, 'space', 'paddingInlineStart', Text>
  /** Sets `padding-inline-end`. Tokens come from the theme's `space`. */
  pe?: ValueFor<N, 'space', 'paddingInlineEnd', Text>
  /** Sets `padding-left` and `padding-right`. Tokens come from the theme's `space`. */
  px?: ValueFor<N, 'space', 'paddingLeft', Text>
  /** Sets `padding-top` and `padding-bottom`. Tokens come from the theme's `space`. */
  py?: ValueFor<N, 'space', 'paddingTop', Text>
  /** Sets `padding-left` and `padding-right`. Tokens come from the theme's `space`. */
  paddingX?: ValueFor<N, 'space', 'paddingLeft', Text>
  /** Sets `padding-top` and `padding-bottom`. Tokens come from the theme's `space`. */
  paddingY?: ValueFor<N, 'space', 'paddingTop', Text>
  /** Sets `margin`. Tokens come from the theme's `space`. */
  m?: ValueFor<N, 'space', 'margin', Text>
  /** Sets `margin-top`. Tokens come from the theme's `space`. */
  mt?: ValueFor<N, 'space', 'marginTop', Text>
  /** Sets `margin-right`. Tokens come from the theme's `space`. */
  mr?: ValueFor<N, 'space', 'marginRight', Text>
  /** Sets `margin-bottom`. Tokens come from the theme's `space`. */
  mb?: ValueFor<N, 'space', 'marginBottom', Text>
  /** Sets `margin-left`. Tokens come from the theme's `space`. */
  ml?: ValueFor<N, 'space', 'marginLeft', Text>
  /** Sets `margin-inline-start`. Tokens come from the theme's `space`. */
  ms?: ValueFor<N, 'space', 'marginInlineStart', Text>
  /** Sets `margin-inline-end`. Tokens come from the theme's `space`. */
  me?: ValueFor<N, 'space', 'marginInlineEnd', Text>
  /** Sets `margin-left` and `margin-right`. Tokens come from the theme's `space`. */
  mx?: ValueFor<N, 'space', 'marginLeft', Text>
  /** Sets `margin-top` and `margin-bottom`. Tokens come from the theme's `space`. */
  my?: ValueFor<N, 'space', 'marginTop', Text>
  /** Sets `margin-left` and `margin-right`. Tokens come from the theme's `space`. */
  marginX?: ValueFor<N, 'space', 'marginLeft', Text>
  /** Sets `margin-top` and `margin-bottom`. Tokens come from the theme's `space`. */
  marginY?: ValueFor<N, 'space', 'marginTop', Text>
  /** Sets `width`. Tokens come from the theme's `sizes`. */
  w?: ValueFor<N, 'sizes', 'width', Text>
  /** Sets `height`. Tokens come from the theme's `sizes`. */
  h?: ValueFor<N, 'sizes', 'height', Text>
  /** Sets `min-width`. Tokens come from the theme's `sizes`. */
  minW?: ValueFor<N, 'sizes', 'minWidth', Text>
  /** Sets `min-height`. Tokens come from the theme's `sizes`. */
  minH?: ValueFor<N, 'sizes', 'minHeight', Text>
  /** Sets `max-width`. Tokens come from the theme's `sizes`. */
  maxW?: ValueFor<N, 'sizes', 'maxWidth', Text>
  /** Sets `max-height`. Tokens come from the theme's `sizes`. */
  maxH?: ValueFor<N, 'sizes', 'maxHeight', Text>
  /** Sets `width` and `height`. Tokens come from the theme's `sizes`. */
  boxSize?: ValueFor<N, 'sizes', 'width', Text>
  /** Sets `background`. Tokens come from the theme's `colors`. */
  bg?: ValueFor<N, 'colors', 'background', Text>
  /** Sets `background-color`. Tokens come from the theme's `colors`. */
  bgColor?: ValueFor<N, 'colors', 'backgroundColor', Text>
  /** Sets `background-image`. */
  bgImage?: ValueFor<N, null, 'backgroundImage', Text>
  /** Sets `background-size`. */
  bgSize?: ValueFor<N, null, 'backgroundSize', Text>
  /** Sets `background-position`. */
  bgPosition?: ValueFor<N, null, 'backgroundPosition', Text>
  /** Sets `background-repeat`. */
  bgRepeat?: ValueFor<N, null, 'backgroundRepeat', Text>
  /** Sets `border-left` and `border-right`. Tokens come from the theme's `borders`. */
  borderX?: ValueFor<N, 'borders', 'borderLeft', Text>
  /** Sets `border-top` and `border-bottom`. Tokens come from the theme's `borders`. */
  borderY?: ValueFor<N, 'borders', 'borderTop', Text>
  /** Sets `border-radius`. Tokens come from the theme's `radii`. */
  rounded?: ValueFor<N, 'radii', 'borderRadius', Text>
  /** Sets `box-shadow`. Tokens come from the theme's `shadows`. */
  shadow?: ValueFor<N, 'shadows', 'boxShadow', Text>
  /** Sets `position`. */
  pos?: ValueFor<N, null, 'position', Text>
  /** Sets `flex-direction`. */
  flexDir?: ValueFor<N, null, 'flexDirection', Text>
  /** Sets `-webkit-align-content`. */
  WebkitAlignContent?: ValueFor<N, null, 'WebkitAlignContent', Text>
  /** Sets `-webkit-align-items`. */
  WebkitAlignItems?: ValueFor<N, null, 'WebkitAlignItems', Text>
  /** Sets `-webkit-align-self`. */
  WebkitAlignSelf?: ValueFor<N, null, 'WebkitAlignSelf', Text>
  /** Sets `-webkit-animation`. Tokens come from the theme's `keyframes`. */
  WebkitAnimation?: ValueFor<N, 'keyframes', 'WebkitAnimation', Text>
  /** Sets `-webkit-animation-delay`. Tokens come from the theme's `durations`. */
  WebkitAnimationDelay?: ValueFor<N, 'durations', 'WebkitAnimationDelay', Text>
  /** Sets `-webkit-animation-direction`. */
  WebkitAnimationDirection?: ValueFor<N, null, 'WebkitAnimationDirection', Text>
  /** Sets `-webkit-animation-duration`. Tokens come from the theme's `durations`. */
  WebkitAnimationDuration?: ValueFor<N, 'durations', 'WebkitAnimationDuration', Text>
  /** Sets `-webkit-animation-fill-mode`. */
  WebkitAnimationFillMode?: ValueFor<N, null, 'WebkitAnimationFillMode', Text>
  /** Sets `-webkit-animation-iteration-count`. */
  WebkitAnimationIterationCount?: ValueFor<N, null, 'WebkitAnimationIterationCount', Text>
  /** Sets `-webkit-animation-name`. Tokens come from the theme's `keyframes`. */
  WebkitAnimationName?: ValueFor<N, 'keyframes', 'WebkitAnimationName', Text>
  /** Sets `-webkit-animation-play-state`. */
  WebkitAnimationPlayState?: ValueFor<N, null, 'WebkitAnimationPlayState', Text>
  /** Sets `-webkit-animation-timing-function`. Tokens come from the theme's `easings`. */
  WebkitAnimationTimingFunction?: ValueFor<N, 'easings', 'WebkitAnimationTimingFunction', Text>
  /** Sets `-webkit-appearance`. */
  WebkitAppearance?: ValueFor<N, null, 'WebkitAppearance', Text>
  /** Sets `-webkit-backface-visibility`. */
  WebkitBackfaceVisibility?: ValueFor<N, null, 'WebkitBackfaceVisibility', Text>
  /** Sets `-webkit-background-clip`. */
  WebkitBackgroundClip?: ValueFor<N, null, 'WebkitBackgroundClip', Text>
  /** Sets `-webkit-background-origin`. */
  WebkitBackgroundOrigin?: ValueFor<N, null, 'WebkitBackgroundOrigin', Text>
  /** Sets `-webkit-background-size`. */
  WebkitBackgroundSize?: ValueFor<N, null, 'WebkitBackgroundSize', Text>
  /** Sets `-webkit-border-bottom-left-radius`. Tokens come from the theme's `radii`. */
  WebkitBorderBottomLeftRadius?: ValueFor<N, 'radii', 'WebkitBorderBottomLeftRadius', Text>
  /** Sets `-webkit-border-bottom-right-radius`. Tokens come from the theme's `radii`. */
  WebkitBorderBottomRightRadius?: ValueFor<N, 'radii', 'WebkitBorderBottomRightRadius', Text>
  /** Sets `-webkit-border-radius`. Tokens come from the theme's `radii`. */
  WebkitBorderRadius?: ValueFor<N, 'radii', 'WebkitBorderRadius', Text>
  /** Sets `-webkit-border-top-left-radius`. Tokens come from the theme's `radii`. */
  WebkitBorderTopLeftRadius?: ValueFor<N, 'radii', 'WebkitBorderTopLeftRadius', Text>
  /** Sets `-webkit-border-top-right-radius`. Tokens come from the theme's `radii`. */
  WebkitBorderTopRightRadius?: ValueFor<N, 'radii', 'WebkitBorderTopRightRadius', Text>
  /** Sets `-webkit-box-align`. */
  WebkitBoxAlign?: ValueFor<N, null, 'WebkitBoxAlign', Text>
  /** Sets `-webkit-box-flex`. */
  WebkitBoxFlex?: ValueFor<N, null, 'WebkitBoxFlex', Text>
  /** Sets `-webkit-box-ordinal-group`. */
  WebkitBoxOrdinalGroup?: ValueFor<N, null, 'WebkitBoxOrdinalGroup', Text>
  /** Sets `-webkit-box-orient`. */
  WebkitBoxOrient?: ValueFor<N, null, 'WebkitBoxOrient', Text>
  /** Sets `-webkit-box-pack`. */
  WebkitBoxPack?: ValueFor<N, null, 'WebkitBoxPack', Text>
  /** Sets `-webkit-box-shadow`. Tokens come from the theme's `shadows`. */
  WebkitBoxShadow?: ValueFor<N, 'shadows', 'WebkitBoxShadow', Text>
  /** Sets `-webkit-box-sizing`. */
  WebkitBoxSizing?: ValueFor<N, null, 'WebkitBoxSizing', Text>
  /** Sets `-webkit-filter`. */
  WebkitFilter?: ValueFor<N, null, 'WebkitFilter', Text>
  /** Sets `-webkit-flex`. */
  WebkitFlex?: ValueFor<N, null, 'WebkitFlex', Text>
  /** Sets `-webkit-flex-basis`. Tokens come from the theme's `sizes`. */
  WebkitFlexBasis?: ValueFor<N, 'sizes', 'WebkitFlexBasis', Text>
  /** Sets `-webkit-flex-direction`. */
  WebkitFlexDirection?: ValueFor<N, null, 'WebkitFlexDirection', Text>
  /** Sets `-webkit-flex-flow`. */
  WebkitFlexFlow?: ValueFor<N, null, 'WebkitFlexFlow', Text>
  /** Sets `-webkit-flex-grow`. */
  WebkitFlexGrow?: ValueFor<N, null, 'WebkitFlexGrow', Text>
  /** Sets `-webkit-flex-shrink`. */
  WebkitFlexShrink?: ValueFor<N, null, 'WebkitFlexShrink', Text>
  /** Sets `-webkit-flex-wrap`. */
  WebkitFlexWrap?: ValueFor<N, null, 'WebkitFlexWrap', Text>
  /** Sets `-webkit-justify-content`. */
  WebkitJustifyContent?: ValueFor<N, null, 'WebkitJustifyContent', Text>
  /** Sets `-webkit-line-clamp`. */
  WebkitLineClamp?: ValueFor<N, null, 'WebkitLineClamp', Text>
  /** Sets `-webkit-mask`. */
  WebkitMask?: ValueFor<N, null, 'WebkitMask', Text>
  /** Sets `-webkit-mask-box-image`. */
  WebkitMaskBoxImage?: ValueFor<N, null, 'WebkitMaskBoxImage', Text>
  /** Sets `-webkit-mask-box-image-outset`. */
  WebkitMaskBoxImageOutset?: ValueFor<N, null, 'WebkitMaskBoxImageOutset', Text>
  /** Sets `-webkit-mask-box-image-repeat`. */
  WebkitMaskBoxImageRepeat?: ValueFor<N, null, 'WebkitMaskBoxImageRepeat', Text>
  /** Sets `-webkit-mask-box-image-slice`. */
  WebkitMaskBoxImageSlice?: ValueFor<N, null, 'WebkitMaskBoxImageSlice', Text>
  /** Sets `-webkit-mask-box-image-source`. */
  WebkitMaskBoxImageSource?: ValueFor<N, null, 'WebkitMaskBoxImageSource', Text>
  /** Sets `-webkit-mask-box-image-width`. */
  WebkitMaskBoxImageWidth?: ValueFor<N, null, 'WebkitMaskBoxImageWidth', Text>
  /** Sets `-webkit-mask-clip`. */
  WebkitMaskClip?: ValueFor<N, null, 'WebkitMaskClip', Text>
  /** Sets `-webkit-mask-composite`. */
  WebkitMaskComposite?: ValueFor<N, null, 'WebkitMaskComposite', Text>
  /** Sets `-webkit-mask-image`. */
  WebkitMaskImage?: ValueFor<N, null, 'WebkitMaskImage', Text>
  /** Sets `-webkit-mask-origin`. */
  WebkitMaskOrigin?: ValueFor<N, null, 'WebkitMaskOrigin', Text>
  /** Sets `-webkit-mask-position`. */
  WebkitMaskPosition?: ValueFor<N, null, 'WebkitMaskPosition', Text>
  /** Sets `-webkit-mask-repeat`. */
  WebkitMaskRepeat?: ValueFor<N, null, 'WebkitMaskRepeat', Text>
  /** Sets `-webkit-mask-size`. */
  WebkitMaskSize?: ValueFor<N, null, 'WebkitMaskSize', Text>
  /** Sets `-webkit-order`. */
  WebkitOrder?: ValueFor<N, null, 'WebkitOrder', Text>
  /** Sets `-webkit-perspective`. */
  WebkitPerspective?: ValueFor<N, null, 'WebkitPerspective', Text>
  /** Sets `-webkit-perspective-origin`. */
  WebkitPerspectiveOrigin?: ValueFor<N, null, 'WebkitPerspectiveOrigin', Text>
  /** Sets `-webkit-text-fill-color`. Tokens come from the theme's `colors`. */
  WebkitTextFillColor?: ValueFor<N, 'colors', 'WebkitTextFillColor', Text>
  /** Sets `-webkit-text-size-adjust`. */
  WebkitTextSizeAdjust?: ValueFor<N, null, 'WebkitTextSizeAdjust', Text>
  /** Sets `-webkit-text-stroke`. */
  WebkitTextStroke?: ValueFor<N, null, 'WebkitTextStroke', Text>
  /** Sets `-webkit-text-stroke-color`. Tokens come from the theme's `colors`. */
  WebkitTextStrokeColor?: ValueFor<N, 'colors', 'WebkitTextStrokeColor', Text>
  /** Sets `-webkit-text-stroke-width`. */
  WebkitTextStrokeWidth?: ValueFor<N, null, 'WebkitTextStrokeWidth', Text>
  /** Sets `-webkit-transform`. */
  WebkitTransform?: ValueFor<N, null, 'WebkitTransform', Text>
  /** Sets `-webkit-transform-origin`. */
  WebkitTransformOrigin?: ValueFor<N, null, 'WebkitTransformOrigin', Text>
  /** Sets `-webkit-transform-style`. */
  WebkitTransformStyle?: ValueFor<N, null, 'WebkitTransformStyle', Text>
  /** Sets `-webkit-transition`. Tokens come from the theme's `transitions`. */
  WebkitTransition?: ValueFor<N, 'transitions', 'WebkitTransition', Text>
  /** Sets `-webkit-transition-delay`. Tokens come from the theme's `durations`. */
  WebkitTransitionDelay?: ValueFor<N, 'durations', 'WebkitTransitionDelay', Text>
  /** Sets `-webkit-transition-duration`. Tokens come from the theme's `durations`. */
  WebkitTransitionDuration?: ValueFor<N, 'durations', 'WebkitTransitionDuration', Text>
  /** Sets `-webkit-transition-property`. */
  WebkitTransitionProperty?: ValueFor<N, null, 'WebkitTransitionProperty', Text>
  /** Sets `-webkit-transition-timing-function`. Tokens come from the theme's `easings`. */
  WebkitTransitionTimingFunction?: ValueFor<N, 'easings', 'WebkitTransitionTimingFunction', Text>
  /** Sets `-webkit-user-select`. */
  WebkitUserSelect?: ValueFor<N, null, 'WebkitUserSelect', Text>
  /** Sets `accent-color`. Tokens come from the theme's `colors`. */
  accentColor?: ValueFor<N, 'colors', 'accentColor', Text>
  /** Sets `align-content`. */
  alignContent?: ValueFor<N, null, 'alignContent', Text>
  /** Sets `align-items`. */
  alignItems?: ValueFor<N, null, 'alignItems', Text>
  /** Sets `align-self`. */
  alignSelf?: ValueFor<N, null, 'alignSelf', Text>
  /** Sets `alignment-baseline`. */
  alignmentBaseline?: ValueFor<N, null, 'alignmentBaseline', Text>
  /** Sets `all`. */
  all?: ValueFor<N, null, 'all', Text>
  /** Sets `anchor-name`. */
  anchorName?: ValueFor<N, null, 'anchorName', Text>
  /** Sets `anchor-scope`. */
  anchorScope?: ValueFor<N, null, 'anchorScope', Text>
  /** Sets `animation`. Tokens come from the theme's `keyframes`. */
  animation?: ValueFor<N, 'keyframes', 'animation', Text>
  /** Sets `animation-composition`. */
  animationComposition?: ValueFor<N, null, 'animationComposition', Text>
  /** Sets `animation-delay`. Tokens come from the theme's `durations`. */
  animationDelay?: ValueFor<N, 'durations', 'animationDelay', Text>
  /** Sets `animation-delay-end`. */
  animationDelayEnd?: ValueFor<N, null, 'animationDelayEnd', Text>
  /** Sets `animation-delay-start`. */
  animationDelayStart?: ValueFor<N, null, 'animationDelayStart', Text>
  /** Sets `animation-direction`. */
  animationDirection?: ValueFor<N, null, 'animationDirection', Text>
  /** Sets `animation-duration`. Tokens come from the theme's `durations`. */
  animationDuration?: ValueFor<N, 'durations', 'animationDuration', Text>
  /** Sets `animation-fill-mode`. */
  animationFillMode?: ValueFor<N, null, 'animationFillMode', Text>
  /** Sets `animation-iteration-count`. */
  animationIterationCount?: ValueFor<N, null, 'animationIterationCount', Text>
  /** Sets `animation-name`. Tokens come from the theme's `keyframes`. */
  animationName?: ValueFor<N, 'keyframes', 'animationName', Text>
  /** Sets `animation-play-state`. */
  animationPlayState?: ValueFor<N, null, 'animationPlayState', Text>
  /** Sets `animation-range`. */
  animationRange?: ValueFor<N, null, 'animationRange', Text>
  /** Sets `animation-range-center`. */
  animationRangeCenter?: ValueFor<N, null, 'animationRangeCenter', Text>
  /** Sets `animation-range-end`. */
  animationRangeEnd?: ValueFor<N, null, 'animationRangeEnd', Text>
  /** Sets `animation-range-start`. */
  animationRangeStart?: ValueFor<N, null, 'animationRangeStart', Text>
  /** Sets `animation-timeline`. */
  animationTimeline?: ValueFor<N, null, 'animationTimeline', Text>
  /** Sets `animation-timing-function`. Tokens come from the theme's `easings`. */
  animationTimingFunction?: ValueFor<N, 'easings', 'animationTimingFunction', Text>
  /** Sets `animation-trigger`. */
  animationTrigger?: ValueFor<N, null, 'animationTrigger', Text>
  /** Sets `appearance`. */
  appearance?: ValueFor<N, null, 'appearance', Text>
  /** Sets `aspect-ratio`. */
  aspectRatio?: ValueFor<N, null, 'aspectRatio', Text>
  /** Sets `backdrop-filter`. */
  backdropFilter?: ValueFor<N, null, 'backdropFilter', Text>
  /** Sets `backface-visibility`. */
  backfaceVisibility?: ValueFor<N, null, 'backfaceVisibility', Text>
  /** Sets `background`. Tokens come from the theme's `colors`. */
  background?: ValueFor<N, 'colors', 'background', Text>
  /** Sets `background-attachment`. */
  backgroundAttachment?: ValueFor<N, null, 'backgroundAttachment', Text>
  /** Sets `background-blend-mode`. */
  backgroundBlendMode?: ValueFor<N, null, 'backgroundBlendMode', Text>
  /** Sets `background-clip`. */
  backgroundClip?: ValueFor<N, null, 'backgroundClip', Text>
  /** Sets `background-color`. Tokens come from the theme's `colors`. */
  backgroundColor?: ValueFor<N, 'colors', 'backgroundColor', Text>
  /** Sets `background-image`. */
  backgroundImage?: ValueFor<N, null, 'backgroundImage', Text>
  /** Sets `background-origin`. */
  backgroundOrigin?: ValueFor<N, null, 'backgroundOrigin', Text>
  /** Sets `background-position`. */
  backgroundPosition?: ValueFor<N, null, 'backgroundPosition', Text>
  /** Sets `background-position-block`. */
  backgroundPositionBlock?: ValueFor<N, null, 'backgroundPositionBlock', Text>
  /** Sets `background-position-inline`. */
  backgroundPositionInline?: ValueFor<N, null, 'backgroundPositionInline', Text>
  /** Sets `background-position-x`. */
  backgroundPositionX?: ValueFor<N, null, 'backgroundPositionX', Text>
  /** Sets `background-position-y`. */
  backgroundPositionY?: ValueFor<N, null, 'backgroundPositionY', Text>
  /** Sets `background-repeat`. */
  backgroundRepeat?: ValueFor<N, null, 'backgroundRepeat', Text>
  /** Sets `background-repeat-block`. */
  backgroundRepeatBlock?: ValueFor<N, null, 'backgroundRepeatBlock', Text>
  /** Sets `background-repeat-inline`. */
  backgroundRepeatInline?: ValueFor<N, null, 'backgroundRepeatInline', Text>
  /** Sets `background-repeat-x`. */
  backgroundRepeatX?: ValueFor<N, null, 'backgroundRepeatX', Text>
  /** Sets `background-repeat-y`. */
  backgroundRepeatY?: ValueFor<N, null, 'backgroundRepeatY', Text>
  /** Sets `background-size`. */
  backgroundSize?: ValueFor<N, null, 'backgroundSize', Text>
  /** Sets `background-tbd`. */
  backgroundTbd?: ValueFor<N, null, 'backgroundTbd', Text>
  /** Sets `baseline-shift`. */
  baselineShift?: ValueFor<N, null, 'baselineShift', Text>
  /** Sets `baseline-source`. */
  baselineSource?: ValueFor<N, null, 'baselineSource', Text>
  /** Sets `block-ellipsis`. */
  blockEllipsis?: ValueFor<N, null, 'blockEllipsis', Text>
  /** Sets `block-size`. Tokens come from the theme's `sizes`. */
  blockSize?: ValueFor<N, 'sizes', 'blockSize', Text>
  /** Sets `block-step`. */
  blockStep?: ValueFor<N, null, 'blockStep', Text>
  /** Sets `block-step-align`. */
  blockStepAlign?: ValueFor<N, null, 'blockStepAlign', Text>
  /** Sets `block-step-insert`. */
  blockStepInsert?: ValueFor<N, null, 'blockStepInsert', Text>
  /** Sets `block-step-round`. */
  blockStepRound?: ValueFor<N, null, 'blockStepRound', Text>
  /** Sets `block-step-size`. */
  blockStepSize?: ValueFor<N, null, 'blockStepSize', Text>
  /** Sets `bookmark-label`. */
  bookmarkLabel?: ValueFor<N, null, 'bookmarkLabel', Text>
  /** Sets `bookmark-level`. */
  bookmarkLevel?: ValueFor<N, null, 'bookmarkLevel', Text>
  /** Sets `bookmark-state`. */
  bookmarkState?: ValueFor<N, null, 'bookmarkState', Text>
  /** Sets `border`. Tokens come from the theme's `borders`. */
  border?: ValueFor<N, 'borders', 'border', Text>
  /** Sets `border-block`. Tokens come from the theme's `borders`. */
  borderBlock?: ValueFor<N, 'borders', 'borderBlock', Text>
  /** Sets `border-block-clip`. */
  borderBlockClip?: ValueFor<N, null, 'borderBlockClip', Text>
  /** Sets `border-block-color`. Tokens come from the theme's `colors`. */
  borderBlockColor?: ValueFor<N, 'colors', 'borderBlockColor', Text>
  /** Sets `border-block-end`. Tokens come from the theme's `borders`. */
  borderBlockEnd?: ValueFor<N, 'borders', 'borderBlockEnd', Text>
  /** Sets `border-block-end-clip`. */
  borderBlockEndClip?: ValueFor<N, null, 'borderBlockEndClip', Text>
  /** Sets `border-block-end-color`. Tokens come from the theme's `colors`. */
  borderBlockEndColor?: ValueFor<N, 'colors', 'borderBlockEndColor', Text>
  /** Sets `border-block-end-radius`. Tokens come from the theme's `radii`. */
  borderBlockEndRadius?: ValueFor<N, 'radii', 'borderBlockEndRadius', Text>
  /** Sets `border-block-end-style`. Tokens come from the theme's `borderStyles`. */
  borderBlockEndStyle?: ValueFor<N, 'borderStyles', 'borderBlockEndStyle', Text>
  /** Sets `border-block-end-width`. Tokens come from the theme's `borderWidths`. */
  borderBlockEndWidth?: ValueFor<N, 'borderWidths', 'borderBlockEndWidth', Text>
  /** Sets `border-block-start`. Tokens come from the theme's `borders`. */
  borderBlockStart?: ValueFor<N, 'borders', 'borderBlockStart', Text>
  /** Sets `border-block-start-clip`. */
  borderBlockStartClip?: ValueFor<N, null, 'borderBlockStartClip', Text>
  /** Sets `border-block-start-color`. Tokens come from the theme's `colors`. */
  borderBlockStartColor?: ValueFor<N, 'colors', 'borderBlockStartColor', Text>
  /** Sets `border-block-start-radius`. Tokens come from the theme's `radii`. */
  borderBlockStartRadius?: ValueFor<N, 'radii', 'borderBlockStartRadius', Text>
  /** Sets `border-block-start-style`. Tokens come from the theme's `borderStyles`. */
  borderBlockStartStyle?: ValueFor<N, 'borderStyles', 'borderBlockStartStyle', Text>
  /** Sets `border-block-start-width`. Tokens come from the theme's `borderWidths`. */
  borderBlockStartWidth?: ValueFor<N, 'borderWidths', 'borderBlockStartWidth', Text>
  /** Sets `border-block-style`. Tokens come from the theme's `borderStyles`. */
  borderBlockStyle?: ValueFor<N, 'borderStyles', 'borderBlockStyle', Text>
  /** Sets `border-block-width`. Tokens come from the theme's `borderWidths`. */
  borderBlockWidth?: ValueFor<N, 'borderWidths', 'borderBlockWidth', Text>
  /** Sets `border-bottom`. Tokens come from the theme's `borders`. */
  borderBottom?: ValueFor<N, 'borders', 'borderBottom', Text>
  /** Sets `border-bottom-clip`. */
  borderBottomClip?: ValueFor<N, null, 'borderBottomClip', Text>
  /** Sets `border-bottom-color`. Tokens come from the theme's `colors`. */
  borderBottomColor?: ValueFor<N, 'colors', 'borderBottomColor', Text>
  /** Sets `border-bottom-left-radius`. Tokens come from the theme's `radii`. */
  borderBottomLeftRadius?: ValueFor<N, 'radii', 'borderBottomLeftRadius', Text>
  /** Sets `border-bottom-radius`. Tokens come from the theme's `radii`. */
  borderBottomRadius?: ValueFor<N, 'radii', 'borderBottomRadius', Text>
  /** Sets `border-bottom-right-radius`. Tokens come from the theme's `radii`. */
  borderBottomRightRadius?: ValueFor<N, 'radii', 'borderBottomRightRadius', Text>
  /** Sets `border-bottom-style`. Tokens come from the theme's `borderStyles`. */
  borderBottomStyle?: ValueFor<N, 'borderStyles', 'borderBottomStyle', Text>
  /** Sets `border-bottom-width`. Tokens come from the theme's `borderWidths`. */
  borderBottomWidth?: ValueFor<N, 'borderWidths', 'borderBottomWidth', Text>
  /** Sets `border-boundary`. */
  borderBoundary?: ValueFor<N, null, 'borderBoundary', Text>
  /** Sets `border-clip`. */
  borderClip?: ValueFor<N, null, 'borderClip', Text>
  /** Sets `border-collapse`. */
  borderCollapse?: ValueFor<N, null, 'borderCollapse', Text>
  /** Sets `border-color`. Tokens come from the theme's `colors`. */
  borderColor?: ValueFor<N, 'colors', 'borderColor', Text>
  /** Sets `border-end-end-radius`. Tokens come from the theme's `radii`. */
  borderEndEndRadius?: ValueFor<N, 'radii', 'borderEndEndRadius', Text>
  /** Sets `border-end-start-radius`. Tokens come from the theme's `radii`. */
  borderEndStartRadius?: ValueFor<N, 'radii', 'borderEndStartRadius', Text>
  /** Sets `border-image`. */
  borderImage?: ValueFor<N, null, 'borderImage', Text>
  /** Sets `border-image-outset`. */
  borderImageOutset?: ValueFor<N, null, 'borderImageOutset', Text>
  /** Sets `border-image-repeat`. */
  borderImageRepeat?: ValueFor<N, null, 'borderImageRepeat', Text>
  /** Sets `border-image-slice`. */
  borderImageSlice?: ValueFor<N, null, 'borderImageSlice', Text>
  /** Sets `border-image-source`. */
  borderImageSource?: ValueFor<N, null, 'borderImageSource', Text>
  /** Sets `border-image-width`. */
  borderImageWidth?: ValueFor<N, null, 'borderImageWidth', Text>
  /** Sets `border-inline`. Tokens come from the theme's `borders`. */
  borderInline?: ValueFor<N, 'borders', 'borderInline', Text>
  /** Sets `border-inline-clip`. */
  borderInlineClip?: ValueFor<N, null, 'borderInlineClip', Text>
  /** Sets `border-inline-color`. Tokens come from the theme's `colors`. */
  borderInlineColor?: ValueFor<N, 'colors', 'borderInlineColor', Text>
  /** Sets `border-inline-end`. Tokens come from the theme's `borders`. */
  borderInlineEnd?: ValueFor<N, 'borders', 'borderInlineEnd', Text>
  /** Sets `border-inline-end-clip`. */
  borderInlineEndClip?: ValueFor<N, null, 'borderInlineEndClip', Text>
  /** Sets `border-inline-end-color`. Tokens come from the theme's `colors`. */
  borderInlineEndColor?: ValueFor<N, 'colors', 'borderInlineEndColor', Text>
  /** Sets `border-inline-end-radius`. Tokens come from the theme's `radii`. */
  borderInlineEndRadius?: ValueFor<N, 'radii', 'borderInlineEndRadius', Text>
  /** Sets `border-inline-end-style`. Tokens come from the theme's `borderStyles`. */
  borderInlineEndStyle?: ValueFor<N, 'borderStyles', 'borderInlineEndStyle', Text>
  /** Sets `border-inline-end-width`. Tokens come from the theme's `borderWidths`. */
  borderInlineEndWidth?: ValueFor<N, 'borderWidths', 'borderInlineEndWidth', Text>
  /** Sets `border-inline-start`. Tokens come from the theme's `borders`. */
  borderInlineStart?: ValueFor<N, 'borders', 'borderInlineStart', Text>
  /** Sets `border-inline-start-clip`. */
  borderInlineStartClip?: ValueFor<N, null, 'borderInlineStartClip', Text>
  /** Sets `border-inline-start-color`. Tokens come from the theme's `colors`. */
  borderInlineStartColor?: ValueFor<N, 'colors', 'borderInlineStartColor', Text>
  /** Sets `border-inline-start-radius`. Tokens come from the theme's `radii`. */
  borderInlineStartRadius?: ValueFor<N, 'radii', 'borderInlineStartRadius', Text>
  /** Sets `border-inline-start-style`. Tokens come from the theme's `borderStyles`. */
  borderInlineStartStyle?: ValueFor<N, 'borderStyles', 'borderInlineStartStyle', Text>
  /** Sets `border-inline-start-width`. Tokens come from the theme's `borderWidths`. */
  borderInlineStartWidth?: ValueFor<N, 'borderWidths', 'borderInlineStartWidth', Text>
  /** Sets `border-inline-style`. Tokens come from the theme's `borderStyles`. */
  borderInlineStyle?: ValueFor<N, 'borderStyles', 'borderInlineStyle', Text>
  /** Sets `border-inline-width`. Tokens come from the theme's `borderWidths`. */
  borderInlineWidth?: ValueFor<N, 'borderWidths', 'borderInlineWidth', Text>
  /** Sets `border-left`. Tokens come from the theme's `borders`. */
  borderLeft?: ValueFor<N, 'borders', 'borderLeft', Text>
  /** Sets `border-left-clip`. */
  borderLeftClip?: ValueFor<N, null, 'borderLeftClip', Text>
  /** Sets `border-left-color`. Tokens come from the theme's `colors`. */
  borderLeftColor?: ValueFor<N, 'colors', 'borderLeftColor', Text>
  /** Sets `border-left-radius`. Tokens come from the theme's `radii`. */
  borderLeftRadius?: ValueFor<N, 'radii', 'borderLeftRadius', Text>
  /** Sets `border-left-style`. Tokens come from the theme's `borderStyles`. */
  borderLeftStyle?: ValueFor<N, 'borderStyles', 'borderLeftStyle', Text>
  /** Sets `border-left-width`. Tokens come from the theme's `borderWidths`. */
  borderLeftWidth?: ValueFor<N, 'borderWidths', 'borderLeftWidth', Text>
  /** Sets `border-limit`. */
  borderLimit?: ValueFor<N, null, 'borderLimit', Text>
  /** Sets `border-radius`. Tokens come from the theme's `radii`. */
  borderRadius?: ValueFor<N, 'radii', 'borderRadius', Text>
  /** Sets `border-right`. Tokens come from the theme's `borders`. */
  borderRight?: ValueFor<N, 'borders', 'borderRight', Text>
  /** Sets `border-right-clip`. */
  borderRightClip?: ValueFor<N, null, 'borderRightClip', Text>
  /** Sets `border-right-color`. Tokens come from the theme's `colors`. */
  borderRightColor?: ValueFor<N, 'colors', 'borderRightColor', Text>
  /** Sets `border-right-radius`. Tokens come from the theme's `radii`. */
  borderRightRadius?: ValueFor<N, 'radii', 'borderRightRadius', Text>
  /** Sets `border-right-style`. Tokens come from the theme's `borderStyles`. */
  borderRightStyle?: ValueFor<N, 'borderStyles', 'borderRightStyle', Text>
  /** Sets `border-right-width`. Tokens come from the theme's `borderWidths`. */
  borderRightWidth?: ValueFor<N, 'borderWidths', 'borderRightWidth', Text>
  /** Sets `border-shape`. */
  borderShape?: ValueFor<N, null, 'borderShape', Text>
  /** Sets `border-spacing`. Tokens come from the theme's `space`. */
  borderSpacing?: ValueFor<N, 'space', 'borderSpacing', Text>
  /** Sets `border-start-end-radius`. Tokens come from the theme's `radii`. */
  borderStartEndRadius?: ValueFor<N, 'radii', 'borderStartEndRadius', Text>
  /** Sets `border-start-start-radius`. Tokens come from the theme's `radii`. */
  borderStartStartRadius?: ValueFor<N, 'radii', 'borderStartStartRadius', Text>
  /** Sets `border-style`. Tokens come from the theme's `borderStyles`. */
  borderStyle?: ValueFor<N, 'borderStyles', 'borderStyle', Text>
  /** Sets `border-top`. Tokens come from the theme's `borders`. */
  borderTop?: ValueFor<N, 'borders', 'borderTop', Text>
  /** Sets `border-top-clip`. */
  borderTopClip?: ValueFor<N, null, 'borderTopClip', Text>
  /** Sets `border-top-color`. Tokens come from the theme's `colors`. */
  borderTopColor?: ValueFor<N, 'colors', 'borderTopColor', Text>
  /** Sets `border-top-left-radius`. Tokens come from the theme's `radii`. */
  borderTopLeftRadius?: ValueFor<N, 'radii', 'borderTopLeftRadius', Text>
  /** Sets `border-top-radius`. Tokens come from the theme's `radii`. */
  borderTopRadius?: ValueFor<N, 'radii', 'borderTopRadius', Text>
  /** Sets `border-top-right-radius`. Tokens come from the theme's `radii`. */
  borderTopRightRadius?: ValueFor<N, 'radii', 'borderTopRightRadius', Text>
  /** Sets `border-top-style`. Tokens come from the theme's `borderStyles`. */
  borderTopStyle?: ValueFor<N, 'borderStyles', 'borderTopStyle', Text>
  /** Sets `border-top-width`. Tokens come from the theme's `borderWidths`. */
  borderTopWidth?: ValueFor<N, 'borderWidths', 'borderTopWidth', Text>
  /** Sets `border-width`. Tokens come from the theme's `borderWidths`. */
  borderWidth?: ValueFor<N, 'borderWidths', 'borderWidth', Text>
  /** Sets `bottom`. Tokens come from the theme's `space`. */
  bottom?: ValueFor<N, 'space', 'bottom', Text>
  /** Sets `box-decoration-break`. */
  boxDecorationBreak?: ValueFor<N, null, 'boxDecorationBreak', Text>
  /** Sets `box-shadow`. Tokens come from the theme's `shadows`. */
  boxShadow?: ValueFor<N, 'shadows', 'boxShadow', Text>
  /** Sets `box-shadow-blur`. */
  boxShadowBlur?: ValueFor<N, null, 'boxShadowBlur', Text>
  /** Sets `box-shadow-color`. Tokens come from the theme's `colors`. */
  boxShadowColor?: ValueFor<N, 'colors', 'boxShadowColor', Text>
  /** Sets `box-shadow-offset`. */
  boxShadowOffset?: ValueFor<N, null, 'boxShadowOffset', Text>
  /** Sets `box-shadow-position`. */
  boxShadowPosition?: ValueFor<N, null, 'boxShadowPosition', Text>
  /** Sets `box-shadow-spread`. */
  boxShadowSpread?: ValueFor<N, null, 'boxShadowSpread', Text>
  /** Sets `box-sizing`. */
  boxSizing?: ValueFor<N, null, 'boxSizing', Text>
  /** Sets `box-snap`. */
  boxSnap?: ValueFor<N, null, 'boxSnap', Text>
  /** Sets `break-after`. */
  breakAfter?: ValueFor<N, null, 'breakAfter', Text>
  /** Sets `break-before`. */
  breakBefore?: ValueFor<N, null, 'breakBefore', Text>
  /** Sets `break-inside`. */
  breakInside?: ValueFor<N, null, 'breakInside', Text>
  /** Sets `caption-side`. */
  captionSide?: ValueFor<N, null, 'captionSide', Text>
  /** Sets `caret`. */
  caret?: ValueFor<N, null, 'caret', Text>
  /** Sets `caret-animation`. */
  caretAnimation?: ValueFor<N, null, 'caretAnimation', Text>
  /** Sets `caret-color`. Tokens come from the theme's `colors`. */
  caretColor?: ValueFor<N, 'colors', 'caretColor', Text>
  /** Sets `caret-shape`. */
  caretShape?: ValueFor<N, null, 'caretShape', Text>
  /** Sets `clear`. */
  clear?: ValueFor<N, null, 'clear', Text>
  /** Sets `clip`. */
  clip?: ValueFor<N, null, 'clip', Text>
  /** Sets `clip-path`. */
  clipPath?: ValueFor<N, null, 'clipPath', Text>
  /** Sets `clip-rule`. */
  clipRule?: ValueFor<N, null, 'clipRule', Text>
  /** Sets `color-adjust`. */
  colorAdjust?: ValueFor<N, null, 'colorAdjust', Text>
  /** Sets `color-interpolation`. */
  colorInterpolation?: ValueFor<N, null, 'colorInterpolation', Text>
  /** Sets `color-interpolation-filters`. */
  colorInterpolationFilters?: ValueFor<N, null, 'colorInterpolationFilters', Text>
  /** Sets `color-scheme`. */
  colorScheme?: ValueFor<N, null, 'colorScheme', Text>
  /** Sets `column-count`. */
  columnCount?: ValueFor<N, null, 'columnCount', Text>
  /** Sets `column-fill`. */
  columnFill?: ValueFor<N, null, 'columnFill', Text>
  /** Sets `column-gap`. Tokens come from the theme's `space`. */
  columnGap?: ValueFor<N, 'space', 'columnGap', Text>
  /** Sets `column-height`. */
  columnHeight?: ValueFor<N, null, 'columnHeight', Text>
  /** Sets `column-rule`. */
  columnRule?: ValueFor<N, null, 'columnRule', Text>
  /** Sets `column-rule-break`. */
  columnRuleBreak?: ValueFor<N, null, 'columnRuleBreak', Text>
  /** Sets `column-rule-color`. Tokens come from the theme's `colors`. */
  columnRuleColor?: ValueFor<N, 'colors', 'columnRuleColor', Text>
  /** Sets `column-rule-inset`. */
  columnRuleInset?: ValueFor<N, null, 'columnRuleInset', Text>
  /** Sets `column-rule-inset-cap`. */
  columnRuleInsetCap?: ValueFor<N, null, 'columnRuleInsetCap', Text>
  /** Sets `column-rule-inset-cap-end`. */
  columnRuleInsetCapEnd?: ValueFor<N, null, 'columnRuleInsetCapEnd', Text>
  /** Sets `column-rule-inset-cap-start`. */
  columnRuleInsetCapStart?: ValueFor<N, null, 'columnRuleInsetCapStart', Text>
  /** Sets `column-rule-inset-end`. */
  columnRuleInsetEnd?: ValueFor<N, null, 'columnRuleInsetEnd', Text>
  /** Sets `column-rule-inset-junction`. */
  columnRuleInsetJunction?: ValueFor<N, null, 'columnRuleInsetJunction', Text>
  /** Sets `column-rule-inset-junction-end`. */
  columnRuleInsetJunctionEnd?: ValueFor<N, null, 'columnRuleInsetJunctionEnd', Text>
  /** Sets `column-rule-inset-junction-start`. */
  columnRuleInsetJunctionStart?: ValueFor<N, null, 'columnRuleInsetJunctionStart', Text>
  /** Sets `column-rule-inset-start`. */
  columnRuleInsetStart?: ValueFor<N, null, 'columnRuleInsetStart', Text>
  /** Sets `column-rule-style`. */
  columnRuleStyle?: ValueFor<N, null, 'columnRuleStyle', Text>
  /** Sets `column-rule-visibility-items`. */
  columnRuleVisibilityItems?: ValueFor<N, null, 'columnRuleVisibilityItems', Text>
  /** Sets `column-rule-width`. */
  columnRuleWidth?: ValueFor<N, null, 'columnRuleWidth', Text>
  /** Sets `column-span`. */
  columnSpan?: ValueFor<N, null, 'columnSpan', Text>
  /** Sets `column-width`. Tokens come from the theme's `sizes`. */
  columnWidth?: ValueFor<N, 'sizes', 'columnWidth', Text>
  /** Sets `column-wrap`. */
  columnWrap?: ValueFor<N, null, 'columnWrap', Text>
  /** Sets `columns`. */
  columns?: ValueFor<N, null, 'columns', Text>
  /** Sets `contain`. */
  contain?: ValueFor<N, null, 'contain', Text>
  /** Sets `contain-intrinsic-block-size`. */
  containIntrinsicBlockSize?: ValueFor<N, null, 'containIntrinsicBlockSize', Text>
  /** Sets `contain-intrinsic-height`. */
  containIntrinsicHeight?: ValueFor<N, null, 'containIntrinsicHeight', Text>
  /** Sets `contain-intrinsic-inline-size`. */
  containIntrinsicInlineSize?: ValueFor<N, null, 'containIntrinsicInlineSize', Text>
  /** Sets `contain-intrinsic-size`. */
  containIntrinsicSize?: ValueFor<N, null, 'containIntrinsicSize', Text>
  /** Sets `contain-intrinsic-width`. */
  containIntrinsicWidth?: ValueFor<N, null, 'containIntrinsicWidth', Text>
  /** Sets `container`. */
  container?: ValueFor<N, null, 'container', Text>
  /** Sets `container-name`. */
  containerName?: ValueFor<N, null, 'containerName', Text>
  /** Sets `container-type`. */
  containerType?: ValueFor<N, null, 'containerType', Text>
  /** Sets `content-visibility`. */
  contentVisibility?: ValueFor<N, null, 'contentVisibility', Text>
  /** Sets `continue`. */
  continue?: ValueFor<N, null, 'continue', Text>
  /** Sets `copy-into`. */
  copyInto?: ValueFor<N, null, 'copyInto', Text>
  /** Sets `corner`. */
  corner?: ValueFor<N, null, 'corner', Text>
  /** Sets `corner-block-end`. */
  cornerBlockEnd?: ValueFor<N, null, 'cornerBlockEnd', Text>
  /** Sets `corner-block-end-shape`. */
  cornerBlockEndShape?: ValueFor<N, null, 'cornerBlockEndShape', Text>
  /** Sets `corner-block-start`. */
  cornerBlockStart?: ValueFor<N, null, 'cornerBlockStart', Text>
  /** Sets `corner-block-start-shape`. */
  cornerBlockStartShape?: ValueFor<N, null, 'cornerBlockStartShape', Text>
  /** Sets `corner-bottom`. */
  cornerBottom?: ValueFor<N, null, 'cornerBottom', Text>
  /** Sets `corner-bottom-left`. */
  cornerBottomLeft?: ValueFor<N, null, 'cornerBottomLeft', Text>
  /** Sets `corner-bottom-left-shape`. */
  cornerBottomLeftShape?: ValueFor<N, null, 'cornerBottomLeftShape', Text>
  /** Sets `corner-bottom-right`. */
  cornerBottomRight?: ValueFor<N, null, 'cornerBottomRight', Text>
  /** Sets `corner-bottom-right-shape`. */
  cornerBottomRightShape?: ValueFor<N, null, 'cornerBottomRightShape', Text>
  /** Sets `corner-bottom-shape`. */
  cornerBottomShape?: ValueFor<N, null, 'cornerBottomShape', Text>
  /** Sets `corner-end-end`. */
  cornerEndEnd?: ValueFor<N, null, 'cornerEndEnd', Text>
  /** Sets `corner-end-end-shape`. */
  cornerEndEndShape?: ValueFor<N, null, 'cornerEndEndShape', Text>
  /** Sets `corner-end-start`. */
  cornerEndStart?: ValueFor<N, null, 'cornerEndStart', Text>
  /** Sets `corner-end-start-shape`. */
  cornerEndStartShape?: ValueFor<N, null, 'cornerEndStartShape', Text>
  /** Sets `corner-inline-end`. */
  cornerInlineEnd?: ValueFor<N, null, 'cornerInlineEnd', Text>
  /** Sets `corner-inline-end-shape`. */
  cornerInlineEndShape?: ValueFor<N, null, 'cornerInlineEndShape', Text>
  /** Sets `corner-inline-start`. */
  cornerInlineStart?: ValueFor<N, null, 'cornerInlineStart', Text>
  /** Sets `corner-inline-start-shape`. */
  cornerInlineStartShape?: ValueFor<N, null, 'cornerInlineStartShape', Text>
  /** Sets `corner-left`. */
  cornerLeft?: ValueFor<N, null, 'cornerLeft', Text>
  /** Sets `corner-left-shape`. */
  cornerLeftShape?: ValueFor<N, null, 'cornerLeftShape', Text>
  /** Sets `corner-right`. */
  cornerRight?: ValueFor<N, null, 'cornerRight', Text>
  /** Sets `corner-right-shape`. */
  cornerRightShape?: ValueFor<N, null, 'cornerRightShape', Text>
  /** Sets `corner-shape`. */
  cornerShape?: ValueFor<N, null, 'cornerShape', Text>
  /** Sets `corner-start-end`. */
  cornerStartEnd?: ValueFor<N, null, 'cornerStartEnd', Text>
  /** Sets `corner-start-end-shape`. */
  cornerStartEndShape?: ValueFor<N, null, 'cornerStartEndShape', Text>
  /** Sets `corner-start-start`. */
  cornerStartStart?: ValueFor<N, null, 'cornerStartStart', Text>
  /** Sets `corner-start-start-shape`. */
  cornerStartStartShape?: ValueFor<N, null, 'cornerStartStartShape', Text>
  /** Sets `corner-top`. */
  cornerTop?: ValueFor<N, null, 'cornerTop', Text>
  /** Sets `corner-top-left`. */
  cornerTopLeft?: ValueFor<N, null, 'cornerTopLeft', Text>
  /** Sets `corner-top-left-shape`. */
  cornerTopLeftShape?: ValueFor<N, null, 'cornerTopLeftShape', Text>
  /** Sets `corner-top-right`. */
  cornerTopRight?: ValueFor<N, null, 'cornerTopRight', Text>
  /** Sets `corner-top-right-shape`. */
  cornerTopRightShape?: ValueFor<N, null, 'cornerTopRightShape', Text>
  /** Sets `corner-top-shape`. */
  cornerTopShape?: ValueFor<N, null, 'cornerTopShape', Text>
  /** Sets `counter-increment`. */
  counterIncrement?: ValueFor<N, null, 'counterIncrement', Text>
  /** Sets `counter-reset`. */
  counterReset?: ValueFor<N, null, 'counterReset', Text>
  /** Sets `counter-set`. */
  counterSet?: ValueFor<N, null, 'counterSet', Text>
  /** Sets `cue`. */
  cue?: ValueFor<N, null, 'cue', Text>
  /** Sets `cue-after`. */
  cueAfter?: ValueFor<N, null, 'cueAfter', Text>
  /** Sets `cue-before`. */
  cueBefore?: ValueFor<N, null, 'cueBefore', Text>
  /** Sets `cursor`. */
  cursor?: ValueFor<N, null, 'cursor', Text>
  /** Sets `direction`. */
  direction?: ValueFor<N, null, 'direction', Text>
  /** Sets `display`. */
  display?: ValueFor<N, null, 'display', Text>
  /** Sets `dominant-baseline`. */
  dominantBaseline?: ValueFor<N, null, 'dominantBaseline', Text>
  /** Sets `dynamic-range-limit`. */
  dynamicRangeLimit?: ValueFor<N, null, 'dynamicRangeLimit', Text>
  /** Sets `empty-cells`. */
  emptyCells?: ValueFor<N, null, 'emptyCells', Text>
  /** Sets `event-trigger`. */
  eventTrigger?: ValueFor<N, null, 'eventTrigger', Text>
  /** Sets `event-trigger-name`. */
  eventTriggerName?: ValueFor<N, null, 'eventTriggerName', Text>
  /** Sets `event-trigger-source`. */
  eventTriggerSource?: ValueFor<N, null, 'eventTriggerSource', Text>
  /** Sets `field-sizing`. */
  fieldSizing?: ValueFor<N, null, 'fieldSizing', Text>
  /** Sets `fill`. Tokens come from the theme's `colors`. */
  fill?: ValueFor<N, 'colors', 'fill', Text>
  /** Sets `fill-break`. */
  fillBreak?: ValueFor<N, null, 'fillBreak', Text>
  /** Sets `fill-color`. Tokens come from the theme's `colors`. */
  fillColor?: ValueFor<N, 'colors', 'fillColor', Text>
  /** Sets `fill-image`. */
  fillImage?: ValueFor<N, null, 'fillImage', Text>
  /** Sets `fill-opacity`. */
  fillOpacity?: ValueFor<N, null, 'fillOpacity', Text>
  /** Sets `fill-origin`. */
  fillOrigin?: ValueFor<N, null, 'fillOrigin', Text>
  /** Sets `fill-position`. */
  fillPosition?: ValueFor<N, null, 'fillPosition', Text>
  /** Sets `fill-repeat`. */
  fillRepeat?: ValueFor<N, null, 'fillRepeat', Text>
  /** Sets `fill-rule`. */
  fillRule?: ValueFor<N, null, 'fillRule', Text>
  /** Sets `fill-size`. */
  fillSize?: ValueFor<N, null, 'fillSize', Text>
  /** Sets `filter`. */
  filter?: ValueFor<N, null, 'filter', Text>
  /** Sets `fit-tolerance`. */
  fitTolerance?: ValueFor<N, null, 'fitTolerance', Text>
  /** Sets `flex`. */
  flex?: ValueFor<N, null, 'flex', Text>
  /** Sets `flex-basis`. Tokens come from the theme's `sizes`. */
  flexBasis?: ValueFor<N, 'sizes', 'flexBasis', Text>
  /** Sets `flex-direction`. */
  flexDirection?: ValueFor<N, null, 'flexDirection', Text>
  /** Sets `flex-flow`. */
  flexFlow?: ValueFor<N, null, 'flexFlow', Text>
  /** Sets `flex-grow`. */
  flexGrow?: ValueFor<N, null, 'flexGrow', Text>
  /** Sets `flex-line-count`. */
  flexLineCount?: ValueFor<N, null, 'flexLineCount', Text>
  /** Sets `flex-shrink`. */
  flexShrink?: ValueFor<N, null, 'flexShrink', Text>
  /** Sets `flex-wrap`. */
  flexWrap?: ValueFor<N, null, 'flexWrap', Text>
  /** Sets `float`. */
  float?: ValueFor<N, null, 'float', Text>
  /** Sets `float-defer`. */
  floatDefer?: ValueFor<N, null, 'floatDefer', Text>
  /** Sets `float-offset`. */
  floatOffset?: ValueFor<N, null, 'floatOffset', Text>
  /** Sets `float-reference`. */
  floatReference?: ValueFor<N, null, 'floatReference', Text>
  /** Sets `flood-color`. Tokens come from the theme's `colors`. */
  floodColor?: ValueFor<N, 'colors', 'floodColor', Text>
  /** Sets `flood-opacity`. */
  floodOpacity?: ValueFor<N, null, 'floodOpacity', Text>
  /** Sets `flow-from`. */
  flowFrom?: ValueFor<N, null, 'flowFrom', Text>
  /** Sets `flow-into`. */
  flowInto?: ValueFor<N, null, 'flowInto', Text>
  /** Sets `font`. */
  font?: ValueFor<N, null, 'font', Text>
  /** Sets `font-family`. Tokens come from the theme's `fonts`. */
  fontFamily?: ValueFor<N, 'fonts', 'fontFamily', Text>
  /** Sets `font-feature-settings`. */
  fontFeatureSettings?: ValueFor<N, null, 'fontFeatureSettings', Text>
  /** Sets `font-kerning`. */
  fontKerning?: ValueFor<N, null, 'fontKerning', Text>
  /** Sets `font-language-override`. */
  fontLanguageOverride?: ValueFor<N, null, 'fontLanguageOverride', Text>
  /** Sets `font-optical-sizing`. */
  fontOpticalSizing?: ValueFor<N, null, 'fontOpticalSizing', Text>
  /** Sets `font-palette`. */
  fontPalette?: ValueFor<N, null, 'fontPalette', Text>
  /** Sets `font-size`. Tokens come from the theme's `fontSizes`. */
  fontSize?: ValueFor<N, 'fontSizes', 'fontSize', Text>
  /** Sets `font-size-adjust`. */
  fontSizeAdjust?: ValueFor<N, null, 'fontSizeAdjust', Text>
  /** Sets `font-stretch`. */
  fontStretch?: ValueFor<N, null, 'fontStretch', Text>
  /** Sets `font-style`. */
  fontStyle?: ValueFor<N, null, 'fontStyle', Text>
  /** Sets `font-synthesis`. */
  fontSynthesis?: ValueFor<N, null, 'fontSynthesis', Text>
  /** Sets `font-synthesis-position`. */
  fontSynthesisPosition?: ValueFor<N, null, 'fontSynthesisPosition', Text>
  /** Sets `font-synthesis-small-caps`. */
  fontSynthesisSmallCaps?: ValueFor<N, null, 'fontSynthesisSmallCaps', Text>
  /** Sets `font-synthesis-style`. */
  fontSynthesisStyle?: ValueFor<N, null, 'fontSynthesisStyle', Text>
  /** Sets `font-synthesis-weight`. */
  fontSynthesisWeight?: ValueFor<N, null, 'fontSynthesisWeight', Text>
  /** Sets `font-variant`. */
  fontVariant?: ValueFor<N, null, 'fontVariant', Text>
  /** Sets `font-variant-alternates`. */
  fontVariantAlternates?: ValueFor<N, null, 'fontVariantAlternates', Text>
  /** Sets `font-variant-caps`. */
  fontVariantCaps?: ValueFor<N, null, 'fontVariantCaps', Text>
  /** Sets `font-variant-east-asian`. */
  fontVariantEastAsian?: ValueFor<N, null, 'fontVariantEastAsian', Text>
  /** Sets `font-variant-emoji`. */
  fontVariantEmoji?: ValueFor<N, null, 'fontVariantEmoji', Text>
  /** Sets `font-variant-ligatures`. */
  fontVariantLigatures?: ValueFor<N, null, 'fontVariantLigatures', Text>
  /** Sets `font-variant-numeric`. */
  fontVariantNumeric?: ValueFor<N, null, 'fontVariantNumeric', Text>
  /** Sets `font-variant-position`. */
  fontVariantPosition?: ValueFor<N, null, 'fontVariantPosition', Text>
  /** Sets `font-variation-settings`. */
  fontVariationSettings?: ValueFor<N, null, 'fontVariationSettings', Text>
  /** Sets `font-weight`. Tokens come from the theme's `fontWeights`. */
  fontWeight?: ValueFor<N, 'fontWeights', 'fontWeight', Text>
  /** Sets `font-width`. */
  fontWidth?: ValueFor<N, null, 'fontWidth', Text>
  /** Sets `footnote-display`. */
  footnoteDisplay?: ValueFor<N, null, 'footnoteDisplay', Text>
  /** Sets `footnote-policy`. */
  footnotePolicy?: ValueFor<N, null, 'footnotePolicy', Text>
  /** Sets `forced-color-adjust`. */
  forcedColorAdjust?: ValueFor<N, null, 'forcedColorAdjust', Text>
  /** Sets `frame-sizing`. */
  frameSizing?: ValueFor<N, null, 'frameSizing', Text>
  /** Sets `gap`. Tokens come from the theme's `space`. */
  gap?: ValueFor<N, 'space', 'gap', Text>
  /** Sets `glyph-orientation-vertical`. */
  glyphOrientationVertical?: ValueFor<N, null, 'glyphOrientationVertical', Text>
  /** Sets `grid`. */
  grid?: ValueFor<N, null, 'grid', Text>
  /** Sets `grid-area`. */
  gridArea?: ValueFor<N, null, 'gridArea', Text>
  /** Sets `grid-auto-columns`. */
  gridAutoColumns?: ValueFor<N, null, 'gridAutoColumns', Text>
  /** Sets `grid-auto-flow`. */
  gridAutoFlow?: ValueFor<N, null, 'gridAutoFlow', Text>
  /** Sets `grid-auto-rows`. */
  gridAutoRows?: ValueFor<N, null, 'gridAutoRows', Text>
  /** Sets `grid-column`. */
  gridColumn?: ValueFor<N, null, 'gridColumn', Text>
  /** Sets `grid-column-end`. */
  gridColumnEnd?: ValueFor<N, null, 'gridColumnEnd', Text>
  /** Sets `grid-column-gap`. Tokens come from the theme's `space`. */
  gridColumnGap?: ValueFor<N, 'space', 'gridColumnGap', Text>
  /** Sets `grid-column-start`. */
  gridColumnStart?: ValueFor<N, null, 'gridColumnStart', Text>
  /** Sets `grid-gap`. Tokens come from the theme's `space`. */
  gridGap?: ValueFor<N, 'space', 'gridGap', Text>
  /** Sets `grid-row`. */
  gridRow?: ValueFor<N, null, 'gridRow', Text>
  /** Sets `grid-row-end`. */
  gridRowEnd?: ValueFor<N, null, 'gridRowEnd', Text>
  /** Sets `grid-row-gap`. Tokens come from the theme's `space`. */
  gridRowGap?: ValueFor<N, 'space', 'gridRowGap', Text>
  /** Sets `grid-row-start`. */
  gridRowStart?: ValueFor<N, null, 'gridRowStart', Text>
  /** Sets `grid-template`. */
  gridTemplate?: ValueFor<N, null, 'gridTemplate', Text>
  /** Sets `grid-template-areas`. */
  gridTemplateAreas?: ValueFor<N, null, 'gridTemplateAreas', Text>
  /** Sets `grid-template-columns`. */
  gridTemplateColumns?: ValueFor<N, null, 'gridTemplateColumns', Text>
  /** Sets `grid-template-rows`. */
  gridTemplateRows?: ValueFor<N, null, 'gridTemplateRows', Text>
  /** Sets `hanging-punctuation`. */
  hangingPunctuation?: ValueFor<N, null, 'hangingPunctuation', Text>
  /** Sets `hyphenate-character`. */
  hyphenateCharacter?: ValueFor<N, null, 'hyphenateCharacter', Text>
  /** Sets `hyphenate-limit-chars`. */
  hyphenateLimitChars?: ValueFor<N, null, 'hyphenateLimitChars', Text>
  /** Sets `hyphenate-limit-last`. */
  hyphenateLimitLast?: ValueFor<N, null, 'hyphenateLimitLast', Text>
  /** Sets `hyphenate-limit-lines`. */
  hyphenateLimitLines?: ValueFor<N, null, 'hyphenateLimitLines', Text>
  /** Sets `hyphenate-limit-zone`. */
  hyphenateLimitZone?: ValueFor<N, null, 'hyphenateLimitZone', Text>
  /** Sets `hyphens`. */
  hyphens?: ValueFor<N, null, 'hyphens', Text>
  /** Sets `image-animation`. */
  imageAnimation?: ValueFor<N, null, 'imageAnimation', Text>
  /** Sets `image-orientation`. */
  imageOrientation?: ValueFor<N, null, 'imageOrientation', Text>
  /** Sets `image-rendering`. */
  imageRendering?: ValueFor<N, null, 'imageRendering', Text>
  /** Sets `image-resolution`. */
  imageResolution?: ValueFor<N, null, 'imageResolution', Text>
  /** Sets `initial-letter`. */
  initialLetter?: ValueFor<N, null, 'initialLetter', Text>
  /** Sets `initial-letter-align`. */
  initialLetterAlign?: ValueFor<N, null, 'initialLetterAlign', Text>
  /** Sets `initial-letter-wrap`. */
  initialLetterWrap?: ValueFor<N, null, 'initialLetterWrap', Text>
  /** Sets `inline-size`. Tokens come from the theme's `sizes`. */
  inlineSize?: ValueFor<N, 'sizes', 'inlineSize', Text>
  /** Sets `inline-sizing`. */
  inlineSizing?: ValueFor<N, null, 'inlineSizing', Text>
  /** Sets `input-security`. */
  inputSecurity?: ValueFor<N, null, 'inputSecurity', Text>
  /** Sets `inset`. Tokens come from the theme's `space`. */
  inset?: ValueFor<N, 'space', 'inset', Text>
  /** Sets `inset-block`. Tokens come from the theme's `space`. */
  insetBlock?: ValueFor<N, 'space', 'insetBlock', Text>
  /** Sets `inset-block-end`. Tokens come from the theme's `space`. */
  insetBlockEnd?: ValueFor<N, 'space', 'insetBlockEnd', Text>
  /** Sets `inset-block-start`. Tokens come from the theme's `space`. */
  insetBlockStart?: ValueFor<N, 'space', 'insetBlockStart', Text>
  /** Sets `inset-inline`. Tokens come from the theme's `space`. */
  insetInline?: ValueFor<N, 'space', 'insetInline', Text>
  /** Sets `inset-inline-end`. Tokens come from the theme's `space`. */
  insetInlineEnd?: ValueFor<N, 'space', 'insetInlineEnd', Text>
  /** Sets `inset-inline-start`. Tokens come from the theme's `space`. */
  insetInlineStart?: ValueFor<N, 'space', 'insetInlineStart', Text>
  /** Sets `interactivity`. */
  interactivity?: ValueFor<N, null, 'interactivity', Text>
  /** Sets `interest-delay`. */
  interestDelay?: ValueFor<N, null, 'interestDelay', Text>
  /** Sets `interest-delay-end`. */
  interestDelayEnd?: ValueFor<N, null, 'interestDelayEnd', Text>
  /** Sets `interest-delay-start`. */
  interestDelayStart?: ValueFor<N, null, 'interestDelayStart', Text>
  /** Sets `interpolate-size`. */
  interpolateSize?: ValueFor<N, null, 'interpolateSize', Text>
  /** Sets `isolation`. */
  isolation?: ValueFor<N, null, 'isolation', Text>
  /** Sets `justify-content`. */
  justifyContent?: ValueFor<N, null, 'justifyContent', Text>
  /** Sets `justify-items`. */
  justifyItems?: ValueFor<N, null, 'justifyItems', Text>
  /** Sets `justify-self`. */
  justifySelf?: ValueFor<N, null, 'justifySelf', Text>
  /** Sets `left`. Tokens come from the theme's `space`. */
  left?: ValueFor<N, 'space', 'left', Text>
  /** Sets `letter-spacing`. Tokens come from the theme's `letterSpacings`. */
  letterSpacing?: ValueFor<N, 'letterSpacings', 'letterSpacing', Text>
  /** Sets `lighting-color`. Tokens come from the theme's `colors`. */
  lightingColor?: ValueFor<N, 'colors', 'lightingColor', Text>
  /** Sets `line-break`. */
  lineBreak?: ValueFor<N, null, 'lineBreak', Text>
  /** Sets `line-clamp`. */
  lineClamp?: ValueFor<N, null, 'lineClamp', Text>
  /** Sets `line-fit-edge`. */
  lineFitEdge?: ValueFor<N, null, 'lineFitEdge', Text>
  /** Sets `line-grid`. */
  lineGrid?: ValueFor<N, null, 'lineGrid', Text>
  /** Sets `line-height`. Tokens come from the theme's `lineHeights`. */
  lineHeight?: ValueFor<N, 'lineHeights', 'lineHeight', Text>
  /** Sets `line-height-step`. */
  lineHeightStep?: ValueFor<N, null, 'lineHeightStep', Text>
  /** Sets `line-padding`. */
  linePadding?: ValueFor<N, null, 'linePadding', Text>
  /** Sets `line-snap`. */
  lineSnap?: ValueFor<N, null, 'lineSnap', Text>
  /** Sets `link-parameters`. */
  linkParameters?: ValueFor<N, null, 'linkParameters', Text>
  /** Sets `list-style`. */
  listStyle?: ValueFor<N, null, 'listStyle', Text>
  /** Sets `list-style-image`. */
  listStyleImage?: ValueFor<N, null, 'listStyleImage', Text>
  /** Sets `list-style-position`. */
  listStylePosition?: ValueFor<N, null, 'listStylePosition', Text>
  /** Sets `list-style-type`. */
  listStyleType?: ValueFor<N, null, 'listStyleType', Text>
  /** Sets `margin`. Tokens come from the theme's `space`. */
  margin?: ValueFor<N, 'space', 'margin', Text>
  /** Sets `margin-block`. Tokens come from the theme's `space`. */
  marginBlock?: ValueFor<N, 'space', 'marginBlock', Text>
  /** Sets `margin-block-end`. Tokens come from the theme's `space`. */
  marginBlockEnd?: ValueFor<N, 'space', 'marginBlockEnd', Text>
  /** Sets `margin-block-start`. Tokens come from the theme's `space`. */
  marginBlockStart?: ValueFor<N, 'space', 'marginBlockStart', Text>
  /** Sets `margin-bottom`. Tokens come from the theme's `space`. */
  marginBottom?: ValueFor<N, 'space', 'marginBottom', Text>
  /** Sets `margin-break`. */
  marginBreak?: ValueFor<N, null, 'marginBreak', Text>
  /** Sets `margin-inline`. Tokens come from the theme's `space`. */
  marginInline?: ValueFor<N, 'space', 'marginInline', Text>
  /** Sets `margin-inline-end`. Tokens come from the theme's `space`. */
  marginInlineEnd?: ValueFor<N, 'space', 'marginInlineEnd', Text>
  /** Sets `margin-inline-start`. Tokens come from the theme's `space`. */
  marginInlineStart?: ValueFor<N, 'space', 'marginInlineStart', Text>
  /** Sets `margin-left`. Tokens come from the theme's `space`. */
  marginLeft?: ValueFor<N, 'space', 'marginLeft', Text>
  /** Sets `margin-right`. Tokens come from the theme's `space`. */
  marginRight?: ValueFor<N, 'space', 'marginRight', Text>
  /** Sets `margin-top`. Tokens come from the theme's `space`. */
  marginTop?: ValueFor<N, 'space', 'marginTop', Text>
  /** Sets `margin-trim`. */
  marginTrim?: ValueFor<N, null, 'marginTrim', Text>
  /** Sets `marker`. */
  marker?: ValueFor<N, null, 'marker', Text>
  /** Sets `marker-end`. */
  markerEnd?: ValueFor<N, null, 'markerEnd', Text>
  /** Sets `marker-mid`. */
  markerMid?: ValueFor<N, null, 'markerMid', Text>
  /** Sets `marker-side`. */
  markerSide?: ValueFor<N, null, 'markerSide', Text>
  /** Sets `marker-start`. */
  markerStart?: ValueFor<N, null, 'markerStart', Text>
  /** Sets `mask`. */
  mask?: ValueFor<N, null, 'mask', Text>
  /** Sets `mask-border`. */
  maskBorder?: ValueFor<N, null, 'maskBorder', Text>
  /** Sets `mask-border-mode`. */
  maskBorderMode?: ValueFor<N, null, 'maskBorderMode', Text>
  /** Sets `mask-border-outset`. */
  maskBorderOutset?: ValueFor<N, null, 'maskBorderOutset', Text>
  /** Sets `mask-border-repeat`. */
  maskBorderRepeat?: ValueFor<N, null, 'maskBorderRepeat', Text>
  /** Sets `mask-border-slice`. */
  maskBorderSlice?: ValueFor<N, null, 'maskBorderSlice', Text>
  /** Sets `mask-border-source`. */
  maskBorderSource?: ValueFor<N, null, 'maskBorderSource', Text>
  /** Sets `mask-border-width`. */
  maskBorderWidth?: ValueFor<N, null, 'maskBorderWidth', Text>
  /** Sets `mask-clip`. */
  maskClip?: ValueFor<N, null, 'maskClip', Text>
  /** Sets `mask-composite`. */
  maskComposite?: ValueFor<N, null, 'maskComposite', Text>
  /** Sets `mask-image`. */
  maskImage?: ValueFor<N, null, 'maskImage', Text>
  /** Sets `mask-mode`. */
  maskMode?: ValueFor<N, null, 'maskMode', Text>
  /** Sets `mask-origin`. */
  maskOrigin?: ValueFor<N, null, 'maskOrigin', Text>
  /** Sets `mask-position`. */
  maskPosition?: ValueFor<N, null, 'maskPosition', Text>
  /** Sets `mask-repeat`. */
  maskRepeat?: ValueFor<N, null, 'maskRepeat', Text>
  /** Sets `mask-size`. */
  maskSize?: ValueFor<N, null, 'maskSize', Text>
  /** Sets `mask-type`. */
  maskType?: ValueFor<N, null, 'maskType', Text>
  /** Sets `math-depth`. */
  mathDepth?: ValueFor<N, null, 'mathDepth', Text>
  /** Sets `math-shift`. */
  mathShift?: ValueFor<N, null, 'mathShift', Text>
  /** Sets `math-style`. */
  mathStyle?: ValueFor<N, null, 'mathStyle', Text>
  /** Sets `max-block-size`. Tokens come from the theme's `sizes`. */
  maxBlockSize?: ValueFor<N, 'sizes', 'maxBlockSize', Text>
  /** Sets `max-height`. Tokens come from the theme's `sizes`. */
  maxHeight?: ValueFor<N, 'sizes', 'maxHeight', Text>
  /** Sets `max-inline-size`. Tokens come from the theme's `sizes`. */
  maxInlineSize?: ValueFor<N, 'sizes', 'maxInlineSize', Text>
  /** Sets `max-lines`. */
  maxLines?: ValueFor<N, null, 'maxLines', Text>
  /** Sets `max-size`. */
  maxSize?: ValueFor<N, null, 'maxSize', Text>
  /** Sets `max-width`. Tokens come from the theme's `sizes`. */
  maxWidth?: ValueFor<N, 'sizes', 'maxWidth', Text>
  /** Sets `min-block-size`. Tokens come from the theme's `sizes`. */
  minBlockSize?: ValueFor<N, 'sizes', 'minBlockSize', Text>
  /** Sets `min-height`. Tokens come from the theme's `sizes`. */
  minHeight?: ValueFor<N, 'sizes', 'minHeight', Text>
  /** Sets `min-inline-size`. Tokens come from the theme's `sizes`. */
  minInlineSize?: ValueFor<N, 'sizes', 'minInlineSize', Text>
  /** Sets `min-intrinsic-sizing`. */
  minIntrinsicSizing?: ValueFor<N, null, 'minIntrinsicSizing', Text>
  /** Sets `min-size`. */
  minSize?: ValueFor<N, null, 'minSize', Text>
  /** Sets `min-width`. Tokens come from the theme's `sizes`. */
  minWidth?: ValueFor<N, 'sizes', 'minWidth', Text>
  /** Sets `mix-blend-mode`. */
  mixBlendMode?: ValueFor<N, null, 'mixBlendMode', Text>
  /** Sets `nav-down`. */
  navDown?: ValueFor<N, null, 'navDown', Text>
  /** Sets `nav-left`. */
  navLeft?: ValueFor<N, null, 'navLeft', Text>
  /** Sets `nav-right`. */
  navRight?: ValueFor<N, null, 'navRight', Text>
  /** Sets `nav-up`. */
  navUp?: ValueFor<N, null, 'navUp', Text>
  /** Sets `object-fit`. */
  objectFit?: ValueFor<N, null, 'objectFit', Text>
  /** Sets `object-position`. */
  objectPosition?: ValueFor<N, null, 'objectPosition', Text>
  /** Sets `object-view-box`. */
  objectViewBox?: ValueFor<N, null, 'objectViewBox', Text>
  /** Sets `offset-anchor`. */
  offsetAnchor?: ValueFor<N, null, 'offsetAnchor', Text>
  /** Sets `offset-distance`. */
  offsetDistance?: ValueFor<N, null, 'offsetDistance', Text>
  /** Sets `offset-path`. */
  offsetPath?: ValueFor<N, null, 'offsetPath', Text>
  /** Sets `offset-position`. */
  offsetPosition?: ValueFor<N, null, 'offsetPosition', Text>
  /** Sets `offset-rotate`. */
  offsetRotate?: ValueFor<N, null, 'offsetRotate', Text>
  /** Sets `opacity`. Tokens come from the theme's `opacities`. */
  opacity?: ValueFor<N, 'opacities', 'opacity', Text>
  /** Sets `orphans`. */
  orphans?: ValueFor<N, null, 'orphans', Text>
  /** Sets `outline`. Tokens come from the theme's `borders`. */
  outline?: ValueFor<N, 'borders', 'outline', Text>
  /** Sets `outline-color`. Tokens come from the theme's `colors`. */
  outlineColor?: ValueFor<N, 'colors', 'outlineColor', Text>
  /** Sets `outline-offset`. Tokens come from the theme's `space`. */
  outlineOffset?: ValueFor<N, 'space', 'outlineOffset', Text>
  /** Sets `outline-style`. Tokens come from the theme's `borderStyles`. */
  outlineStyle?: ValueFor<N, 'borderStyles', 'outlineStyle', Text>
  /** Sets `outline-width`. Tokens come from the theme's `borderWidths`. */
  outlineWidth?: ValueFor<N, 'borderWidths', 'outlineWidth', Text>
  /** Sets `overflow`. */
  overflow?: ValueFor<N, null, 'overflow', Text>
  /** Sets `overflow-anchor`. */
  overflowAnchor?: ValueFor<N, null, 'overflowAnchor', Text>
  /** Sets `overflow-block`. */
  overflowBlock?: ValueFor<N, null, 'overflowBlock', Text>
  /** Sets `overflow-clip-margin`. */
  overflowClipMargin?: ValueFor<N, null, 'overflowClipMargin', Text>
  /** Sets `overflow-clip-margin-block`. */
  overflowClipMarginBlock?: ValueFor<N, null, 'overflowClipMarginBlock', Text>
  /** Sets `overflow-clip-margin-block-end`. */
  overflowClipMarginBlockEnd?: ValueFor<N, null, 'overflowClipMarginBlockEnd', Text>
  /** Sets `overflow-clip-margin-block-start`. */
  overflowClipMarginBlockStart?: ValueFor<N, null, 'overflowClipMarginBlockStart', Text>
  /** Sets `overflow-clip-margin-bottom`. */
  overflowClipMarginBottom?: ValueFor<N, null, 'overflowClipMarginBottom', Text>
  /** Sets `overflow-clip-margin-inline`. */
  overflowClipMarginInline?: ValueFor<N, null, 'overflowClipMarginInline', Text>
  /** Sets `overflow-clip-margin-inline-end`. */
  overflowClipMarginInlineEnd?: ValueFor<N, null, 'overflowClipMarginInlineEnd', Text>
  /** Sets `overflow-clip-margin-inline-start`. */
  overflowClipMarginInlineStart?: ValueFor<N, null, 'overflowClipMarginInlineStart', Text>
  /** Sets `overflow-clip-margin-left`. */
  overflowClipMarginLeft?: ValueFor<N, null, 'overflowClipMarginLeft', Text>
  /** Sets `overflow-clip-margin-right`. */
  overflowClipMarginRight?: ValueFor<N, null, 'overflowClipMarginRight', Text>
  /** Sets `overflow-clip-margin-top`. */
  overflowClipMarginTop?: ValueFor<N, null, 'overflowClipMarginTop', Text>
  /** Sets `overflow-inline`. */
  overflowInline?: ValueFor<N, null, 'overflowInline', Text>
  /** Sets `overflow-wrap`. */
  overflowWrap?: ValueFor<N, null, 'overflowWrap', Text>
  /** Sets `overflow-x`. */
  overflowX?: ValueFor<N, null, 'overflowX', Text>
  /** Sets `overflow-y`. */
  overflowY?: ValueFor<N, null, 'overflowY', Text>
  /** Sets `overlay`. */
  overlay?: ValueFor<N, null, 'overlay', Text>
  /** Sets `overscroll-behavior`. */
  overscrollBehavior?: ValueFor<N, null, 'overscrollBehavior', Text>
  /** Sets `overscroll-behavior-block`. */
  overscrollBehaviorBlock?: ValueFor<N, null, 'overscrollBehaviorBlock', Text>
  /** Sets `overscroll-behavior-inline`. */
  overscrollBehaviorInline?: ValueFor<N, null, 'overscrollBehaviorInline', Text>
  /** Sets `overscroll-behavior-x`. */
  overscrollBehaviorX?: ValueFor<N, null, 'overscrollBehaviorX', Text>
  /** Sets `overscroll-behavior-y`. */
  overscrollBehaviorY?: ValueFor<N, null, 'overscrollBehaviorY', Text>
  /** Sets `padding`. Tokens come from the theme's `space`. */
  padding?: ValueFor<N, 'space', 'padding', Text>
  /** Sets `padding-block`. Tokens come from the theme's `space`. */
  paddingBlock?: ValueFor<N, 'space', 'paddingBlock', Text>
  /** Sets `padding-block-end`. Tokens come from the theme's `space`. */
  paddingBlockEnd?: ValueFor<N, 'space', 'paddingBlockEnd', Text>
  /** Sets `padding-block-start`. Tokens come from the theme's `space`. */
  paddingBlockStart?: ValueFor<N, 'space', 'paddingBlockStart', Text>
  /** Sets `padding-bottom`. Tokens come from the theme's `space`. */
  paddingBottom?: ValueFor<N, 'space', 'paddingBottom', Text>
  /** Sets `padding-inline`. Tokens come from the theme's `space`. */
  paddingInline?: ValueFor<N, 'space', 'paddingInline', Text>
  /** Sets `padding-inline-end`. Tokens come from the theme's `space`. */
  paddingInlineEnd?: ValueFor<N, 'space', 'paddingInlineEnd', Text>
  /** Sets `padding-inline-start`. Tokens come from the theme's `space`. */
  paddingInlineStart?: ValueFor<N, 'space', 'paddingInlineStart', Text>
  /** Sets `padding-left`. Tokens come from the theme's `space`. */
  paddingLeft?: ValueFor<N, 'space', 'paddingLeft', Text>
  /** Sets `padding-right`. Tokens come from the theme's `space`. */
  paddingRight?: ValueFor<N, 'space', 'paddingRight', Text>
  /** Sets `padding-top`. Tokens come from the theme's `space`. */
  paddingTop?: ValueFor<N, 'space', 'paddingTop', Text>
  /** Sets `page`. */
  page?: ValueFor<N, null, 'page', Text>
  /** Sets `page-break-after`. */
  pageBreakAfter?: ValueFor<N, null, 'pageBreakAfter', Text>
  /** Sets `page-break-before`. */
  pageBreakBefore?: ValueFor<N, null, 'pageBreakBefore', Text>
  /** Sets `page-break-inside`. */
  pageBreakInside?: ValueFor<N, null, 'pageBreakInside', Text>
  /** Sets `paint-order`. */
  paintOrder?: ValueFor<N, null, 'paintOrder', Text>
  /** Sets `pause`. */
  pause?: ValueFor<N, null, 'pause', Text>
  /** Sets `pause-after`. */
  pauseAfter?: ValueFor<N, null, 'pauseAfter', Text>
  /** Sets `pause-before`. */
  pauseBefore?: ValueFor<N, null, 'pauseBefore', Text>
  /** Sets `perspective`. */
  perspective?: ValueFor<N, null, 'perspective', Text>
  /** Sets `perspective-origin`. */
  perspectiveOrigin?: ValueFor<N, null, 'perspectiveOrigin', Text>
  /** Sets `place-content`. */
  placeContent?: ValueFor<N, null, 'placeContent', Text>
  /** Sets `place-items`. */
  placeItems?: ValueFor<N, null, 'placeItems', Text>
  /** Sets `place-self`. */
  placeSelf?: ValueFor<N, null, 'placeSelf', Text>
  /** Sets `pointer-events`. */
  pointerEvents?: ValueFor<N, null, 'pointerEvents', Text>
  /** Sets `pointer-timeline`. */
  pointerTimeline?: ValueFor<N, null, 'pointerTimeline', Text>
  /** Sets `pointer-timeline-axis`. */
  pointerTimelineAxis?: ValueFor<N, null, 'pointerTimelineAxis', Text>
  /** Sets `pointer-timeline-name`. */
  pointerTimelineName?: ValueFor<N, null, 'pointerTimelineName', Text>
  /** Sets `position`. */
  position?: ValueFor<N, null, 'position', Text>
  /** Sets `position-anchor`. */
  positionAnchor?: ValueFor<N, null, 'positionAnchor', Text>
  /** Sets `position-area`. */
  positionArea?: ValueFor<N, null, 'positionArea', Text>
  /** Sets `position-try`. */
  positionTry?: ValueFor<N, null, 'positionTry', Text>
  /** Sets `position-try-fallbacks`. */
  positionTryFallbacks?: ValueFor<N, null, 'positionTryFallbacks', Text>
  /** Sets `position-try-order`. */
  positionTryOrder?: ValueFor<N, null, 'positionTryOrder', Text>
  /** Sets `position-visibility`. */
  positionVisibility?: ValueFor<N, null, 'positionVisibility', Text>
  /** Sets `print-color-adjust`. */
  printColorAdjust?: ValueFor<N, null, 'printColorAdjust', Text>
  /** Sets `quotes`. */
  quotes?: ValueFor<N, null, 'quotes', Text>
  /** Sets `reading-flow`. */
  readingFlow?: ValueFor<N, null, 'readingFlow', Text>
  /** Sets `reading-order`. */
  readingOrder?: ValueFor<N, null, 'readingOrder', Text>
  /** Sets `region-fragment`. */
  regionFragment?: ValueFor<N, null, 'regionFragment', Text>
  /** Sets `resize`. */
  resize?: ValueFor<N, null, 'resize', Text>
  /** Sets `rest`. */
  rest?: ValueFor<N, null, 'rest', Text>
  /** Sets `rest-after`. */
  restAfter?: ValueFor<N, null, 'restAfter', Text>
  /** Sets `rest-before`. */
  restBefore?: ValueFor<N, null, 'restBefore', Text>
  /** Sets `right`. Tokens come from the theme's `space`. */
  right?: ValueFor<N, 'space', 'right', Text>
  /** Sets `row-gap`. Tokens come from the theme's `space`. */
  rowGap?: ValueFor<N, 'space', 'rowGap', Text>
  /** Sets `row-rule`. */
  rowRule?: ValueFor<N, null, 'rowRule', Text>
  /** Sets `row-rule-break`. */
  rowRuleBreak?: ValueFor<N, null, 'rowRuleBreak', Text>
  /** Sets `row-rule-color`. Tokens come from the theme's `colors`. */
  rowRuleColor?: ValueFor<N, 'colors', 'rowRuleColor', Text>
  /** Sets `row-rule-inset`. */
  rowRuleInset?: ValueFor<N, null, 'rowRuleInset', Text>
  /** Sets `row-rule-inset-cap`. */
  rowRuleInsetCap?: ValueFor<N, null, 'rowRuleInsetCap', Text>
  /** Sets `row-rule-inset-cap-end`. */
  rowRuleInsetCapEnd?: ValueFor<N, null, 'rowRuleInsetCapEnd', Text>
  /** Sets `row-rule-inset-cap-start`. */
  rowRuleInsetCapStart?: ValueFor<N, null, 'rowRuleInsetCapStart', Text>
  /** Sets `row-rule-inset-end`. */
  rowRuleInsetEnd?: ValueFor<N, null, 'rowRuleInsetEnd', Text>
  /** Sets `row-rule-inset-junction`. */
  rowRuleInsetJunction?: ValueFor<N, null, 'rowRuleInsetJunction', Text>
  /** Sets `row-rule-inset-junction-end`. */
  rowRuleInsetJunctionEnd?: ValueFor<N, null, 'rowRuleInsetJunctionEnd', Text>
  /** Sets `row-rule-inset-junction-start`. */
  rowRuleInsetJunctionStart?: ValueFor<N, null, 'rowRuleInsetJunctionStart', Text>
  /** Sets `row-rule-inset-start`. */
  rowRuleInsetStart?: ValueFor<N, null, 'rowRuleInsetStart', Text>
  /** Sets `row-rule-style`. */
  rowRuleStyle?: ValueFor<N, null, 'rowRuleStyle', Text>
  /** Sets `row-rule-visibility-items`. */
  rowRuleVisibilityItems?: ValueFor<N, null, 'rowRuleVisibilityItems', Text>
  /** Sets `row-rule-width`. */
  rowRuleWidth?: ValueFor<N, null, 'rowRuleWidth', Text>
  /** Sets `ruby-align`. */
  rubyAlign?: ValueFor<N, null, 'rubyAlign', Text>
  /** Sets `ruby-merge`. */
  rubyMerge?: ValueFor<N, null, 'rubyMerge', Text>
  /** Sets `ruby-overhang`. */
  rubyOverhang?: ValueFor<N, null, 'rubyOverhang', Text>
  /** Sets `ruby-position`. */
  rubyPosition?: ValueFor<N, null, 'rubyPosition', Text>
  /** Sets `rule`. */
  rule?: ValueFor<N, null, 'rule', Text>
  /** Sets `rule-break`. */
  ruleBreak?: ValueFor<N, null, 'ruleBreak', Text>
  /** Sets `rule-color`. Tokens come from the theme's `colors`. */
  ruleColor?: ValueFor<N, 'colors', 'ruleColor', Text>
  /** Sets `rule-inset`. */
  ruleInset?: ValueFor<N, null, 'ruleInset', Text>
  /** Sets `rule-inset-cap`. */
  ruleInsetCap?: ValueFor<N, null, 'ruleInsetCap', Text>
  /** Sets `rule-inset-end`. */
  ruleInsetEnd?: ValueFor<N, null, 'ruleInsetEnd', Text>
  /** Sets `rule-inset-junction`. */
  ruleInsetJunction?: ValueFor<N, null, 'ruleInsetJunction', Text>
  /** Sets `rule-inset-start`. */
  ruleInsetStart?: ValueFor<N, null, 'ruleInsetStart', Text>
  /** Sets `rule-overlap`. */
  ruleOverlap?: ValueFor<N, null, 'ruleOverlap', Text>
  /** Sets `rule-style`. */
  ruleStyle?: ValueFor<N, null, 'ruleStyle', Text>
  /** Sets `rule-visibility-items`. */
  ruleVisibilityItems?: ValueFor<N, null, 'ruleVisibilityItems', Text>
  /** Sets `rule-width`. */
  ruleWidth?: ValueFor<N, null, 'ruleWidth', Text>
  /** Sets `scroll-axis-lock`. */
  scrollAxisLock?: ValueFor<N, null, 'scrollAxisLock', Text>
  /** Sets `scroll-behavior`. */
  scrollBehavior?: ValueFor<N, null, 'scrollBehavior', Text>
  /** Sets `scroll-initial-target`. */
  scrollInitialTarget?: ValueFor<N, null, 'scrollInitialTarget', Text>
  /** Sets `scroll-margin`. Tokens come from the theme's `space`. */
  scrollMargin?: ValueFor<N, 'space', 'scrollMargin', Text>
  /** Sets `scroll-margin-block`. Tokens come from the theme's `space`. */
  scrollMarginBlock?: ValueFor<N, 'space', 'scrollMarginBlock', Text>
  /** Sets `scroll-margin-block-end`. Tokens come from the theme's `space`. */
  scrollMarginBlockEnd?: ValueFor<N, 'space', 'scrollMarginBlockEnd', Text>
  /** Sets `scroll-margin-block-start`. Tokens come from the theme's `space`. */
  scrollMarginBlockStart?: ValueFor<N, 'space', 'scrollMarginBlockStart', Text>
  /** Sets `scroll-margin-bottom`. Tokens come from the theme's `space`. */
  scrollMarginBottom?: ValueFor<N, 'space', 'scrollMarginBottom', Text>
  /** Sets `scroll-margin-inline`. Tokens come from the theme's `space`. */
  scrollMarginInline?: ValueFor<N, 'space', 'scrollMarginInline', Text>
  /** Sets `scroll-margin-inline-end`. Tokens come from the theme's `space`. */
  scrollMarginInlineEnd?: ValueFor<N, 'space', 'scrollMarginInlineEnd', Text>
  /** Sets `scroll-margin-inline-start`. Tokens come from the theme's `space`. */
  scrollMarginInlineStart?: ValueFor<N, 'space', 'scrollMarginInlineStart', Text>
  /** Sets `scroll-margin-left`. Tokens come from the theme's `space`. */
  scrollMarginLeft?: ValueFor<N, 'space', 'scrollMarginLeft', Text>
  /** Sets `scroll-margin-right`. Tokens come from the theme's `space`. */
  scrollMarginRight?: ValueFor<N, 'space', 'scrollMarginRight', Text>
  /** Sets `scroll-margin-top`. Tokens come from the theme's `space`. */
  scrollMarginTop?: ValueFor<N, 'space', 'scrollMarginTop', Text>
  /** Sets `scroll-marker-group`. */
  scrollMarkerGroup?: ValueFor<N, null, 'scrollMarkerGroup', Text>
  /** Sets `scroll-padding`. Tokens come from the theme's `space`. */
  scrollPadding?: ValueFor<N, 'space', 'scrollPadding', Text>
  /** Sets `scroll-padding-block`. Tokens come from the theme's `space`. */
  scrollPaddingBlock?: ValueFor<N, 'space', 'scrollPaddingBlock', Text>
  /** Sets `scroll-padding-block-end`. Tokens come from the theme's `space`. */
  scrollPaddingBlockEnd?: ValueFor<N, 'space', 'scrollPaddingBlockEnd', Text>
  /** Sets `scroll-padding-block-start`. Tokens come from the theme's `space`. */
  scrollPaddingBlockStart?: ValueFor<N, 'space', 'scrollPaddingBlockStart', Text>
  /** Sets `scroll-padding-bottom`. Tokens come from the theme's `space`. */
  scrollPaddingBottom?: ValueFor<N, 'space', 'scrollPaddingBottom', Text>
  /** Sets `scroll-padding-inline`. Tokens come from the theme's `space`. */
  scrollPaddingInline?: ValueFor<N, 'space', 'scrollPaddingInline', Text>
  /** Sets `scroll-padding-inline-end`. Tokens come from the theme's `space`. */
  scrollPaddingInlineEnd?: ValueFor<N, 'space', 'scrollPaddingInlineEnd', Text>
  /** Sets `scroll-padding-inline-start`. Tokens come from the theme's `space`. */
  scrollPaddingInlineStart?: ValueFor<N, 'space', 'scrollPaddingInlineStart', Text>
  /** Sets `scroll-padding-left`. Tokens come from the theme's `space`. */
  scrollPaddingLeft?: ValueFor<N, 'space', 'scrollPaddingLeft', Text>
  /** Sets `scroll-padding-right`. Tokens come from the theme's `space`. */
  scrollPaddingRight?: ValueFor<N, 'space', 'scrollPaddingRight', Text>
  /** Sets `scroll-padding-top`. Tokens come from the theme's `space`. */
  scrollPaddingTop?: ValueFor<N, 'space', 'scrollPaddingTop', Text>
  /** Sets `scroll-snap-align`. */
  scrollSnapAlign?: ValueFor<N, null, 'scrollSnapAlign', Text>
  /** Sets `scroll-snap-stop`. */
  scrollSnapStop?: ValueFor<N, null, 'scrollSnapStop', Text>
  /** Sets `scroll-snap-type`. */
  scrollSnapType?: ValueFor<N, null, 'scrollSnapType', Text>
  /** Sets `scroll-target-group`. */
  scrollTargetGroup?: ValueFor<N, null, 'scrollTargetGroup', Text>
  /** Sets `scroll-timeline`. */
  scrollTimeline?: ValueFor<N, null, 'scrollTimeline', Text>
  /** Sets `scroll-timeline-axis`. */
  scrollTimelineAxis?: ValueFor<N, null, 'scrollTimelineAxis', Text>
  /** Sets `scroll-timeline-name`. */
  scrollTimelineName?: ValueFor<N, null, 'scrollTimelineName', Text>
  /** Sets `scrollbar-color`. Tokens come from the theme's `colors`. */
  scrollbarColor?: ValueFor<N, 'colors', 'scrollbarColor', Text>
  /** Sets `scrollbar-gutter`. */
  scrollbarGutter?: ValueFor<N, null, 'scrollbarGutter', Text>
  /** Sets `scrollbar-width`. */
  scrollbarWidth?: ValueFor<N, null, 'scrollbarWidth', Text>
  /** Sets `shape-image-threshold`. */
  shapeImageThreshold?: ValueFor<N, null, 'shapeImageThreshold', Text>
  /** Sets `shape-inside`. */
  shapeInside?: ValueFor<N, null, 'shapeInside', Text>
  /** Sets `shape-margin`. */
  shapeMargin?: ValueFor<N, null, 'shapeMargin', Text>
  /** Sets `shape-outside`. */
  shapeOutside?: ValueFor<N, null, 'shapeOutside', Text>
  /** Sets `shape-padding`. */
  shapePadding?: ValueFor<N, null, 'shapePadding', Text>
  /** Sets `shape-rendering`. */
  shapeRendering?: ValueFor<N, null, 'shapeRendering', Text>
  /** Sets `slider-orientation`. */
  sliderOrientation?: ValueFor<N, null, 'sliderOrientation', Text>
  /** Sets `spatial-navigation-action`. */
  spatialNavigationAction?: ValueFor<N, null, 'spatialNavigationAction', Text>
  /** Sets `spatial-navigation-contain`. */
  spatialNavigationContain?: ValueFor<N, null, 'spatialNavigationContain', Text>
  /** Sets `spatial-navigation-function`. */
  spatialNavigationFunction?: ValueFor<N, null, 'spatialNavigationFunction', Text>
  /** Sets `speak`. */
  speak?: ValueFor<N, null, 'speak', Text>
  /** Sets `speak-as`. */
  speakAs?: ValueFor<N, null, 'speakAs', Text>
  /** Sets `stop-color`. Tokens come from the theme's `colors`. */
  stopColor?: ValueFor<N, 'colors', 'stopColor', Text>
  /** Sets `stop-opacity`. */
  stopOpacity?: ValueFor<N, null, 'stopOpacity', Text>
  /** Sets `string-set`. */
  stringSet?: ValueFor<N, null, 'stringSet', Text>
  /** Sets `stroke`. Tokens come from the theme's `colors`. */
  stroke?: ValueFor<N, 'colors', 'stroke', Text>
  /** Sets `stroke-align`. */
  strokeAlign?: ValueFor<N, null, 'strokeAlign', Text>
  /** Sets `stroke-alignment`. */
  strokeAlignment?: ValueFor<N, null, 'strokeAlignment', Text>
  /** Sets `stroke-break`. */
  strokeBreak?: ValueFor<N, null, 'strokeBreak', Text>
  /** Sets `stroke-color`. Tokens come from the theme's `colors`. */
  strokeColor?: ValueFor<N, 'colors', 'strokeColor', Text>
  /** Sets `stroke-dash-corner`. */
  strokeDashCorner?: ValueFor<N, null, 'strokeDashCorner', Text>
  /** Sets `stroke-dash-justify`. */
  strokeDashJustify?: ValueFor<N, null, 'strokeDashJustify', Text>
  /** Sets `stroke-dashadjust`. */
  strokeDashadjust?: ValueFor<N, null, 'strokeDashadjust', Text>
  /** Sets `stroke-dasharray`. */
  strokeDasharray?: ValueFor<N, null, 'strokeDasharray', Text>
  /** Sets `stroke-dashcorner`. */
  strokeDashcorner?: ValueFor<N, null, 'strokeDashcorner', Text>
  /** Sets `stroke-dashoffset`. */
  strokeDashoffset?: ValueFor<N, null, 'strokeDashoffset', Text>
  /** Sets `stroke-image`. */
  strokeImage?: ValueFor<N, null, 'strokeImage', Text>
  /** Sets `stroke-linecap`. */
  strokeLinecap?: ValueFor<N, null, 'strokeLinecap', Text>
  /** Sets `stroke-linejoin`. */
  strokeLinejoin?: ValueFor<N, null, 'strokeLinejoin', Text>
  /** Sets `stroke-miterlimit`. */
  strokeMiterlimit?: ValueFor<N, null, 'strokeMiterlimit', Text>
  /** Sets `stroke-opacity`. */
  strokeOpacity?: ValueFor<N, null, 'strokeOpacity', Text>
  /** Sets `stroke-origin`. */
  strokeOrigin?: ValueFor<N, null, 'strokeOrigin', Text>
  /** Sets `stroke-position`. */
  strokePosition?: ValueFor<N, null, 'strokePosition', Text>
  /** Sets `stroke-repeat`. */
  strokeRepeat?: ValueFor<N, null, 'strokeRepeat', Text>
  /** Sets `stroke-size`. */
  strokeSize?: ValueFor<N, null, 'strokeSize', Text>
  /** Sets `stroke-width`. */
  strokeWidth?: ValueFor<N, null, 'strokeWidth', Text>
  /** Sets `tab-size`. */
  tabSize?: ValueFor<N, null, 'tabSize', Text>
  /** Sets `table-layout`. */
  tableLayout?: ValueFor<N, null, 'tableLayout', Text>
  /** Sets `text-align`. */
  textAlign?: ValueFor<N, null, 'textAlign', Text>
  /** Sets `text-align-all`. */
  textAlignAll?: ValueFor<N, null, 'textAlignAll', Text>
  /** Sets `text-align-last`. */
  textAlignLast?: ValueFor<N, null, 'textAlignLast', Text>
  /** Sets `text-anchor`. */
  textAnchor?: ValueFor<N, null, 'textAnchor', Text>
  /** Sets `text-autospace`. */
  textAutospace?: ValueFor<N, null, 'textAutospace', Text>
  /** Sets `text-box`. */
  textBox?: ValueFor<N, null, 'textBox', Text>
  /** Sets `text-box-edge`. */
  textBoxEdge?: ValueFor<N, null, 'textBoxEdge', Text>
  /** Sets `text-box-trim`. */
  textBoxTrim?: ValueFor<N, null, 'textBoxTrim', Text>
  /** Sets `text-combine-upright`. */
  textCombineUpright?: ValueFor<N, null, 'textCombineUpright', Text>
  /** Sets `text-decoration`. */
  textDecoration?: ValueFor<N, null, 'textDecoration', Text>
  /** Sets `text-decoration-color`. Tokens come from the theme's `colors`. */
  textDecorationColor?: ValueFor<N, 'colors', 'textDecorationColor', Text>
  /** Sets `text-decoration-inset`. */
  textDecorationInset?: ValueFor<N, null, 'textDecorationInset', Text>
  /** Sets `text-decoration-line`. */
  textDecorationLine?: ValueFor<N, null, 'textDecorationLine', Text>
  /** Sets `text-decoration-skip`. */
  textDecorationSkip?: ValueFor<N, null, 'textDecorationSkip', Text>
  /** Sets `text-decoration-skip-box`. */
  textDecorationSkipBox?: ValueFor<N, null, 'textDecorationSkipBox', Text>
  /** Sets `text-decoration-skip-ink`. */
  textDecorationSkipInk?: ValueFor<N, null, 'textDecorationSkipInk', Text>
  /** Sets `text-decoration-skip-self`. */
  textDecorationSkipSelf?: ValueFor<N, null, 'textDecorationSkipSelf', Text>
  /** Sets `text-decoration-skip-spaces`. */
  textDecorationSkipSpaces?: ValueFor<N, null, 'textDecorationSkipSpaces', Text>
  /** Sets `text-decoration-style`. */
  textDecorationStyle?: ValueFor<N, null, 'textDecorationStyle', Text>
  /** Sets `text-decoration-thickness`. */
  textDecorationThickness?: ValueFor<N, null, 'textDecorationThickness', Text>
  /** Sets `text-emphasis`. */
  textEmphasis?: ValueFor<N, null, 'textEmphasis', Text>
  /** Sets `text-emphasis-color`. Tokens come from the theme's `colors`. */
  textEmphasisColor?: ValueFor<N, 'colors', 'textEmphasisColor', Text>
  /** Sets `text-emphasis-position`. */
  textEmphasisPosition?: ValueFor<N, null, 'textEmphasisPosition', Text>
  /** Sets `text-emphasis-skip`. */
  textEmphasisSkip?: ValueFor<N, null, 'textEmphasisSkip', Text>
  /** Sets `text-emphasis-style`. */
  textEmphasisStyle?: ValueFor<N, null, 'textEmphasisStyle', Text>
  /** Sets `text-fit`. */
  textFit?: ValueFor<N, null, 'textFit', Text>
  /** Sets `text-group-align`. */
  textGroupAlign?: ValueFor<N, null, 'textGroupAlign', Text>
  /** Sets `text-indent`. Tokens come from the theme's `space`. */
  textIndent?: ValueFor<N, 'space', 'textIndent', Text>
  /** Sets `text-justify`. */
  textJustify?: ValueFor<N, null, 'textJustify', Text>
  /** Sets `text-orientation`. */
  textOrientation?: ValueFor<N, null, 'textOrientation', Text>
  /** Sets `text-overflow`. */
  textOverflow?: ValueFor<N, null, 'textOverflow', Text>
  /** Sets `text-rendering`. */
  textRendering?: ValueFor<N, null, 'textRendering', Text>
  /** Sets `text-shadow`. Tokens come from the theme's `shadows`. */
  textShadow?: ValueFor<N, 'shadows', 'textShadow', Text>
  /** Sets `text-size-adjust`. */
  textSizeAdjust?: ValueFor<N, null, 'textSizeAdjust', Text>
  /** Sets `text-spacing`. */
  textSpacing?: ValueFor<N, null, 'textSpacing', Text>
  /** Sets `text-spacing-trim`. */
  textSpacingTrim?: ValueFor<N, null, 'textSpacingTrim', Text>
  /** Sets `text-transform`. */
  textTransform?: ValueFor<N, null, 'textTransform', Text>
  /** Sets `text-underline-offset`. */
  textUnderlineOffset?: ValueFor<N, null, 'textUnderlineOffset', Text>
  /** Sets `text-underline-position`. */
  textUnderlinePosition?: ValueFor<N, null, 'textUnderlinePosition', Text>
  /** Sets `text-wrap`. */
  textWrap?: ValueFor<N, null, 'textWrap', Text>
  /** Sets `text-wrap-mode`. */
  textWrapMode?: ValueFor<N, null, 'textWrapMode', Text>
  /** Sets `text-wrap-style`. */
  textWrapStyle?: ValueFor<N, null, 'textWrapStyle', Text>
  /** Sets `timeline-scope`. */
  timelineScope?: ValueFor<N, null, 'timelineScope', Text>
  /** Sets `timeline-trigger`. */
  timelineTrigger?: ValueFor<N, null, 'timelineTrigger', Text>
  /** Sets `timeline-trigger-activation-range`. */
  timelineTriggerActivationRange?: ValueFor<N, null, 'timelineTriggerActivationRange', Text>
  /** Sets `timeline-trigger-activation-range-end`. */
  timelineTriggerActivationRangeEnd?: ValueFor<N, null, 'timelineTriggerActivationRangeEnd', Text>
  /** Sets `timeline-trigger-activation-range-start`. */
  timelineTriggerActivationRangeStart?: ValueFor<N, null, 'timelineTriggerActivationRangeStart', Text>
  /** Sets `timeline-trigger-active-range`. */
  timelineTriggerActiveRange?: ValueFor<N, null, 'timelineTriggerActiveRange', Text>
  /** Sets `timeline-trigger-active-range-end`. */
  timelineTriggerActiveRangeEnd?: ValueFor<N, null, 'timelineTriggerActiveRangeEnd', Text>
  /** Sets `timeline-trigger-active-range-start`. */
  timelineTriggerActiveRangeStart?: ValueFor<N, null, 'timelineTriggerActiveRangeStart', Text>
  /** Sets `timeline-trigger-name`. */
  timelineTriggerName?: ValueFor<N, null, 'timelineTriggerName', Text>
  /** Sets `timeline-trigger-range`. */
  timelineTriggerRange?: ValueFor<N, null, 'timelineTriggerRange', Text>
  /** Sets `timeline-trigger-source`. */
  timelineTriggerSource?: ValueFor<N, null, 'timelineTriggerSource', Text>
  /** Sets `top`. Tokens come from the theme's `space`. */
  top?: ValueFor<N, 'space', 'top', Text>
  /** Sets `touch-action`. */
  touchAction?: ValueFor<N, null, 'touchAction', Text>
  /** Sets `transform-box`. */
  transformBox?: ValueFor<N, null, 'transformBox', Text>
  /** Sets `transform-origin`. */
  transformOrigin?: ValueFor<N, null, 'transformOrigin', Text>
  /** Sets `transform-style`. */
  transformStyle?: ValueFor<N, null, 'transformStyle', Text>
  /** Sets `transition`. Tokens come from the theme's `transitions`. */
  transition?: ValueFor<N, 'transitions', 'transition', Text>
  /** Sets `transition-behavior`. */
  transitionBehavior?: ValueFor<N, null, 'transitionBehavior', Text>
  /** Sets `transition-delay`. Tokens come from the theme's `durations`. */
  transitionDelay?: ValueFor<N, 'durations', 'transitionDelay', Text>
  /** Sets `transition-duration`. Tokens come from the theme's `durations`. */
  transitionDuration?: ValueFor<N, 'durations', 'transitionDuration', Text>
  /** Sets `transition-property`. */
  transitionProperty?: ValueFor<N, null, 'transitionProperty', Text>
  /** Sets `transition-timing-function`. Tokens come from the theme's `easings`. */
  transitionTimingFunction?: ValueFor<N, 'easings', 'transitionTimingFunction', Text>
  /** Sets `translate`. */
  translate?: ValueFor<N, null, 'translate', Text>
  /** Sets `trigger-scope`. */
  triggerScope?: ValueFor<N, null, 'triggerScope', Text>
  /** Sets `unicode-bidi`. */
  unicodeBidi?: ValueFor<N, null, 'unicodeBidi', Text>
  /** Sets `user-select`. */
  userSelect?: ValueFor<N, null, 'userSelect', Text>
  /** Sets `vector-effect`. */
  vectorEffect?: ValueFor<N, null, 'vectorEffect', Text>
  /** Sets `vertical-align`. */
  verticalAlign?: ValueFor<N, null, 'verticalAlign', Text>
  /** Sets `view-timeline`. */
  viewTimeline?: ValueFor<N, null, 'viewTimeline', Text>
  /** Sets `view-timeline-axis`. */
  viewTimelineAxis?: ValueFor<N, null, 'viewTimelineAxis', Text>
  /** Sets `view-timeline-inset`. */
  viewTimelineInset?: ValueFor<N, null, 'viewTimelineInset', Text>
  /** Sets `view-timeline-name`. */
  viewTimelineName?: ValueFor<N, null, 'viewTimelineName', Text>
  /** Sets `view-transition-class`. */
  viewTransitionClass?: ValueFor<N, null, 'viewTransitionClass', Text>
  /** Sets `view-transition-group`. */
  viewTransitionGroup?: ValueFor<N, null, 'viewTransitionGroup', Text>
  /** Sets `view-transition-name`. */
  viewTransitionName?: ValueFor<N, null, 'viewTransitionName', Text>
  /** Sets `view-transition-scope`. */
  viewTransitionScope?: ValueFor<N, null, 'viewTransitionScope', Text>
  /** Sets `visibility`. */
  visibility?: ValueFor<N, null, 'visibility', Text>
  /** Sets `voice-balance`. */
  voiceBalance?: ValueFor<N, null, 'voiceBalance', Text>
  /** Sets `voice-duration`. */
  voiceDuration?: ValueFor<N, null, 'voiceDuration', Text>
  /** Sets `voice-family`. */
  voiceFamily?: ValueFor<N, null, 'voiceFamily', Text>
  /** Sets `voice-pitch`. */
  voicePitch?: ValueFor<N, null, 'voicePitch', Text>
  /** Sets `voice-range`. */
  voiceRange?: ValueFor<N, null, 'voiceRange', Text>
  /** Sets `voice-rate`. */
  voiceRate?: ValueFor<N, null, 'voiceRate', Text>
  /** Sets `voice-stress`. */
  voiceStress?: ValueFor<N, null, 'voiceStress', Text>
  /** Sets `voice-volume`. */
  voiceVolume?: ValueFor<N, null, 'voiceVolume', Text>
  /** Sets `white-space`. */
  whiteSpace?: ValueFor<N, null, 'whiteSpace', Text>
  /** Sets `white-space-collapse`. */
  whiteSpaceCollapse?: ValueFor<N, null, 'whiteSpaceCollapse', Text>
  /** Sets `white-space-trim`. */
  whiteSpaceTrim?: ValueFor<N, null, 'whiteSpaceTrim', Text>
  /** Sets `widows`. */
  widows?: ValueFor<N, null, 'widows', Text>
  /** Sets `will-change`. */
  willChange?: ValueFor<N, null, 'willChange', Text>
  /** Sets `window-drag`. */
  windowDrag?: ValueFor<N, null, 'windowDrag', Text>
  /** Sets `word-break`. */
  wordBreak?: ValueFor<N, null, 'wordBreak', Text>
  /** Sets `word-space-transform`. */
  wordSpaceTransform?: ValueFor<N, null, 'wordSpaceTransform', Text>
  /** Sets `word-spacing`. */
  wordSpacing?: ValueFor<N, null, 'wordSpacing', Text>
  /** Sets `word-wrap`. */
  wordWrap?: ValueFor<N, null, 'wordWrap', Text>
  /** Sets `wrap-after`. */
  wrapAfter?: ValueFor<N, null, 'wrapAfter', Text>
  /** Sets `wrap-before`. */
  wrapBefore?: ValueFor<N, null, 'wrapBefore', Text>
  /** Sets `wrap-flow`. */
  wrapFlow?: ValueFor<N, null, 'wrapFlow', Text>
  /** Sets `wrap-inside`. */
  wrapInside?: ValueFor<N, null, 'wrapInside', Text>
  /** Sets `wrap-through`. */
  wrapThrough?: ValueFor<N, null, 'wrapThrough', Text>
  /** Sets `writing-mode`. */
  writingMode?: ValueFor<N, null, 'writingMode', Text>
  /** Sets `z-index`. Tokens come from the theme's `zIndices`. */
  zIndex?: ValueFor<N, 'zIndices', 'zIndex', Text>
  /** Sets `zoom`. */
  zoom?: ValueFor<N, null, 'zoom', Text>
}

/** The CSS properties that share their names with attributes of some tags. */
export interface SometimesStyles<in out N extends Names, in out Text> {
  /** Sets `color`. Tokens come from the theme's `colors`. */
  color?: ValueFor<N, 'colors', 'color', Text>
  /** Sets `content`. */
  content?: ValueFor<N, null, 'content', Text>
  /** Sets `cx`. */
  cx?: ValueFor<N, null, 'cx', Text>
  /** Sets `cy`. */
  cy?: ValueFor<N, null, 'cy', Text>
  /** Sets `d`. */
  d?: ValueFor<N, null, 'd', Text>
  /** Sets `height`. Tokens come from the theme's `sizes`. */
  height?: ValueFor<N, 'sizes', 'height', Text>
  /** Sets `offset`. */
  offset?: ValueFor<N, null, 'offset', Text>
  /** Sets `order`. */
  order?: ValueFor<N, null, 'order', Text>
  /** Sets `path-length`. */
  pathLength?: ValueFor<N, null, 'pathLength', Text>
  /** Sets `r`. */
  r?: ValueFor<N, null, 'r', Text>
  /** Sets `rotate`. */
  rotate?: ValueFor<N, null, 'rotate', Text>
  /** Sets `rx`. */
  rx?: ValueFor<N, null, 'rx', Text>
  /** Sets `ry`. */
  ry?: ValueFor<N, null, 'ry', Text>
  /** Sets `scale`. */
  scale?: ValueFor<N, null, 'scale', Text>
  /** Sets `size`. */
  size?: ValueFor<N, null, 'size', Text>
  /** Sets `transform`. */
  transform?: ValueFor<N, null, 'transform', Text>
  /** Sets `width`. Tokens come from the theme's `sizes`. */
  width?: ValueFor<N, 'sizes', 'width', Text>
  /** Sets `x`. */
  x?: ValueFor<N, null, 'x', Text>
  /** Sets `y`. */
  y?: ValueFor<N, null, 'y', Text>
}
