// Lists what each preset adds, by making a system with it.
import { load } from './load.js'

const { createSystem } = await load('src/index.ts')
const { standard, chakra2, styledSystem, themeUi } = await load('src/props/presets/index.ts')

function vocabularyOf(presets) {
  // With no breakpoints, the ranges that follow from them stay out.
  const { aliases, descriptors, conditions } = createSystem({ presets, theme: { breakpoints: {} } }).pipeline
    .vocabulary
  const named = [...conditions].filter(([name]) => !name.startsWith('base'))
  return {
    aliases,
    utilities: [...new Set(descriptors.flatMap(([names]) => names))],
    conditions: new Map(named),
  }
}

function additionsOf(preset, before = []) {
  const [old, now] = [before, [...before, preset]].map(vocabularyOf)
  const { isProp } = createSystem({ presets: before }).pipeline.vocabulary
  const differs = ([name, chains]) => `${chains}` !== `${old.conditions.get(name)}`
  return {
    aliases: [...now.aliases].filter(([name]) => !old.aliases.has(name)),
    utilities: now.utilities.filter((name) => !isProp(name)),
    conditions: [...now.conditions].filter(differs),
    newConditions: [...now.conditions.keys()].filter((name) => !old.conditions.has(name)),
  }
}

/** By preset: its aliases, its other props, and the conditions that it adds or changes. */
export const additions = {
  standard: additionsOf(standard),
  chakra2: additionsOf(chakra2, [standard]),
  styledSystem: additionsOf(styledSystem),
  themeUi: additionsOf(themeUi),
}

const namesIn = ({ aliases, utilities, newConditions }) => [
  ...aliases.map(([name]) => name),
  ...utilities,
  ...newConditions,
]

/** The source of names.generated.ts. */
export const presetNamesSource = `// Written by \`npm run generate\` from the presets. Do not edit.

/** The props and conditions that each preset adds, for hints in development. */
export const presetNames = {
${Object.entries(additions)
  .map(([preset, added]) => `  ${preset}: '${namesIn(added).join(' ')}',\n`)
  .join('')}}
`
