// Gradients, filters, transforms and rings. Each is a property that is put together from parts, such as `blur`.
// A part is a variable whose name starts with `--_`.

import type { Parser } from '../../../transformer/index.js'
import { pixels } from '../../parsers.js'
import { toCssName } from '../../properties.js'
import { extend, setting, utility } from '../descriptors.js'
import { degrees, keywords } from '../parsers.js'

const SIDES: Record<string, string> = { t: ' top', b: ' bottom', l: ' left', r: ' right' }
const DIRECTION = /^to-([tb]?)([lr]?)$/
const STOPS = 'var(--_from,transparent) var(--_fromAt,),var(--_via,) var(--_to,transparent) var(--_toAt,)'

/** Spells out a direction such as `to-tr`. Other text stays as it is. */
export const toDirection = (text: string) =>
  text.replace(DIRECTION, (_, first, second) => `to${SIDES[first] ?? ''}${SIDES[second] ?? ''}`)

/** A whole image stays as it is. Anything else is the shape of a gradient through the stops that other props set. */
const gradient =
  (kind: string): Parser =>
  (value) =>
    /\(|^none$/.test(value) ? value : `${kind}-gradient(${toDirection(`${value}`)},${STOPS})`
const linear = gradient('linear')

const FILTERS = [
  'blur',
  'brightness',
  'contrast',
  'grayscale',
  'hueRotate',
  'invert',
  'saturate',
  'sepia',
  'dropShadow',
] as const
const BACKDROP_FILTERS = [
  'backdropBlur',
  'backdropBrightness',
  'backdropContrast',
  'backdropGrayscale',
  'backdropHueRotate',
  'backdropInvert',
  'backdropOpacity',
  'backdropSaturate',
  'backdropSepia',
] as const

function filterPart<Name extends string>(name: Name) {
  const call = toCssName(name).replace('backdrop-', '')
  const withItsUnit = call === 'blur' ? pixels : call === 'hue-rotate' ? degrees : String
  return setting(
    name,
    `--_${name}`,
    (call === 'blur' ? 'blurs' : '') as '',
    (value) => `${call}(${withItsUnit(value)})`,
  )
}
const fromParts = (names: readonly string[]) =>
  keywords({ auto: names.map((name) => `var(--_${name},)`).join(' ') })

const TRANSFORM =
  'rotate(var(--_rotate,0)) scale(var(--_scaleX,1),var(--_scaleY,1)) skewX(var(--_skewX,0)) skewY(var(--_skewY,0))'
const TRANSLATE = 'var(--_translateX,0),var(--_translateY,0)'

const toRing: Parser = (width) => {
  const offset = 'var(--_ringOffset,0px)'
  const layer = (spread: string, color: string) => `var(--_ringInset,) 0 0 0 ${spread} ${color}`
  return `${layer(offset, 'var(--_ringOffsetColor,#fff)')},${layer(`calc(${pixels(width || '0px')} + ${offset})`, 'var(--_ringColor,{colors.colorPalette.focusRing})')}`
}

/** The props for effects. */
export const effects = [
  [
    ['bgGradient', 'bgLinear', 'backgroundLinear', 'backgroundGradient'],
    null,
    [linear],
    { properties: 'backgroundImage', scale: 'gradients' },
  ],
  [
    ['bgRadial', 'backgroundRadial'],
    null,
    [gradient('radial')],
    { properties: 'backgroundImage', scale: 'gradients' },
  ],
  [['bgConic', 'backgroundConic'], null, [gradient('conic')], { properties: 'backgroundImage' }],
  utility('textGradient', (bgGradient) => ({ bgGradient, bgClip: 'text' })),
  setting('gradientFrom', '--_from', 'colors'),
  setting('gradientVia', '--_via', 'colors', (color) => `${color} var(--_viaAt,),`),
  setting('gradientTo', '--_to', 'colors'),
  setting('gradientFromPosition', '--_fromAt'),
  setting('gradientViaPosition', '--_viaAt'),
  setting('gradientToPosition', '--_toAt'),
  extend('backgroundImage', 'gradients'),
  extend('backgroundImage', 'assets'),
  extend('backgroundClip', undefined, (value, prop) =>
    value === 'text' ? { [prop]: value, color: 'transparent' } : value,
  ),

  ...FILTERS.map(filterPart),
  ...BACKDROP_FILTERS.map(filterPart),
  extend('filter', undefined, fromParts(FILTERS)),
  extend('backdropFilter', undefined, fromParts(BACKDROP_FILTERS)),

  setting('translateX', '--_translateX', 'space', pixels),
  setting('translateY', '--_translateY', 'space', pixels),
  setting('scaleX', '--_scaleX'),
  setting('scaleY', '--_scaleY'),
  setting('skewX', '--_skewX', '', degrees),
  setting('skewY', '--_skewY', '', degrees),
  setting('rotate', 'rotate', '', degrees),
  extend('scale', undefined, keywords({ auto: 'var(--_scaleX,1) var(--_scaleY,1)' })),
  extend('translate', undefined, keywords({ auto: 'var(--_translateX,0) var(--_translateY,0)' })),
  extend(
    'transform',
    undefined,
    keywords({
      auto: `translate(${TRANSLATE}) ${TRANSFORM}`,
      'auto-gpu': `translate3d(${TRANSLATE},0) ${TRANSFORM}`,
    }),
  ),

  setting('ring', 'boxShadow', '', toRing),
  setting('ringColor', '--_ringColor', 'colors'),
  setting('ringOffset', '--_ringOffset', '', (width) => pixels(width || '0px')),
  setting('ringOffsetColor', '--_ringOffsetColor', 'colors'),
  setting('ringInset', '--_ringInset'),
  [['shadowColor', 'boxShadowColor'], null, null, { properties: '--shadow-color', scale: 'colors' }],
] as const

/** The variables that hold parts. */
export const partNames = [
  ...effects.map(([, , , options]) => (options as { properties?: string }).properties),
  '--_rotate',
].filter((name): name is string => !!name?.startsWith('--_'))
