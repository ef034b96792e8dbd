import type { Tokens } from '../../../theme/createTokens.js'
import type { Parser } from '../../transformer/index.js'
import { refuse } from '../../util/limits.js'
import { replaceMasked, scan } from '../../util/scan.js'
import { DISABLED } from '../conditions.js'
import type { Chakra2Lines } from '../generated/descriptions.generated.js'
import type { AliasEntries, EmotionNames, NamedPreset, NewEntries } from '../types/presets.js'
import { extend, setting, toggle, utility } from './descriptors.js'
import { createEmotionRewrite, SX } from './emotionRules.js'
import { degrees, fraction, keywords, namedStyle, valueAt } from './parsers.js'
import type { Extension, Layout, Setting } from './preset.js'
import { onFields, withFirst } from './rewrites.js'
import { toDirection } from './standard/effects.js'
import { COLOR_PROPERTIES, TRUNCATED } from './standard/props.js'
import { NAMED_STYLES } from './standard/standard.js'

/** Chakra 2's short names, beyond the standard ones. */
export const aliases = {
  textColor: 'color',
  textFillColor: '-webkit-text-fill-color',
  roundedTopStart: 'border-start-start-radius',
  roundedTopEnd: 'border-start-end-radius',
  roundedBottomStart: 'border-end-start-radius',
  roundedBottomEnd: 'border-end-end-radius',
} as const

const inGroup = (state: string) => `&:where(:is(.group,[data-group],[role=group]):is(${state}) *):not(_)`

/** Chakra 2's older names, and the conditions that meant something else there. */
export const conditions = {
  ...SX,
  _hover: '&:is(:hover,[data-hover])',
  _active: '&:is(:active,[data-active])',
  _invalid: '&:is([aria-invalid=true],[data-invalid])',
  _first: '&:first-of-type',
  _last: '&:last-of-type',
  _notFirst: '&:not(:first-of-type)',
  _notLast: '&:not(:last-of-type)',
  _even: '&:nth-of-type(even)',
  _odd: '&:nth-of-type(odd)',
  _activeLink: '&[aria-current=page]',
  _activeStep: '&[aria-current=step]',
  _fullScreen: '&:is(:fullscreen,[data-fullscreen])',
  _mediaDark: '@media (prefers-color-scheme:dark)',
  _mediaReduceMotion: '@media (prefers-reduced-motion:reduce)',
  _groupHover: inGroup(':hover,[data-hover]'),
  _groupActive: inGroup(':active,[data-active]'),
  _groupFocus: inGroup(':focus,[data-focus]'),
  _groupFocusWithin: inGroup(':focus-within'),
  _groupFocusVisible: inGroup(':focus-visible'),
  _groupDisabled: inGroup(DISABLED),
  _groupInvalid: inGroup(':invalid,[data-invalid]'),
  _groupChecked: inGroup(':checked,[data-checked]'),
  _groupOpen: inGroup('[open],[data-open],[data-state=open]'),
  _groupClosed: inGroup('[data-closed],[data-state=closed]'),
}

