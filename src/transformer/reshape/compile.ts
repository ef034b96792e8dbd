import { checkOptions, compileFields, entriesOf, type Field, reject, type Target } from './compileFields.js'
import { createPathReader, parsePath, readPath } from './path.js'

// biome-ignore lint/suspicious/noExplicitAny: a path in a string says nothing of the value's type
type Untyped = any

/** Computes a field from the source in scope. */
export type SourceFilter = (
  src: Untyped,
  dst: Target,
  data: Untyped,
  parent: Untyped,
  top: Untyped,
) => unknown

/** Computes a field from the value at `srcPath`. */
export type ValueFilter = (value: Untyped, ...rest: Parameters<SourceFilter>) => unknown

/** Reads `srcPath`, then applies `filter`, then maps the result with `schema`. Each may be left out. */
export interface Mapping {
  srcPath?: string
  filter?: ValueFilter
  schema?: Template
}

/** Where a field comes from: `null` for the same name, a path, a `~literal`, a function or a mapping. */
export type FieldSource = null | string | SourceFilter | Mapping

/** Sources by destination path. A path that ends in `[]` appends, and may have a list of sources. */
export interface Template {
  readonly [destination: string]: FieldSource | readonly FieldSource[]
}

/** The source that a template is reading, and those of the templates around it. */
interface Scope {
  source: unknown
  parent: Scope | undefined
  top: unknown
  data: unknown
}

const MAX_DEPTH = 32

const moves = new Map<string, (scope: Scope) => Scope | undefined>([
  ['$self', (scope) => scope],
  ['$parent', (scope) => scope.parent],
  ['$top', ({ top, data }) => ({ source: top, parent: undefined, top, data })],
])

/** Splits a path into the scope that its leading `$` names choose, and a reader for the rest. */
function locate(path: string) {
  const keys = parsePath(path)
  const chosen: ((scope: Scope) => Scope | undefined)[] = []
  for (let move = moves.get(keys[0] as string); move; move = moves.get(keys[0] as string)) {
    chosen.push(move)
    keys.shift()
  }
  const scopeOf = (from: Scope) =>
    chosen.reduce<Scope | undefined>((scope, move) => scope && move(scope), from)
  const readSource = createPathReader(keys, path)
  const read =
    chosen.length > 0
      ? (scope: Scope) => readPath(scopeOf(scope)?.source, keys)
      : (scope: Scope) => readSource(scope.source)
  // The parent of what the path finds. A bare `$self` or `$parent` keeps the parent that it had.
  const parentOf = (scope: Scope) => (keys.length > 0 ? scopeOf(scope) : scopeOf(scope)?.parent)
  return { read, parentOf }
}

const append = (existing: unknown, value: unknown) =>
  Array.isArray(existing) ? [...existing, value] : [value]
const appendToList = (existing: unknown, value: unknown) =>
  Array.isArray(existing) && value && !Array.isArray(value) ? [...existing, value] : value

function toField(key: string, path: string, given: unknown, depth: number): Field<Scope> {
  if (typeof given === 'function') {
    const read = ({ source, data, parent, top }: Scope, target: Target) =>
      given(source, target, data, parent?.source, top)
    return { key, path, read, exposesTarget: true }
  }
  if (typeof given === 'string' && given.startsWith('~')) {
    const literal = given.slice(1)
    return { key, path, read: () => literal }
  }
  if (given === null || typeof given === 'string') return { key, path, read: locate(given ?? path).read }

  checkOptions(key, given, { srcPath: 'string', filter: 'function', schema: 'object' })
  const { srcPath, filter, schema } = given as Mapping
  if (srcPath === undefined && !filter && !schema) reject(key, 'it needs srcPath, filter or schema')
  const { read, parentOf } = locate(srcPath ?? path)
  const map = schema === undefined ? undefined : compileTemplate(schema, key, depth + 1)
  return {
    key,
    path,
    exposesTarget: filter !== undefined,
    combine: map && appendToList,
    read(scope, target) {
      const { source, data, top } = scope
      let value = read(scope)
      if (filter && value !== undefined)
        value = filter(value, source, target, data, scope.parent?.source, top)
      if (!map) return value
      const parent = parentOf(scope)
      const mapOne = (item: unknown) => (item == null ? item : map({ source: item, parent, top, data }))
      return Array.isArray(value) ? value.map(mapOne) : mapOne(value)
    },
  }
}

function compileTemplate(template: unknown, owner: string, depth: number): (scope: Scope) => Target {
  if (depth > MAX_DEPTH) reject(owner, `schemas nest past the limit of ${MAX_DEPTH} levels`)
  const fields = entriesOf(owner || 'template', template).flatMap(([destination, given]) => {
    const key = owner ? `${owner}.${destination}` : destination
    if (destination.endsWith('[]')) {
      const path = destination.slice(0, -2)
      return [given].flat().map((source) => ({ ...toField(key, path, source, depth), combine: append }))
    }
    if (Array.isArray(given)) reject(key, 'a list of sources needs a destination that ends in []')
    return toField(key, destination, given, depth)
  })
  return compileFields(fields)
}

/**
 * Turns a template into a mapping function. Its second argument reaches filters as `data`.
 *
 * @example
 * compile({ id: 'user.id', kind: '~person' })({ user: { id: 7 } }) // => { id: 7, kind: 'person' }
 */
export function compile<Result = Target>(template: Template): (source: unknown, data?: unknown) => Result {
  const map = compileTemplate(template, '', 0)
  return (source, data) => map({ source, parent: undefined, top: source, data }) as Result
}
