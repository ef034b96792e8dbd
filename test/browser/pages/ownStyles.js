// The styles that we ship, which must not make a development build warn in any browser.
import { createSystem } from 'propweave'
import { reset, standard } from 'propweave/presets'
import { warningsDuring } from './warningsDuring.js'

const { textStyles, layerStyles, animationStyles, animations } = standard.theme
const each = (prop, values) => values.map((value) => ({ [prop]: value }))

const STYLES = [
  ...each('textStyle', Object.keys(textStyles)),
  ...each('layerStyle', Object.keys(layerStyles)),
  ...each('animationStyle', Object.keys(animationStyles)),
  ...each('animation', Object.keys(animations)),
  ...each('focusRing', ['outside', 'inside', 'mixed', 'none']),
  ...each('transition', ['common', 'colors', 'all']),
  ...each('fontSmoothing', ['antialiased', 'subpixel-antialiased']),
  { truncate: { base: true, md: false }, srOnly: { base: true, md: false }, hideBelow: 'md' },
  { bgGradient: 'to-r', gradientFrom: 'red.500', gradientTo: 'blue.500', bgClip: 'text' },
  { textGradient: 'to-r', colorPalette: 'teal' },
  {
    filter: 'auto',
    blur: 'sm',
    backdropFilter: 'auto',
    backdropBlur: 'sm',
    translate: 'auto',
    translateX: 2,
  },
  { spaceX: 2, divideY: 1, lineClamp: 2, ring: 2 },
]

export const warningsForOwnStyles = () =>
  warningsDuring(() => {
    const sheet = createSystem({ presets: [standard] }).createSheet()
    for (const style of STYLES) sheet.css(style)
    sheet.global(reset)
    createSystem().createSheet().global(reset)
    // This one must warn, or the check could not fail.
    sheet.css({ display: 'flexx' })
  })