const TRANSITIONED = {
  common: `${COLOR_PROPERTIES},opacity,box-shadow,transform`,
  colors: COLOR_PROPERTIES,
  dimensions: 'width,height',
  position: 'left,right,top,bottom',
  background: 'background-color,background-image,background-position',
}
const DURATIONS = {
  'ultra-fast': '50ms',
  faster: '100ms',
  fast: '150ms',
  normal: '200ms',
  slow: '300ms',
  slower: '400ms',
  'ultra-slow': '500ms',
}
const NO_IMAGE = /\(|^(none|inherit|initial|revert|unset)$/

/** An image that is no function is an address. */
const toImage: Parser = (value) => (NO_IMAGE.test(value) ? value : `url(${JSON.stringify(value)})`)

/** An outline that is switched off stays, transparent, for those who force their own colours. */
const hiddenOutline: Parser = (value, prop) =>
  ['0', '0px', 'none'].includes(`${value}`)
    ? { [prop]: '2px solid transparent', outlineOffset: '2px' }
    : value

/** Chakra 2's props that need no theme. */
export const props = [
  toggle('isTruncated', TRUNCATED),
  utility('noOfLines', (lineClamp) => ({ lineClamp, textOverflow: 'ellipsis' })),
  [['width'], null, [fraction, '...']],
  [['inlineSize'], null, [fraction, '...']],
  // These two are parts of `transform="auto"`.
  setting('rotate', '--_rotate', '', degrees),
  [['scale'], null, null, { properties: ['--_scaleX', '--_scaleY'] }],
  setting('transition', 'transition'),
  setting('transitionProperty', 'transitionProperty', 'transitionProperties', keywords(TRANSITIONED)),
  extend('transitionDuration', undefined, keywords(DURATIONS)),
  extend('backgroundImage', undefined, toImage),
  setting('outline', 'outline', '', hiddenOutline),
  setting('outlineOffset', 'outlineOffset'),
] as const

const SHORT_GRADIENT = /^(linear|radial|conic)\(/
/** The first word of each argument. */
const LEADING_WORD = /(?<=[(,]\s*)[\w.-]+(?![\w.(-])/g

/** Reads `linear(to-r, red.500, blue.500 80%)`. */
const createGradientParser =
  ({ values }: Tokens): Parser =>
  (value) => {
    const text = `${value}`.replace(SHORT_GRADIENT, '$1-gradient(')
    return replaceMasked(
      text,
      scan(text).mask,
      LEADING_WORD,
      (word) => values.get(`colors.${word}`) ?? toDirection(word),
    )
  }

/** The font sizes of each heading size, below and from `md`. */
const HEADINGS: Record<string, string[]> = {
  xs: ['sm'],
  sm: ['md'],
  md: ['xl'],
  lg: ['2xl', '3xl'],
  xl: ['3xl', '4xl'],
  '2xl': ['4xl', '5xl'],
  '3xl': ['5xl', '6xl'],
  '4xl': ['6xl', '7xl'],
}

function headingStyle(size: string) {
  const [base = size, md] = HEADINGS[size] ?? []
  const isLargest = size === '3xl' || size === '4xl'
  const lineHeight = isLargest
    ? 1
    : size === '2xl'
      ? { base: 1.2, md: 1 }
      : md
        ? { base: 1.33, md: 1.2 }
        : 1.2
  return { fontSize: { base, md }, lineHeight }
}

const layouts: Record<string, Layout> = {
  Container: { base: { w: '100%', maxW: 'prose', mx: 'auto', px: 4 } },
  Heading: {
    base: { fontFamily: 'heading', fontWeight: 'bold', headingSize: 'xl' },
    shorthands: { size: (headingSize) => ({ headingSize }) },
  },
}

function setUp({ theme, tokens, breakpoints }: Setting): Extension {
  if (!tokens.values.has('colors.colorPalette.focusRing'))
    refuse('chakra2 goes after standard: presets: [standard, chakra2]')
  const namedStyles = ['apply', ...NAMED_STYLES]
  const rewrite = createEmotionRewrite({ theme, breakpoints, namedStyles })
  return {
    aliases,
    props: [
      utility(
        'apply',
        namedStyle((path) => valueAt(theme, path)),
      ),
      utility('headingSize', headingStyle),
      setting('bgGradient', 'backgroundImage', '', createGradientParser(tokens)),
      extend('backgroundImage', undefined, createGradientParser(tokens)),
    ],
    // A function's result has not been through the standard preset, so its named styles move here.
    rewriteStyle: (style, isProp) =>
      onFields(rewrite(style, isProp), (fields) => withFirst(fields, namedStyles)),
    rewriteText: (text) => (text === '$100vh' ? '100dvh' : text),
    layouts,
  }
}

/** The names that `chakra2` adds. */
export interface Chakra2Names extends EmotionNames {
  '~entries': AliasEntries<typeof aliases> | NewEntries<typeof props> | ['apply', null, null, never]
  conditions: keyof typeof conditions
  styles: never
  lines: Chakra2Lines
}

/**
 * Chakra 2's older spellings. It goes after `standard`.
 *
 * @example
 * createSystem({ presets: [standard, chakra2] }).toCss({ sx: { p: 1 } }) // => 'padding:0.25rem;'
 */
export const chakra2: NamedPreset<Chakra2Names> = { name: 'chakra2', props, conditions, setUp }
