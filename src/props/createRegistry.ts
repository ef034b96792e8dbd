import type { Tokens } from '../../theme/createTokens.js'
import type { Descriptor, Parser, Transformer } from '../transformer/index.js'
import { aliases } from './aliases.js'
import { keyframeNames, negation, opacity, pixels, quotedContent } from './parsers.js'
import { propertyOf, toCssName } from './properties.js'

const targets = new Map<string, string>(/* @__PURE__ */ Object.entries(aliases))

/**
 * Registers props with `engine`, and returns a test for whether a key is one. The user's props go in at once.
 * A built-in prop goes in on first use, since an app needs few of the 800.
 */
export function createRegistry(
  engine: Transformer,
  tokens: Tokens,
  custom: readonly Descriptor[],
  keyframes: ReadonlyMap<string, string>,
) {
  const factsOf = (names: string[]) => propertyOf(names[0] as string)
  const unitsOf = (names: string[]) => (factsOf(names)?.unitless === false ? [pixels] : [])

  const register = (keys: readonly string[], names: string[], scale?: string, last: Parser[] = []) => {
    const parsers = scale ? [scale === 'colors' ? opacity : negation, ...last] : last
    engine.setProps([[keys, scale ? tokens.scale(scale) : null, parsers, { properties: names }]])
  }

  const isProp = (key: string): boolean => {
    if (engine.registry.has(key)) return true
    // Conditions and selectors come by often, and need no search of the table.
    if (key[0] === '_' || key[0] === '&') return false
    const target = targets.get(key) ?? toCssName(key)
    if (!(targets.has(key) || propertyOf(target)) || engine.registry.has(target)) return false
    const names = target.split(' ')
    const keys = [...targets.keys()].filter((alias) => targets.get(alias) === target)
    register(names[1] ? keys : [...keys, target], names, factsOf(names)?.scale, [
      ...unitsOf(names),
      ...(target === 'content' ? [quotedContent] : []),
      ...(/animation(-name)?$/.test(target) ? [keyframeNames(keyframes)] : []),
    ])
    return engine.registry.has(key)
  }

  for (const [keys, map, parsers, options = {}] of custom) {
    const known = Array.isArray(keys) ? keys.filter(isProp) : []
    const given = options.properties as string | string[] | undefined
    // The last known name is the prop to extend. Any other leaves its old prop, which stays as it was.
    const extended = given ? undefined : engine.registry.get(known.at(-1))
    for (const key of known) if (engine.registry.get(key) !== extended) engine.registry.delete(key)
    const names = [given ?? (extended?.properties as string[] | undefined) ?? keys.slice(-1)]
      .flat()
      .map(toCssName)
    const scale = (options.scale as string | undefined) ?? (extended ? undefined : factsOf(names)?.scale)
    register(keys, names, scale)
    engine.setProps([
      [keys, map, parsers, { ...options, properties: names }],
      [keys, null, unitsOf(names)],
    ])
  }
  return isProp
}
