import type { Fields } from '../src/util/isPlain.js'

type Group = Map<string, Group | { value: unknown }>

const toFields = (group: Group): Fields =>
  Object.fromEntries(
    [...group].map(([name, node]) => [name, node instanceof Map ? toFields(node) : node.value]),
  )

/** Nests tokens by the parts of their paths. One that shares its name with a group is that group's `__default`. */
export function toTokenTree(tokens: Iterable<[parts: readonly string[], value: unknown]>): Fields {
  const top: Group = new Map()
  for (const [parts, value] of tokens) {
    let group = top
    for (const name of parts.slice(0, -1)) {
      const node = group.get(name)
      if (!(node instanceof Map)) group.set(name, new Map(node ? [['__default', node]] : []))
      group = group.get(name) as Group
    }
    const name = parts.at(-1) as string
    const namesake = group.get(name)
    if (namesake instanceof Map) namesake.set('__default', { value })
    else group.set(name, { value })
  }
  return toFields(top)
}
