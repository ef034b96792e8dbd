// Writes what the token importer knows of CSS: each property's scale, and the grammar of those that it checks against.
import data from 'css-tree/definition-syntax-data'
import { scaleOf } from './scales.js'
import { properties } from './specs.js'

const CHECKED =
  `color background background-image margin gap width max-width font-family font-size font-weight
  font-style line-height letter-spacing border outline border-width border-style outline-style border-radius
  box-shadow z-index opacity transition transition-delay transition-timing-function
  text-transform text-decoration text-align text-indent -webkit-font-smoothing -moz-osx-font-smoothing`.split(
    /\s+/,
  )
const fontProperties = properties
  .map(({ name }) => name)
  .filter((name) => /^font-/.test(name) && data.properties[name])

// css-tree's data leaves out some of the limits that browsers hold to. An opacity is a number by the time that it is checked.
const all = {
  properties: {
    ...data.properties,
    'line-height': 'normal | <number [0,∞]> | <length-percentage [0,∞]>',
    'outline-color': '<color>',
    opacity: '<number>',
  },
  types: {
    ...data.types,
    shadow: 'inset? && [ <length>{2} [ <length [0,∞]> <length>? ]? ] && <color>?',
    'line-width': '<length [0,∞]> | thin | medium | thick',
  },
}

const grammar = { properties: {}, types: {} }
function visit(kind, name) {
  // A type that is not in the data, such as a length, is built into css-tree's lexer.
  if (name in grammar[kind] || !all[kind][name]) return
  grammar[kind][name] = all[kind][name]
  for (const [, quote, inner] of all[kind][name].matchAll(/<('?)([\w-]+(?:\(\))?)/g))
    visit(quote ? 'properties' : 'types', inner)
}
for (const name of [...CHECKED, ...fontProperties]) visit('properties', name)

const byScale = {}
for (const { name } of properties) {
  const scale = !name.startsWith('-') && scaleOf(name)
  if (scale) byScale[scale] = `${byScale[scale] ?? ''} ${name}`.trim()
}

/** The source of tokenGrammar.generated.ts. */
export const tokenGrammarSource = `// Written by \`npm run generate\` from css-tree's data, which builds on mdn-data, and from @webref/css. Do not edit.

/** The grammar of some properties, and of the types that they take. */
export const grammar: Record<'properties' | 'types', Record<string, string>> = ${JSON.stringify(grammar, null, 2)}

/** The properties that read each scale. */
export const propertiesByScale: Record<string, string> = ${JSON.stringify(byScale, null, 2)}
`
