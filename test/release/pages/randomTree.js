// Describes random programs as plain data, so that every build renders the same one.
import { createRandom } from '../../support/random.js'

const SPACES = [0, 1, 2, 3, 4, -1, 'gutter', '7px']
const COLORS = ['primary', 'link', 'line', 'gray.100', 'primary/50', 'red', 'teal']
const valuesFor = (names, values) => names.split(' ').map((name) => [name, values])

// The props of one family overlap, so a tree that draws on few families is full of contests.
const FAMILIES = [
  valuesFor('p pt px pl ps paddingBlock', SPACES),
  valuesFor('m mt mx ml me', SPACES),
  valuesFor('color bg bgColor', COLORS),
  [
    ...valuesFor('border borderTop borderX', ['1px solid {colors.line}', '3px dashed', 'none']),
    ...valuesFor('borderColor borderTopColor', COLORS),
    ...valuesFor('borderWidth', [2, 5]),
  ],
  [...valuesFor('flex flexGrow', [1, 2, 3]), ...valuesFor('--custom', ['a', 'b', '{colors.primary}'])],
]

/** The longhands that the props above can set, directly or by inheritance. */
export const LONGHANDS = [
  ...['top', 'right', 'bottom', 'left'].flatMap((side) => [`padding-${side}`, `margin-${side}`]),
  ...['top', 'left'].flatMap((side) => ['width', 'style', 'color'].map((part) => `border-${side}-${part}`)),
  ...['color', 'background-color', 'flex-grow', 'flex-basis', '--custom', 'order', 'tab-size'],
]

const NAMED = '_disabled _expanded _first _even _dark _rtl _groupDisabled _before _motionSafe'.split(' ')
const OWN_SELECTORS = [
  '&.foreign',
  '&&',
  'nav &',
  '.group &',
  '@media (min-width: 600px)',
  '&:not(p)',
  ':where(&)',
]
const REACHING_SELECTORS = [
  ...['& > *', '& > * + *', '& *', '& p', '& > nav', '& .foreign', ':where(&) > *', '& + p', '& ~ *'],
  ...['& > *::before', '&, & > *', '& > :first-child'],
]

/** Someone else's style sheet, which the page loads first. */
export const FOREIGN_CSS = `
  p { padding: 11px; margin: 11px; color: olive }
  main *::before { content: '' }
  .foreign { padding-top: 13px; margin-left: 13px; color: navy; border-top-color: navy }
  p.foreign, nav .loud { padding-left: 17px; background-color: gold }
  main nav .loud { margin-top: 19px; flex-grow: 9 }
  .loud.loud { padding-right: 23px; border-left-style: dotted }`

/** A tree of `{ kind, tag, attributes, styles, variants, children }`. trees.js says what each kind renders. */
export function randomTree(seed) {
  const random = createRandom(seed)
  const props = random.list(1, 2, () => random.pick(FAMILIES)).flat()

  const declaration = (allowsDynamic) => {
    const [name, values] = random.pick(props)
    const value = () => (random.chance(0.04) ? `${random.pick(values)} !important` : random.pick(values))
    if (random.chance(0.2))
      return [name, { base: random.chance(0.6) && value(), [random.pick(['sm', 'md'])]: value() }]
    return [name, allowsDynamic && random.chance(0.1) ? { $dynamic: value() } : value()]
  }

  const style = (depth, keyLists, allowsDynamic = true) => {
    const nested = random.list(0, depth, () => {
      const key = random.pick(random.pick(keyLists))
      const innerDepth = key.includes('before') ? 0 : depth - 1
      return [key, style(innerDepth, keyLists, allowsDynamic && !REACHING_SELECTORS.includes(key))]
    })
    return Object.fromEntries(
      random.shuffle([...random.list(0, 3, () => declaration(allowsDynamic)), ...nested]),
    )
  }

  // These two set properties of their own, so that a difference in them is easy to tell from any other.
  const betweenNeighbours = random.chance(0.3) && { '& + &': { order: 5 } }
  const dynamicBelow = () => ({ '& > *': { tabSize: { $dynamic: random.between(1, 7) } } })

  const styleProps = () => ({
    ...style(1, [NAMED]),
    css: [
      random.chance(0.1) && { _expanded: { order: 2 } },
      random.chance(0.6) && style(2, [NAMED, OWN_SELECTORS, REACHING_SELECTORS]),
      betweenNeighbours,
      random.chance(0.05) && dynamicBelow(),
    ],
  })

  const node = (depth) => ({
    kind: random.pick(['box', 'box', 'box', 'styled', 'restyled', 'wrapper', 'wrappers', 'classes', 'plain']),
    tag: random.pick(['div', 'div', 'nav', depth ? 'section' : 'p']),
    attributes: {
      className: random.pick([undefined, undefined, 'foreign', 'loud', 'group', 'foreign loud']),
      'data-mode': random.chance(0.2) ? random.pick(['dark', 'light', 'sepia', 'system']) : undefined,
      'aria-disabled': random.chance(0.3),
      'aria-expanded': random.chance(0.5),
      dir: random.chance(0.1) ? 'rtl' : undefined,
    },
    styles: [styleProps(), styleProps(), styleProps()],
    variants: {
      tone: random.pick(['calm', 'bold', undefined, { base: 'calm', md: 'bold' }]),
      wide: random.chance(0.5),
    },
    children: depth ? random.list(1, 3, () => node(depth - 1)) : [],
  })

  const part = () => style(1, [NAMED, OWN_SELECTORS, REACHING_SELECTORS], false)
  const recipe = () => ({
    base: part(),
    variants: { tone: { calm: part(), bold: part() }, wide: { true: part() } },
    compoundVariants: [{ tone: 'bold', wide: true, css: part() }],
    defaultVariants: { tone: 'calm' },
  })
  return { recipes: [recipe(), recipe()], top: node(2) }
}
