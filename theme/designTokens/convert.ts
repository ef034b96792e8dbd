import { readPath } from '../../src/transformer/reshape/path.js'
import { isPlain } from '../../src/util/isPlain.js'
import { descend, limitLength, refuse } from '../../src/util/limits.js'
import { replaceReferences, toSafeValue } from '../../src/util/value.js'
import { type Collection, namesIn, type SourceToken } from './collect.js'
import { createFormats } from './formats.js'
import { nameOf, place, type ScaleGroups, TYPOGRAPHY_PARTS } from './place.js'

/** Theme values by full path. */
export type Converted = Map<string, string>

const ALIAS = /^\{[^{}]+\}$/
const VARIABLE_USE = /var\((--[\w-]+)\)/g
const BREAKPOINT_WIDTH = /^[\d.]+(px|r?em)$/
const UNUSABLE_NAMES = [
  // A theme keeps its colour modes here.
  /^colors\.modes(\.|$)/,
  // These keys mean something else to a theme, or to JavaScript.
  /\.(__default|__proto__)(\.|$)/,
  // These would break a `{reference}` to the token.
  /[{}()[\]"'\\]|\/\*|\n/,
]
const OLDER_TYPES = new Map<unknown, string>([
  ['cubic-bezier', 'cubicBezier'],
  ['boxShadow', 'shadow'],
  ['fontFamilies', 'fontFamily'],
  ['fontWeights', 'fontWeight'],
])

/** Writes each token as a theme value. `skip` is told of each that cannot be. */
export function convert(
  { tokens, tree }: Collection,
  groups: ScaleGroups,
  skip: (path: string, reason: string) => void,
) {
  const formats = createFormats()
  const converted: Converted = new Map()
  const literals = new Map<string, string>()
  const owners = new Map<string, string>()

  const find = (path: string): [string, SourceToken] => {
    const found = tokens.has(path) ? path : `${path}.$root`
    return [found, tokens.get(found) ?? refuse(`it refers to {${path}}, which is no token`)]
  }

  /** Replaces `$ref` pointers: one to a whole token with an alias, and one into a value with that part. */
  const dereference = (value: unknown, trail: unknown[]): unknown => {
    if (isPlain(value) && '$ref' in value) {
      const names = namesIn(value.$ref)
      const path = (names.at(-1) === '$value' ? names.slice(0, -1) : names).join('.')
      if (tokens.has(path)) return `{${path}}`
      return dereference(
        readPath(tree, names) ?? refuse(`${value.$ref} points to nothing`),
        descend(trail, value),
      )
    }
    if (!isPlain(value) && !Array.isArray(value)) return value
    const inner = descend(trail, value)
    if (Array.isArray(value)) return value.map((item) => dereference(item, inner))
    return Object.fromEntries(Object.entries(value).map(([key, item]) => [key, dereference(item, inner)]))
  }

  /** The value and type at the end of a chain of aliases. The first type on the way counts. */
  const follow = (path: string, trail: unknown[] = []): SourceToken => {
    const [found, token] = find(path)
    if (trail.includes(found)) refuse(`circular alias through {${found}}`)
    const value = dereference(token.value, [])
    const type = OLDER_TYPES.get(token.type) ?? token.type
    if (typeof value !== 'string' || !ALIAS.test(value)) {
      return { value, type: type ?? (isPlain(value) && 'colorSpace' in value ? 'color' : undefined) }
    }
    const end = follow(value.slice(1, -1), descend(trail, found))
    return { value: end.value, type: type ?? end.type }
  }

  /** Writes a value. `refer` gives the text for an alias. */
  const write = (value: unknown, type: unknown, refer: (path: string, type: unknown) => string): string => {
    if (typeof value === 'string' && ALIAS.test(value)) return refer(value.slice(1, -1), type)
    const format = formats.get(type) ?? formats.get('other')
    const isText = typeof value === 'string'
    const text = limitLength(format?.(value, (part, partType) => write(part, partType, refer)) ?? '')
    if (!isText) return text
    // Sets that began as CSS refer to their own tokens as variables.
    const aliased = text.replace(VARIABLE_USE, (whole, name) => (tokens.has(name) ? `{${name}}` : whole))
    return replaceReferences(aliased, (path) => refer(path, undefined))
  }

  /** A token with every alias written out. It throws if the token, or any that it refers to, is bad. */
  const literal = (path: string, wanted: unknown, trail: unknown[]): string => {
    const { value, type = wanted } = follow(path)
    const key = `${String(type)} ${path}`
    if (!literals.has(key)) {
      if (trail.includes(path)) refuse(`circular alias through {${path}}`)
      literals.set(
        key,
        toSafeValue(write(value, type, (next, nextType) => literal(next, nextType, descend(trail, path)))),
      )
    }
    return literals.get(key) as string
  }

  // First each good token claims its place, so that the second pass knows which aliases can stay references.
  const homes = new Map<string, string>()
  const pending: [home: string, value: unknown, type: unknown][] = []
  const claim = (source: string, findHome: () => string, value: unknown, type: unknown) => {
    try {
      const text = toSafeValue(write(value, type, (path, wanted) => literal(path, wanted, [source])))
      const home = findHome()
      if (UNUSABLE_NAMES.some((pattern) => pattern.test(home))) refuse(`${home} is not a usable name`)
      if (home.startsWith('breakpoints.') && !BREAKPOINT_WIDTH.test(text))
        refuse('a breakpoint must be in px, em or rem')
      if (owners.has(home)) refuse(`${owners.get(home)} already took the name ${home}`)
      owners.set(home, source)
      homes.set(source, home)
      pending.push([home, value, type])
    } catch (error) {
      skip(source, (error as Error).message)
    }
  }

  for (const [path, token] of tokens) {
    try {
      const { value, type } = follow(path)
      if (type !== 'typography')
        claim(path, () => place(path, type, groups), dereference(token.value, []), type)
      else {
        if (!isPlain(value) || Object.keys(value).length === 0) refuse('not a valid typography value')
        for (const [name, part] of Object.entries(value)) {
          const [scale, partType] = TYPOGRAPHY_PARTS.get(name) ?? []
          if (scale) claim(`${path}.${name}`, () => `${scale}.${nameOf(path, type)}`, part, partType)
          else skip(`${path}.${name}`, 'no scale holds this part of a typography token')
        }
      }
    } catch (error) {
      skip(path, (error as Error).message)
    }
  }

  const refer = (path: string, type: unknown) => {
    const home = homes.get(find(path)[0])
    return home ? `{${home}}` : literal(path, type, [])
  }
  for (const [home, value, type] of pending) converted.set(home, write(value, type, refer))
  return converted
}
