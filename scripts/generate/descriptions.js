// The line that an editor shows for each condition, and for each prop that a preset adds.
import { load } from './load.js'
import { additions } from './presets.js'

const { conditions, states } = await load('src/props/conditions.ts')
const { rangesOf } = await load('src/props/presets/standard/ranges.ts')

const part = (property) => `One part of \`${property}="auto"\`.`
const gradient = (kind) =>
  `A ${kind} gradient through \`gradientFrom\`, \`gradientVia\` and \`gradientTo\`. It takes the gradient's direction or shape, or a whole image.`
const RING = 'An outline on focus: `outside`, `inside`, `mixed` or `none`.'

/** The first pattern that matches a utility's name describes it. */
const UTILITIES = [
  [/^(isT|t)runcated?$/, 'Cuts the text at one line, with an ellipsis.'],
  [/^noOfLines$/, 'Cuts the text at so many lines.'],
  [/^srOnly$/, 'Hides the element from sight, and not from screen readers.'],
  [/^fontSmoothing$/, 'Sets `-webkit-font-smoothing`.'],
  [/^scrollbar$/, '`hidden` hides the scrollbar, and the element still scrolls.'],
  [/^scrollSnapStrictness$/, '`mandatory` or `proximity`, for a `scrollSnapType` of `x`, `y` or `both`.'],
  [/^space[XY]$/, "A margin between the children. Tokens come from the theme's `space`."],
  [/^divide[XY]$/, 'The width of a line between the children.'],
  [/^divide(Color|Style)$/, 'For the line that `divideX` or `divideY` draws.'],
  [/^focusRing$/, RING],
  [/^focusVisibleRing$/, `${RING} It shows only where the browser would show its own.`],
  [/^focusRing./, 'For the outline that `focusRing` or `focusVisibleRing` draws.'],
  [/^(bg|background)(Gradient|Linear)$/, gradient('linear')],
  [/Radial$/, gradient('radial')],
  [/Conic$/, gradient('conic')],
  [/^textGradient$/, 'As `bgGradient`, on the text.'],
  [/^gradient.*Position$/, "Where that colour stands in the element's gradient."],
  [/^gradient/, "A colour of the element's gradient. Tokens come from the theme's `colors`."],
  [/^backdrop/, part('backdropFilter')],
  [/^(blur|brightness|contrast|grayscale|hueRotate|invert|saturate|sepia|dropShadow)$/, part('filter')],
  [/^translate[XY]$/, `${part('translate').slice(0, -1)} or \`transform="auto"\`.`],
  [/^scale[XY]$/, `${part('scale').slice(0, -1)} or \`transform="auto"\`.`],
  [/^skew[XY]$/, part('transform')],
  [/^ring$/, 'The width of a ring around the element, drawn as its `box-shadow`.'],
  [/^ring./, 'For the ring that `ring` draws.'],
  [/^(boxS|s)hadowColor$/, 'Sets `--shadow-color`, for a shadow that reads it.'],
  [
    /^(layer|text|animation)Style$/,
    (name) => `A style from the theme's \`${name}s\`. The props beside it win.`,
  ],
  [/^colorPalette$/, 'The hue that `colorPalette.*` stands for, here and in all the elements inside.'],
  [/^hideFrom$/, 'Hides the element from this breakpoint or width up.'],
  [/^hideBelow$/, 'Hides the element below this breakpoint or width.'],
  [/^(apply|variant)$/, 'A style from the theme, by its name or its path.'],
  [/^colors$/, "A style from the theme's `colorStyles`."],
]

function describeUtility(name) {
  const [, line] = UTILITIES.find(([pattern]) => pattern.test(name)) ?? []
  if (!line) throw new Error(`Describe the prop "${name}" in scripts/generate/descriptions.js`)
  return typeof line === 'function' ? line(name) : line
}

const IN_WORDS = {
  _dark: 'Styles for where the nearest mode is dark.',
  _light: 'Styles for where the nearest mode is light, or none is set.',
  sx: 'A style for the element itself.',
}
const quoted = (texts) => texts.map((text) => `\`${text}\``).join(' and ')

function describeCondition(name, selectors) {
  const [, relative, state] = /^_(group|peer)(.+)/.exec(name) ?? []
  if (!relative) return IN_WORDS[name] ?? `Styles under ${quoted(selectors)}.`
  const other = relative === 'group' ? 'an ancestor' : 'an earlier sibling'
  return `Styles for when ${other} with the class \`${relative}\` is in the state \`_${state[0].toLowerCase()}${state.slice(1)}\`.`
}

/** The ranges of the usual breakpoints. Those of other names have no line, since the types cannot add one. */
function describeRanges() {
  const names = ['base', 'sm', 'md', 'lg', 'xl', '2xl']
  const ranges = rangesOf({ places: new Map(names.map((name, place) => [name, place])), queries: [] })
  return [...ranges.keys()].map((name) => {
    const [, start, kind, end] = /^(.+?)(Down|Only|To(.+))?$/.exec(name)
    const words = {
      Down: `below the breakpoint \`${start}\``,
      Only: `from the breakpoint \`${start}\` to the next`,
    }
    return [
      name,
      `Styles ${words[kind] ?? `from the breakpoint \`${start}\` ${end ? `to just below \`${end.toLowerCase()}\`` : 'up'}`}.`,
    ]
  })
}

/** Chakra 2's Heading passes its size on under this name. The types do not have it. */
const UNTYPED = 'headingSize'

const widened = new Set(Object.values(additions).flatMap((added) => added.conditions.map(([name]) => name)))
const builtIn = Object.entries({ ...states, ...conditions, _dark: '' }).map(([name, selector]) => [
  name,
  `${describeCondition(name, [selector])}${widened.has(name) && name !== '_dark' ? ' A preset may widen it.' : ''}`,
])

const describePreset = ({ aliases, utilities, conditions: named, newConditions }) => [
  ...aliases.map(([name, target]) => [name, `Sets ${quoted(target.split(' '))}.`]),
  ...utilities.filter((name) => name !== UNTYPED).map((name) => [name, describeUtility(name)]),
  ...named
    .filter(([name]) => newConditions.includes(name))
    .map(([name, chains]) => [name, describeCondition(name, chains.flat())]),
]

const toInterface = (name, about, lines) => `
/** The lines that an editor shows for ${about}. */
export interface ${name}Lines {
${lines.map(([key, line]) => `  /** ${line} */\n  ${/^\d/.test(key) ? `'${key}'` : key}?: unknown\n`).join('')}}
`

/** The source of descriptions.generated.ts. */
export const descriptionsSource = [
  '// Written by `npm run generate` from the presets. Do not edit.\n',
  toInterface('Condition', 'the conditions of every system', builtIn),
  toInterface('Range', 'the ranges of the usual breakpoints', describeRanges()),
  ...Object.entries(additions).map(([preset, added]) =>
    toInterface(
      `${preset[0].toUpperCase()}${preset.slice(1)}`,
      `what \`${preset}\` adds`,
      describePreset(added),
    ),
  ),
].join('')
