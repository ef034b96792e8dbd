type Container = Record<string, unknown>

// Measurably faster than Object.hasOwn in a mapping's inner loop.
const hasOwn = Object.prototype.hasOwnProperty

const HAS_SEPARATOR = /\.|\[[^[\]]*\]/
const NAME = /[^.[\]]+/y
const DOUBLE_QUOTED = /\["((?:[^"\\]|\\.)*)"\]/y
const SINGLE_QUOTED = /\['((?:[^'\\]|\\.)*)'\]/y
const DECIMAL = /\[(-?\d+\.\d+)\]/y
const TWO_SEPARATORS = /(?:\.|\[\])(?:\.|\[\]|$)/y
const ESCAPED = /\\(.)/g
const LIST_INDEX = /^(0|[1-9]\d{0,8})$/

// Engines look up a string faster once it has been a property's name.
const intern = (key: string) => Object.keys({ [key]: 0 })[0] as string

/** Splits `a.b[0]["c.d"]` into keys, as lodash does. */
export function parsePath(path: string): string[] {
  if (!HAS_SEPARATOR.test(path)) return [path]
  const keys = path.startsWith('.') ? [''] : []
  let at = 0
  const match = (pattern: RegExp) => {
    pattern.lastIndex = at
    return pattern.exec(path)
  }
  while (at < path.length) {
    const found = match(NAME) ?? match(DOUBLE_QUOTED) ?? match(SINGLE_QUOTED) ?? match(DECIMAL)
    if (found) {
      const [whole, inBrackets] = found
      keys.push(inBrackets?.replace(ESCAPED, '$1') ?? whole)
      at += whole.length
    } else {
      if (match(TWO_SEPARATORS)) keys.push('')
      at++
    }
  }
  return keys.map(intern)
}

function readGetter(object: unknown, key: string): unknown {
  if (key === '__proto__' || !(key in Object(object))) return undefined
  for (let owner = Object.getPrototypeOf(object); owner; owner = Object.getPrototypeOf(owner)) {
    const property = Object.getOwnPropertyDescriptor(owner, key)
    if (property) return property.get?.call(object)
  }
}

/** Reads an own property, or a getter of the object's class. Nothing else on a prototype is reachable. */
function readKey(object: unknown, key: string): unknown {
  if (object == null || typeof object === 'function') return undefined
  return hasOwn.call(object, key) ? (object as Container)[key] : readGetter(object, key)
}

/** Reads the value at `keys`. */
export function readPath(object: unknown, keys: readonly string[]): unknown {
  let value = object
  for (let index = 0; index < keys.length; index++) value = readKey(value, keys[index] as string)
  return value
}

/** Makes a reader for `keys`. As in lodash, a property whose name is the whole `path` comes first. */
export function createPathReader(keys: readonly string[], path: string): (object: unknown) => unknown {
  const [first = path] = keys
  if (first === path) return (object) => readKey(object, first)
  return (object) =>
    (object as Container | undefined)?.[path] !== undefined && hasOwn.call(object, path)
      ? (object as Container)[path]
      : readPath(object, keys)
}

/**
 * Makes a writer for `keys`, which adds the objects and arrays that are missing on the way.
 * With `copy`, it replaces those that exist with copies, because they may belong to the source.
 */
export function createPathWriter(
  keys: readonly string[],
  copy: boolean,
): (target: Container, value: unknown) => void {
  const last = keys.at(-1) as string
  const steps = keys
    .slice(0, -1)
    .map((key, index) => ({ key, isList: LIST_INDEX.test(keys[index + 1] as string), isBuiltIn: key in [] }))
  return (target, value) => {
    let container = target
    let isNew = false
    for (let index = 0; index < steps.length; index++) {
      const { key, isList, isBuiltIn } = steps[index] as (typeof steps)[number]
      let next: unknown = isNew || (isBuiltIn && !hasOwn.call(container, key)) ? undefined : container[key]
      isNew = typeof next !== 'object' || !next
      if (isNew) next = isList ? [] : {}
      else if (copy) next = Array.isArray(next) ? Object.assign([], next) : { ...(next as Container) }
      if (isNew || copy) container[key] = next
      container = next as Container
    }
    container[last] = value
  }
}
