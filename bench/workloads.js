import { createRandom } from '../test/support/random.js'
import { appElements, toPlainStyle } from './appStyles.js'
import { theme } from './themes.js'

const random = createRandom(7)
const pick = (scale) => random.pick(Object.keys(theme[scale]))

/** 300 combinations of six tokens. Each also has the fields that the other workloads use. */
export const combinations = Array.from({ length: 300 }, (_, index) => ({
  p: pick('space'),
  m: pick('space'),
  color: pick('colors'),
  bg: pick('colors'),
  fontSize: pick('fontSizes'),
  radius: pick('radii'),
  wideP: pick('space'),
  hover: pick('colors'),
  isBold: random.chance(0.5),
  index,
}))

/** Each workload's number of boxes, and which of a library's views draws them. */
export const workloads = {
  basic: { view: 'basic', count: 2000 },
  app: { view: 'app', count: appElements.length },
  // Each box styles a component, which passes its className to a tag.
  component: { view: 'component', count: 2000 },
  rich: { view: 'rich', count: 2000 },
  recipes: { view: 'recipe', count: 2000 },
  unique: { view: 'unique', count: 2000 },
  // Written out as JSX, so it is the same on every turn.
  literal: { view: 'basic', count: 2000 },
  large: { view: 'basic', count: 20_000 },
}

/** The boxes of one render. Each `turn` gives every box other props, and in `unique` a width never seen before. */
export const itemsFor = (workload, turn) =>
  Array.from({ length: workloads[workload].count }, (_, index) => {
    if (workload === 'app') return appElements[(index + turn * 31) % appElements.length]
    const item = combinations[(index * 7 + (workload === 'literal' ? 0 : turn * 31)) % combinations.length]
    return workload === 'unique' ? { ...item, width: `${turn * 2000 + index + 100}px` } : item
  })

const optionsFor = (scale, toStyle) =>
  Object.fromEntries(Object.entries(theme[scale]).map(([name, value]) => [name, toStyle(value)]))

/** The recipe that every library implements, in plain CSS values. */
export const recipe = {
  base: { margin: '4px', borderRadius: '2px' },
  variants: {
    tone: optionsFor('colors', (color) => ({ color, backgroundColor: '#fff' })),
    density: optionsFor('space', (padding) => ({ padding, fontSize: '12px' })),
    bold: { true: { fontWeight: 700 } },
  },
}

const toRgb = (hex) =>
  `rgb(${hex
    .match(/\w\w/g)
    .map((pair) => Number.parseInt(pair, 16))
    .join(', ')})`

/** What a box must compute to, in a window wider than the breakpoint. */
export function expectedStyle(workload, item) {
  const { view } = workloads[workload]
  if (view === 'app') {
    return toPlainStyle(item.props, (scale, name) =>
      scale === 'colors' ? toRgb(theme.colors[name]) : theme[scale][name],
    )
  }
  const common = {
    color: toRgb(theme.colors[item.color]),
    padding: theme.space[view === 'rich' ? item.wideP : item.p],
  }
  if (view === 'recipe')
    return { ...common, margin: '4px', fontSize: '12px', fontWeight: item.isBold ? '700' : '400' }
  return {
    ...common,
    margin: theme.space[item.m],
    backgroundColor: toRgb(theme.colors[item.bg]),
    fontSize: theme.fontSizes[item.fontSize],
    borderRadius: theme.radii[item.radius],
    ...(view === 'rich' && { display: 'flex' }),
    ...(view === 'unique' && { width: item.width }),
  }
}
