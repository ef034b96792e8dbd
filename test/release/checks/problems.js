import { inspect, isDeepStrictEqual } from 'node:util'
import { createElement } from 'react'
import { renderToString } from 'react-dom/server'
import { createRandom } from '../../support/random.js'
import { modalTheme } from '../../support/system.js'

const INPUTS = 3000

const KEYS = [
  ...['p', 'mx', 'color', 'bg', 'w', 'content', 'animation', 'font-size', 'WebkitLineClamp', '--custom'],
  ...['colour', '_hovr', 'MozOddity', '--a;b', 'oddity', 'tint'],
]
const NESTED_KEYS = [
  ...['_hover', '_dark', '_before', '& > b', ':focus', '@media print', '@supports (top: 0)', '& + &'],
  ...['&{}p', '& >', '&-large', '@import "a"', '@layer a', '@media {breakpoints.nope}'],
]
const VALUES = [
  ...[
    0,
    2,
    -1,
    0.5,
    'gutter',
    'primary',
    'primary/50',
    'red !important',
    '"text"',
    ' 1px; ',
    '',
    null,
    false,
  ],
  ...['1px solid {colors.line}', 'spin 1s', 'url(a;b)', 'blu', [1, null, 2], { base: 1, md: 2 }],
  ...['{colors.nope}', 'rgb(1', 'teal;top:0', 'a}b', '"open', 'a/*', true, Number.NaN, new Date(0), Math.abs],
  ...[[[1]], { medium: 2 }, [1, 1, 1, 1, 1], { $dynamic: 3 }, { $dynamic: '1px;top:0' }],
]

function randomStyle(random, depth) {
  const plain = random.list(1, 3, () => [random.pick(KEYS), random.pick(VALUES)])
  const nested = random.list(0, depth, () => [
    random.pick(NESTED_KEYS),
    random.chance(0.9) ? randomStyle(random, depth - 1) : 'red',
  ])
  const raw = random.chance(0.2) ? [['unsupported', random.pick([true, 'oddity', ['MozOddity']])]] : []
  return Object.fromEntries(random.shuffle([...plain, ...nested, ...raw]))
}

/** Each way to hand a style to a build, as a function that returns what reached `onInvalid`. */
function waysIn({ load }) {
  let told = []
  const system = load('propweave').createSystem({
    theme: { ...modalTheme, keyframes: { spin: { to: { rotate: '1turn' } } } },
    props: [[['tint', 'color']]],
    // Messages may improve, so only the input is compared.
    onInvalid: ({ key, value }) => told.push(inspect({ key, value }, { depth: 8 })),
  })
  const { Box, styled, GlobalStyles } = load('propweave/react').createComponents(system)
  const render = (type, props) => renderToString(createElement(type, props))
  const Inner = ({ className }) => createElement('p', { className })
  const ways = {
    declarations: (style) => system.toCss(style),
    rules: (style) => system.toCss(style, '.a'),
    atomic: (style) => system.atomic(style),
    sheet: (style) => system.createSheet().css(style),
    host: (style) => render(Box, { css: style }),
    component: (style) => render(Box, { ...style, as: Inner }),
    styled: (style) => render(styled('p', { base: style, variants: { tone: { a: {} } } }), { tone: style.p }),
    global: (style) => render(GlobalStyles, { styles: { body: style } }),
  }
  return Object.entries(ways).map(([way, give]) => (style) => {
    told = []
    give(style)
    return { way, told: told.sort() }
  })
}

/** The random styles, good and bad, for which the two builds tell `onInvalid` of different inputs. */
export function compareProblems(released, candidate) {
  const random = createRandom(1)
  const [before, after] = [released, candidate].map(waysIn)
  const differences = []
  let compared = 0
  for (let run = 0; run < INPUTS; run++) {
    const style = randomStyle(random, 2)
    const [was, is] = [before, after].map((ways) => ways[run % ways.length](style))
    compared += was.told.length
    if (!isDeepStrictEqual(was, is)) differences.push({ way: was.way, style, was: was.told, is: is.told })
  }
  return { compared, differences }
}
