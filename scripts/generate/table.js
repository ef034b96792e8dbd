// Writes the property table in the format that src/props/properties.ts describes and reads.
import { hasKeywordStandIn, keywordStandIns, needsPrefix } from './prefixes.js'
import { scaleOf, scales } from './scales.js'
import { properties } from './specs.js'

/** The first line of each generated file. */
export const NOTICE =
  '// Written by `npm run generate` from @webref/css and @mdn/browser-compat-data. Do not edit.\n'

const isTwin = ({ name, sets }) => sets.length === 1 && name === `-webkit-${sets[0]}`
const twins = new Set(properties.filter(isTwin).map(({ sets }) => sets[0]))
const rows = properties.filter((property) => !isTwin(property))
const position = new Map(rows.map(({ name }, index) => [name, index]))

function encodeFacts({ name, sets, maySet, unitless }, index) {
  const scale = scaleOf(name)
  const steps = (names) =>
    names
      .map((part) => position.get(part))
      .sort((a, b) => a - b)
      .map((at, nth, all) => at - (all[nth - 1] ?? index))
      .join(' ')
  const flags = (scale ? String.fromCharCode(65 + scales.indexOf(scale)) : '') + (unitless ? 'n' : '')
  const prefixing =
    (twins.has(name) ? 'w' : '') + (needsPrefix(name) ? 'p' : '') + (hasKeywordStandIn(name) ? 'k' : '')
  return flags + prefixing + steps(sets) + (maySet.length ? `?${steps(maySet)}` : '')
}

/** The source of table.generated.ts. */
export const tableSource = `${NOTICE}
export const names: string = '${rows.map(({ name }) => name).join(' ')}'

export const packedFacts: string = '${rows.map(encodeFacts).join()}'

export const keywordStandIns: Record<string, string> = ${JSON.stringify(keywordStandIns)}
`

/** A CSS name as JavaScript spells it: `-webkit-line-clamp` is `WebkitLineClamp`. */
export const camelCase = (name) => name.replace(/-(\w)/g, (_, letter) => letter.toUpperCase())

/** A property's scale. A prefixed twin has that of the standard name. */
export const scaleOfProperty = (property) => scaleOf(isTwin(property) ? property.sets[0] : property.name)

const typeRows = properties.map((property) => {
  const scale = scaleOfProperty(property)
  return `  ${camelCase(property.name)}: ${scale ? `'${scale}'` : 'null'}\n`
})

/** The source of scales.generated.ts. */
export const typesSource = `${NOTICE}
/** Every CSS property, with the theme scale that it reads. */
export interface PropertyScales {
${typeRows.join('')}}

/** The camelCase name of each property that has a dash. */
export interface DashedNames {
${properties.map(({ name }) => (name.includes('-') ? `  '${name}': '${camelCase(name)}'\n` : '')).join('')}}
`

/** The source of scaleNames.generated.ts. */
export const scalesSource = `${NOTICE}
/** The scales that props read. */
export const scaleNames = ${JSON.stringify(scales)} as const
`
