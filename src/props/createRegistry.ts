import type { Tokens } from '../../theme/createTokens.js'
import { scaleNames } from '../../theme/scaleNames.generated.js'
import type { Descriptor, Parser, Props, Transformer } from '../transformer/index.js'
import { toDescriptors } from '../transformer/toDescriptors.js'
import {
  bracketed,
  clampedLines,
  keyframeNames,
  NAMES_KEYFRAMES,
  negation,
  opacity,
  pixels,
  quotedContent,
} from './parsers.js'
import { longhandsOf, propertyOf, toCssName } from './properties.js'

const SIDE_RADIUS = /^border-(top|right|bottom|left|block-\w+|inline-\w+)-radius$/
/** A name whose spelling in CSS leads back to itself. One with a vendor's prefix may not. */
const PLAIN_NAME = /^(?!ms[A-Z])[a-z]+([A-Z][a-z]*)*$/

/** The props that presets and options add, in order. */
export const descriptorsIn = (layers: { props?: Props }[]) =>
  layers.flatMap(({ props }) => toDescriptors(props ?? []))

/** The theme scales that a system reads: the built-in ones, and any that the user's props name. */
export const scalesReadBy = (custom: readonly Descriptor[]) => [
  ...scaleNames,
  'breakpoints',
  ...custom.flatMap(([, , , options]) => (options?.scale as string | undefined) ?? []),
]

/** Whether one of the user's props has this name. */
export const isRedefined = (custom: readonly Descriptor[], key: string) =>
  custom.some(([keys]) => keys.includes(key))

// A prop that sets several properties takes its scale and its unit from the first.
const factsOf = ([first = '']: string[]) => propertyOf(first)
const unitParsersOf = (properties: string[]) => (factsOf(properties)?.unitless === false ? [pixels] : [])

/** No browser has the shorthands for one side's radius, so each is written as its two corners. */
function propertiesBehind(target: string) {
  const facts = propertyOf(target)
  return facts && SIDE_RADIUS.test(target)
    ? longhandsOf(facts.index, 'as specified').slice(1)
    : target.split(' ')
}

/**
 * Registers props with `engine`, and returns the tests for whether a key is one. The user's props go in at once.
 * A built-in prop goes in on first use, since an app needs few of the 800.
 */
export function createRegistry<Output>(
  engine: Transformer<Output>,
  tokens: Tokens,
  aliasTargets: ReadonlyMap<string, string>,
  custom: readonly Descriptor[],
  keyframes: ReadonlyMap<string, string>,
) {
  function register(keys: readonly string[], properties: string[], scale?: string, last: Parser[] = []) {
    const parsers = scale ? [scale === 'colors' ? opacity : negation, bracketed, ...last] : last
    engine.setProps([[keys, scale ? tokens.scale(scale) : null, parsers, { properties }]])
  }

  /** Registers a property, or the pair that an alias sets, under all its names. */
  function registerBuiltIn(target: string) {
    const properties = propertiesBehind(target)
    const keys = [...aliasTargets.keys()].filter((alias) => aliasTargets.get(alias) === target)
    if (!target.includes(' ')) keys.push(target)
    const parsers: Parser[] = unitParsersOf(properties)
    if (target === 'content') parsers.push(quotedContent)
    // A user's own `lineClamp` expects the value as it was written.
    if (target === 'line-clamp' && !isRedefined(custom, 'lineClamp')) parsers.push(clampedLines)
    if (NAMES_KEYFRAMES.test(target)) parsers.push(keyframeNames(keyframes))
    register(keys, properties, factsOf(properties)?.scale, parsers)
  }

  /** The property, or the pair, that a built-in prop sets, if it has not been registered. */
  function unregisteredTarget(key: string) {
    // Conditions and selectors come by often, and need no search of the table.
    if (key.startsWith('_') || key.startsWith('&')) return
    const target = aliasTargets.get(key) ?? toCssName(key)
    const isBuiltIn = aliasTargets.has(key) || propertyOf(target) !== undefined
    return isBuiltIn && !engine.registry.has(target) ? target : undefined
  }

  function isProp(key: string): boolean {
    if (engine.registry.has(key)) return true
    const target = unregisteredTarget(key)
    if (target) registerBuiltIn(target)
    return engine.registry.has(key)
  }

  /** The same answer. An alias, or a name of plain words, gets it with nothing registered. */
  const isKnownProp = (key: string) =>
    (PLAIN_NAME.test(key) && unregisteredTarget(key) !== undefined) || isProp(key)

  function registerCustom([keys, map, parsers, options = {}]: Descriptor) {
    const known = Array.isArray(keys) ? keys.filter(isProp) : []
    const given = options.properties as string | string[] | undefined
    // The last known name is the prop to extend. Any other leaves its old prop, which stays as it was.
    const extended = given ? undefined : engine.registry.get(known.at(-1))
    for (const key of known) if (engine.registry.get(key) !== extended) engine.registry.delete(key)
    const names = given ?? (extended?.properties as string[] | undefined) ?? keys.slice(-1)
    const properties = [names].flat().map(toCssName)
    const scale = (options.scale as string | undefined) ?? (extended ? undefined : factsOf(properties)?.scale)
    // Three steps, so that tokens come first, then the user's parsers, then the unit.
    register(keys, properties, scale)
    engine.setProps([
      [keys, map, parsers, { ...options, properties }],
      [keys, null, unitParsersOf(properties)],
    ])
  }

  custom.forEach(registerCustom)
  return { isProp, isKnownProp }
}
