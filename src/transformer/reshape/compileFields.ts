import { createPathWriter, parsePath, readPath } from './path.js'

/** An object under construction. */
export type Target = Record<string, unknown>

/** One write, as both mappers describe it. */
export interface Field<Context> {
  /** The rule's key, for messages. */
  key: string
  /** Where the value goes. */
  path: string
  /** Finds the value. `undefined` writes nothing. */
  read(context: Context, target: Target): unknown
  /** Whether `read` shows the target to the user's code, which may put anything in it. */
  exposesTarget?: boolean
  /** Combines the value with what is already at `path`. */
  combine?(existing: unknown, value: unknown): unknown
}

/** Throws for a malformed rule. */
export function reject(key: string, reason: string): never {
  throw new TypeError(`propweave: bad rule "${key}": ${reason}`)
}

/** Throws unless `rule` is an object whose options are all in `types`, each with that `typeof`. */
export function checkOptions(key: string, rule: unknown, types: Record<string, string>) {
  if (Object.prototype.toString.call(rule) !== '[object Object]')
    reject(key, `${String(rule)} is no kind of rule`)
  for (const [name, value] of Object.entries(rule as object)) {
    if (!Object.hasOwn(types, name)) reject(key, `"${name}" is not one of ${Object.keys(types).join(', ')}`)
    if (value !== undefined && typeof value !== types[name])
      reject(key, `${name} must be of type ${types[name]}`)
  }
}

/** The entries of a rule set or a template. */
export const entriesOf = (key: string, rules: unknown) =>
  rules && typeof rules === 'object' && !Array.isArray(rules)
    ? Object.entries(rules)
    : reject(key, 'not an object')

/** Turns fields into one function, which applies them in order to a new object. */
export function compileFields<Context>(fields: Field<Context>[]): (context: Context) => Target {
  // A later path must copy before it writes into a place that an earlier field filled.
  const filled = new Set<string>()
  let isExposed = false
  const steps = fields.map(({ key, path, read, combine, exposesTarget }) => {
    const keys = parsePath(path)
    if (!path || keys.includes('__proto__'))
      reject(key, path ? 'it would write to a prototype' : 'the path is empty')
    if (exposesTarget) isExposed = true
    const copy = isExposed || keys.some((_, length) => filled.has(keys.slice(0, length).join('\0')))
    filled.add(keys.join('\0'))
    const name = keys.length === 1 ? keys[0] : undefined
    return { keys, name, read, combine, write: createPathWriter(keys, copy) }
  })

  return (context) => {
    const target: Target = {}
    for (let index = 0; index < steps.length; index++) {
      const { keys, name, read, combine, write } = steps[index] as (typeof steps)[number]
      let value = read(context, target)
      if (value === undefined) continue
      if (combine) value = combine(readPath(target, keys), value)
      if (name === undefined) write(target, value)
      else target[name] = value
    }
    return target
  }
}
