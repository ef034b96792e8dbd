// Writes the type of each built-in prop, with the line that an editor shows for it.
import { load } from './load.js'
import { properties } from './specs.js'
import { camelCase, NOTICE, scaleOfProperty } from './table.js'
import { attributeNames } from './tags.js'

const { aliases } = await load('src/props/aliases.ts')
const { NAMES_KEYFRAMES } = await load('src/props/parsers.ts')
const byName = new Map(properties.map((property) => [property.name, property]))

function member(key, names) {
  const [first] = names
  const scale = NAMES_KEYFRAMES.test(first) ? 'keyframes' : scaleOfProperty(byName.get(first))
  const sets = `Sets ${names.map((name) => `\`${name}\``).join(' and ')}.`
  const reads = scale ? ` Tokens come from the theme's \`${scale}\`.` : ''
  return `  /** ${sets}${reads} */\n  ${key}?: ValueFor<N, ${scale ? `'${scale}'` : 'null'}, '${camelCase(first)}', Text>\n`
}

const props = [
  ...Object.entries(aliases).map(([alias, target]) => [alias, target.split(' ')]),
  ...properties.map(({ name }) => [camelCase(name), [name]]),
]
const membersWhere = (test) =>
  props
    .filter(([key]) => test(key))
    .map(([key, names]) => member(key, names))
    .join('')

/** The source of props.generated.ts. */
export const propTypesSource = `${NOTICE}
import type { Names } from '../types/names.js'
import type { ValueFor } from '../types/values.js'

/** The keys of \`AlwaysStyles\`. With \`keyof\`, the checker would list them again for each system, and for each generic use. */
export type AlwaysStyleName = ${props.flatMap(([key]) => (attributeNames.has(key) ? [] : `'${key}'`)).join(' | ')}

/** The aliases and CSS properties that are styles on every tag. */
export interface AlwaysStyles<in out N extends Names, in out Text> {
${membersWhere((key) => !attributeNames.has(key))}}

/** The CSS properties that share their names with attributes of some tags. */
export interface SometimesStyles<in out N extends Names, in out Text> {
${membersWhere((key) => attributeNames.has(key))}}
`
