// Styles shaped like those of real apps: most elements have one or two props, and a few styles are used everywhere.
import { createRandom } from '../test/support/random.js'
import { theme } from './themes.js'

const random = createRandom(11)

/** Each prop: the CSS properties that it sets, and its theme scale or its values. No two overlap. */
const appProps = {
  px: { sets: ['paddingLeft', 'paddingRight'], scale: 'space' },
  py: { sets: ['paddingTop', 'paddingBottom'], scale: 'space' },
  mt: { sets: ['marginTop'], scale: 'space' },
  mb: { sets: ['marginBottom'], scale: 'space' },
  ml: { sets: ['marginLeft'], scale: 'space' },
  color: { sets: ['color'], scale: 'colors' },
  bg: { sets: ['backgroundColor'], scale: 'colors' },
  fontSize: { sets: ['fontSize'], scale: 'fontSizes' },
  borderRadius: { sets: ['borderRadius'], scale: 'radii' },
  display: { sets: ['display'], values: ['flex', 'grid', 'inline-block'] },
  textAlign: { sets: ['textAlign'], values: ['center', 'right'] },
  fontWeight: { sets: ['fontWeight'], values: ['500', '700'] },
  maxWidth: { sets: ['maxWidth'], values: ['320px', '480px', '640px'] },
}

/** 2,000 elements in 400 styles. The median element has two props, and a tenth have six or more. */
const GROUPS = [
  { props: [1, 1], styles: 40, elements: 560 },
  { props: [2, 2], styles: 110, elements: 600 },
  { props: [3, 3], styles: 90, elements: 340 },
  { props: [4, 5], styles: 90, elements: 300 },
  { props: [6, 9], styles: 70, elements: 200 },
]

function randomProps(count) {
  const chosen = random.shuffle(Object.entries(appProps)).slice(0, count)
  return Object.fromEntries(
    chosen.map(([name, { scale, values }]) => [name, random.pick(values ?? Object.keys(theme[scale]))]),
  )
}

/** The distinct styles. */
export const appStyles = []
const seen = new Set()

/** The style of each element, in page order. */
export const appElements = random.shuffle(
  GROUPS.flatMap(({ props: [least, most], styles, elements }) => {
    const group = []
    while (group.length < styles) {
      const props = randomProps(random.between(least, most))
      const content = Object.entries(props).sort().join()
      if (!seen.has(content)) group.push({ props, index: appStyles.length + group.length })
      seen.add(content)
    }
    appStyles.push(...group)
    // Each is used once, and the first few take most of the other uses.
    const popular = () => group[random.between(0, random.between(0, styles - 1))]
    return [...group, ...Array.from({ length: elements - styles }, popular)]
  }),
)

/** Props as a style object. `toValue` writes a token, and by default gives its value in the theme. */
export function toPlainStyle(props, toValue = (scale, name) => theme[scale][name]) {
  const style = {}
  for (const name in props) {
    if (name === 'children') continue
    const { sets, scale } = appProps[name]
    for (const property of sets) style[property] = scale ? toValue(scale, props[name]) : props[name]
  }
  return style
}
