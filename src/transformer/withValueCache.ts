import { isPrimitive } from './createEngine.js'
import type { Transformer } from './types.js'

const CACHE_LIMIT = 5000
const LONGEST_CACHED_VALUE = 500

/** Puts a bounded cache in front of `toValue`. A system has a cache of its own, and so does without this one. */
export function withValueCache<Output>(engine: Transformer<Output>): Transformer<Output> {
  // Prop name, then value. Aliases stay apart because parsers are told which name was used.
  const cache = new Map<string, Map<unknown, unknown>>()
  let cached = 0

  function clearCache() {
    cache.clear()
    cached = 0
  }

  const clearing =
    <Argument, Result>(change: (argument: Argument) => Result) =>
    (argument: Argument) => {
      clearCache()
      return change(argument)
    }

  const { toValue } = engine
  engine.setOptions = clearing(engine.setOptions)
  engine.setOutputTransformer = clearing(engine.setOutputTransformer)
  engine.setProps = clearing(engine.setProps)
  engine.toValue = (prop, value) => {
    const cacheable = engine.options.toValueCache && isPrimitive(value)
    let result = cacheable ? cache.get(prop)?.get(value) : undefined
    if (result !== undefined) return result
    result = toValue(prop, value)
    if (cacheable && `${value}`.length < LONGEST_CACHED_VALUE) {
      if (++cached > CACHE_LIMIT) clearCache()
      cache.set(prop, (cache.get(prop) ?? new Map()).set(value, result))
    }
    return result
  }
  return engine
}
