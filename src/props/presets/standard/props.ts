import type { Parser } from '../../../transformer/index.js'
import { refuse } from '../../../util/limits.js'
import { pixels } from '../../parsers.js'
import { VISUALLY_HIDDEN } from '../../visuallyHidden.js'
import { extend, setting, toggle, utility } from '../descriptors.js'
import { keywords } from '../parsers.js'

/** The style of `truncate`. */
export const TRUNCATED = { overflow: 'hidden', textOverflow: 'ellipsis', whiteSpace: 'nowrap' }

// A style tag that React leaves in place is no child to space out.
const betweenChildren = (style: object) => ({ '& > :not(style,[hidden]) ~ :not(style,[hidden])': style })

/** Width, offset and share of the colour, for each kind of focus ring. */
const RINGS: Record<string, [number, number, number]> = {
  outside: [2, 2, 100],
  inside: [1, 0, 100],
  mixed: [3, 0, 40],
}
const RING_COLOR = 'var(--focus-ring-color,{colors.colorPalette.focusRing})'

function toFocusRing(kind: string) {
  if (kind === 'none') return { outline: 'none' }
  const [width, offset, share] = Object.hasOwn(RINGS, kind)
    ? (RINGS[kind] as number[])
    : refuse('not outside, inside, mixed or none')
  const color = share === 100 ? RING_COLOR : `color-mix(in srgb,${RING_COLOR} ${share}%,transparent)`
  return {
    outline: `var(--focus-ring-width,${width}px) var(--focus-ring-style,solid) ${color}`,
    outlineOffset: `var(--focus-ring-offset,${offset}px)`,
    borderColor: kind !== 'outside' && RING_COLOR,
  }
}

/** What a transition of `colors` covers. */
export const COLOR_PROPERTIES = 'background-color,border-color,color,fill,stroke'
const TRANSITIONED = {
  common: `${COLOR_PROPERTIES},opacity,box-shadow,translate,transform`,
  colors: COLOR_PROPERTIES,
  size: 'width,height',
  position: 'left,right,top,bottom,inset-inline,inset-block',
  background: 'background,background-color,background-image,background-position',
  shadow: 'box-shadow',
}
const TRANSITIONS = ['all', 'opacity', 'transform', 'backgrounds', ...Object.keys(TRANSITIONED)]

const namedTransition: Parser = (value) =>
  TRANSITIONS.includes(value)
    ? {
        transitionProperty: value === 'backgrounds' ? 'background' : value,
        transitionDuration: '150ms',
        transitionTimingFunction: 'cubic-bezier(.4,0,.2,1)',
      }
    : value

const snapped: Parser = (value) =>
  ['x', 'y', 'both'].includes(value) ? `${value} var(--_snap,proximity)` : value

/** The utilities that Chakra 3 and Panda have, apart from effects and those that read the theme's styles. */
export const props = [
  toggle('truncate', TRUNCATED, { overflow: 'visible', textOverflow: 'clip', whiteSpace: 'normal' }),
  toggle('srOnly', VISUALLY_HIDDEN, {
    position: 'static',
    boxSize: 'auto',
    m: '0px',
    p: '0px',
    overflow: 'visible',
    clip: 'auto',
    whiteSpace: 'normal',
  }),
  utility('fontSmoothing', (value) => ({ WebkitFontSmoothing: value })),
  utility('scrollbar', (value) => ({ scrollbarWidth: value === 'hidden' ? 'none' : 'auto' })),

  utility('spaceX', (gap) => betweenChildren({ ms: gap, me: '0px' }), 'space'),
  utility('spaceY', (gap) => betweenChildren({ mt: gap, mb: '0px' }), 'space'),
  utility(
    'divideX',
    (width) => betweenChildren({ borderStartWidth: width, borderEndWidth: '0px' }),
    'borderWidths',
  ),
  utility(
    'divideY',
    (width) => betweenChildren({ borderTopWidth: width, borderBottomWidth: '0px' }),
    'borderWidths',
  ),
  utility('divideColor', (borderColor) => betweenChildren({ borderColor }), 'colors'),
  utility('divideStyle', (borderStyle) => betweenChildren({ borderStyle })),

  utility('focusRing', (kind) => ({ _focus: toFocusRing(kind) })),
  utility('focusVisibleRing', (kind) => ({ _focusVisible: toFocusRing(kind) })),
  setting('focusRingColor', '--focus-ring-color', 'colors'),
  setting('focusRingWidth', '--focus-ring-width', 'borderWidths', pixels),
  setting('focusRingOffset', '--focus-ring-offset', 'space', pixels),
  setting('focusRingStyle', '--focus-ring-style', 'borderStyles'),
  setting('scrollSnapStrictness', '--_snap'),

  extend('scrollSnapType', undefined, snapped),
  extend('transition', undefined, namedTransition),
  extend('transitionProperty', 'transitionProperties', keywords(TRANSITIONED)),
  extend('animation', 'animations'),
  extend('aspectRatio', 'aspectRatios'),
  extend('fontStyle', 'fontStyles'),
  extend('cursor', 'cursors'),
  extend('float', undefined, keywords({ start: 'inline-start', end: 'inline-end' })),
] as const
