// Writes the props reference from the same data that the library uses.
import { load } from './load.js'
import { code, GENERATED_NOTICE, paragraphs, table } from './markdown.js'
import { additions } from './presets.js'
import { scaleOf, scales } from './scales.js'
import { properties } from './specs.js'
import { camelCase } from './table.js'

const { aliases } = await load('src/props/aliases.ts')
const { conditions, states } = await load('src/props/conditions.ts')
const { standard } = await load('src/props/presets/index.ts')

const namesWhere = (test) =>
  code(
    properties
      .filter(({ name, ...facts }) => name[0] !== '-' && test(name, facts))
      .map(({ name }) => camelCase(name)),
  )
const conditionTable = (group) =>
  table(
    ['Name', 'Means'],
    Object.entries(group).map((pair) => pair.map((text) => code([text]))),
  )

/** A row for each description, with the names in `source` whose values it describes. */
function rowsByDescription(source, describe) {
  const namesOf = new Map()
  for (const [name, value] of Object.entries(source)) {
    const description = describe(value)
    namesOf.set(description, [...(namesOf.get(description) ?? []), name])
  }
  return [...namesOf].map(([description, names]) => [code(names), description])
}

const aliasRows = rowsByDescription(aliases, (target) => code(target.split(' ')))

const IN_WORDS = { _light: 'The nearest mode is light, or none is set', sx: 'A style for the element itself' }

function presetSection([name, { aliases: own, utilities, conditions: named }]) {
  return paragraphs([
    `## What \`${name}\` adds`,
    `Props: ${code(utilities)}. See [presets](presets.md).`,
    own.length > 0 &&
      table(
        ['Alias', 'Sets'],
        own.map(([alias, target]) => [code([alias]), code(target.split(' '))]),
      ),
    table(
      ['Condition', 'Means'],
      named.map(([key, chains]) => [code([key]), IN_WORDS[key] ?? code(chains.flat())]),
    ),
  ])
}

/** A scale's tokens, with their values where those are plain. Its many numbered steps are told in words. */
function tokensIn(scale) {
  const tokens = Object.entries(scale)
  const isStep = ([name]) => tokens.length > 100 && /^[\d.]+$/.test(name)
  const last = Math.max(...tokens.filter(isStep).map(([name]) => name))
  const named = tokens
    .filter((token) => !isStep(token))
    .map(([name, value]) => (typeof value === 'object' ? code([name]) : `${code([name])} ${value}`))
  return [...(last > 0 ? [`Every half step from 0 to ${last}, at 0.25rem a step`] : []), ...named].join('; ')
}

const { colors, modes, defaultPalette, ...otherScales } = standard.theme
const namesInside = (group) =>
  typeof group === 'object' ? code(Object.keys(group).filter((name) => name !== '__default')) : ''
const colorRows = rowsByDescription(colors, namesInside)

/** The text of docs/reference/props.md. */
export const propsReferenceText = `${GENERATED_NOTICE}
# Props and conditions

To find a prop's short name, the scale that it reads, or what a condition selects, look it up below. \`toCss\` shows the same for any style.

\`\`\`ts
import { createSystem } from 'propweave'

createSystem().toCss({ _hover: { mt: 4 } }, 'a') // => 'a:hover{margin-top:1rem;}'
\`\`\`

Each of the ${properties.length} properties in the CSS specifications is a prop, in camelCase and with dashes. The list comes from the W3C's [@webref/css](https://www.npmjs.com/package/@webref/css).

\`lineClamp\`, and \`borderTopRadius\` and its siblings, are in the specifications but not yet in browsers. Each is written as the older properties that do its job, so \`lineClamp\` also sets \`display\` and \`overflow\`.

## Aliases

${table(['Alias', 'Sets'], aliasRows)}

## Scales

${table(
  ['Theme scale', 'Read by'],
  scales.map((scale) => [code([scale]), namesWhere((name) => scaleOf(name) === scale)]),
)}

## The standard theme's tokens

${table(['Colours', 'In each'], colorRows)}

A plain number is pixels in a scale of lengths, and milliseconds in \`durations\`.

${table(
  ['Scale', 'Tokens'],
  Object.entries(otherScales).map(([name, scale]) => [code([name]), tokensIn(scale)]),
)}

## Properties that take plain numbers

${namesWhere((_, { unitless }) => unitless)}

## Interaction states

These come last in a block, in this order. Mark a group or a peer with the class \`group\` or \`peer\`, or with \`data-group\` or \`data-peer\`.

${conditionTable(states)}

## Other conditions

These keep their written order. \`_dark\` applies where the nearest [mode](../guides/dark-mode.md) is dark.

${conditionTable(conditions)}

${Object.entries(additions).map(presetSection).join('\n\n')}
`
