import { letsThrough } from './letsThrough.js'
import { toDescriptors } from './toDescriptors.js'
import type { Definition, Descriptor, Input, OutputTransformer, Transformer } from './types.js'

const VENDOR_DASH = /^-(?=\w)/
const INNER_DASH = /(?<=\w)-(\w)/g

const toCamelCase = (name: string) =>
  name.replace(VENDOR_DASH, '').replace(INNER_DASH, (_, next) => next.toUpperCase())

/** Whether a value can be a key of a value map. */
export const isPrimitive = (value: unknown) =>
  typeof value === 'string' || typeof value === 'number' || typeof value === 'boolean'

/** Creates a transformer with no props, which builds its output with `outputTransformer`. */
export function createEngine<Output>(outputTransformer: OutputTransformer<Output>): Transformer<Output> {
  const registry = new Map<string, Definition<Output>>()

  const resolve = (prop: string, given: unknown, input: Input, definition?: Definition<Output>) => {
    let value = typeof given === 'function' ? given(prop, self, input) : given
    if (definition && value !== undefined) {
      // Maps have no prototype, so 'constructor' is a key like any other.
      const mapped = isPrimitive(value) ? definition.map[value as string] : undefined
      if (mapped !== undefined) value = mapped
      for (const parser of definition.parsers) value = parser(value, prop, self, input, definition)
    }
    return value
  }

  const register = ([names, map, parsers, options]: Descriptor<Output>) => {
    if (!Array.isArray(names)) throw new TypeError(`propweave: the names of prop "${names}" must be a list`)
    let keys: string[] = [...names]
    if (self.options.autoCamelCase) {
      names.forEach((name: string, index) => {
        const camel = toCamelCase(name)
        if (camel === name) return
        keys = self.outputTransformer.camelCaseReducer?.(keys, camel, index) ?? [...keys, camel]
      })
    }
    const old = keys.map((key) => registry.get(key)).find(Boolean)
    // A name that has since moved to another prop stays there.
    const oldKeys = old?.keys.filter((key) => registry.get(key) === old) ?? []
    const added = parsers ?? []
    const order = added.includes('...') ? added : ['...' as const, ...added]
    const definition = {
      ...old,
      ...options,
      keys: [...new Set([...oldKeys, ...keys])],
      map: old && !map ? old.map : Object.assign(Object.create(null), old?.map, map),
      parsers: order.flatMap((parser) => (parser === '...' ? (old?.parsers ?? []) : parser)),
    }
    for (const key of definition.keys) registry.set(key, definition)
  }

  const self = ((input: Input) => {
    const step = self.outputTransformer
    const ownOnly = self.options.hasOwnPropertyCheck
    let output = step.defaultOutput()
    for (const prop in input) {
      if (ownOnly && !Object.hasOwn(input, prop)) continue
      const definition = registry.get(prop)
      if (!definition && (prop === 'unsupported' || !letsThrough(input.unsupported, prop))) continue
      const value = resolve(prop, input[prop], input, definition)
      if (value === undefined) continue
      const addResult = definition ? step : (step.unsupportedHandler ?? step)
      output = addResult(output, value, prop, input, self)
    }
    return output
  }) as Transformer<Output>

  self.registry = registry
  self.outputTransformer = outputTransformer
  self.options = { autoCamelCase: false, hasOwnPropertyCheck: false, toValueCache: true }
  self.setOptions = (options) => {
    Object.assign(self.options, options)
    return self
  }
  self.setOutputTransformer = <Next>(next: OutputTransformer<Next>) =>
    Object.assign(self as unknown as Transformer<Next>, { outputTransformer: next })
  self.setProps = (props) => {
    toDescriptors(props).forEach(register)
    return self
  }
  self.toValue = (prop, value) => resolve(prop, value, { [prop]: value }, registry.get(prop))
  self.use = (plugin) => {
    plugin(self)
    return self
  }
  return self
}
