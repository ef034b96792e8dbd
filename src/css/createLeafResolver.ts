import { pixels } from '../props/parsers.js'
import { propertyOf, toCssName } from '../props/properties.js'
import type { Input, OutputTransformer, Transformer } from '../transformer/index.js'
import { type Fields, isBlank, isPlain } from '../util/isPlain.js'
import { refuse } from '../util/limits.js'
import { memo } from '../util/memo.js'
import { replaceReferences, tidy, toSafeValue } from '../util/value.js'
import type { Declaration, SheetRule } from './types.js'

/** What one prop with one value comes to. */
export interface Leaf {
  declarations: Declaration[]
  /** The style that a user's parser returned, to be read in the prop's place. */
  style?: Fields
  /** Why it was dropped. */
  refusal?: string
}

/** Resolves one prop and one value. With `raw`, the key skips its tokens and parsers. Neither mode is cached. */
export type LeafResolver = (key: string, value: unknown, mode?: 'raw' | 'once') => Leaf

// The only properties that a current browser (Safari) still wants prefixed.
const PREFIXED = /^(user-select|text-size-adjust|box-decoration-break|backdrop-filter)$/

const NOTHING: Leaf = { declarations: [] }

/** Makes declarations the output of `engine`, and puts a cache in front of it. */
export function createLeafResolver(
  engine: Transformer,
  readToken: (path: string) => string,
  needsOf: (text: string) => SheetRule[],
): LeafResolver {
  const declare = (given: unknown, key: string, input: Input, names: string[]) =>
    (isBlank(given) ? [] : names).map((property): Declaration => {
      const isCustom = property.startsWith('--')
      if (!/^(--[\w\x80-\uffff-]+|-?[a-z][\w-]*)$/.test(property)) refuse('not a property name')
      // A custom property may hold braces of its own.
      const read = (path: string) => (isCustom && !/^\w+\.\S+$/.test(path) ? `{${path}}` : readToken(path))
      const value = toSafeValue(typeof given === 'string' ? replaceReferences(given, read) : given, isCustom)
      const important = !!input['!']
      const plain = `${property}:${value}${important ? ' !important' : ''}`
      const text = PREFIXED.test(property) ? `-webkit-${plain};${plain}` : plain
      return {
        key,
        property,
        value,
        important,
        text,
        needs: needsOf(value),
        footprint: undefined,
        rule: undefined,
      }
    })

  // An input holds one prop, so there is no earlier output to add to.
  const output: OutputTransformer<Leaf> = (_, result, key, input) => {
    const names = engine.registry.get(key)?.properties as string[]
    if (!isPlain(result)) return { declarations: declare(result, key, input, names) }
    const { [key]: own, ...style } = result
    return { declarations: declare(own, key, input, names), style }
  }
  const passThrough = (_: Leaf, value: unknown, key: string, input: Input) => {
    const name = toCssName(key)
    const isLength = propertyOf(name.replace(/^-\w+-/, ''))?.unitless === false
    return { declarations: declare(isLength ? pixels(value) : value, key, input, [name]) }
  }
  output.defaultOutput = () => NOTHING
  output.unsupportedHandler = passThrough
  // React spells a vendor prefix with a capital.
  output.camelCaseReducer = (keys, camel) => [...keys, camel.replace(/^webkit/, 'Webkit')]
  const transform = engine.setOptions({ autoCamelCase: true }).setOutputTransformer(output)

  const resolve: LeafResolver = (key, given, mode) => {
    try {
      if (typeof given === 'function' || typeof given === 'object') toSafeValue(given)
      let [value, important] = typeof given === 'string' ? tidy(given) : [given, false]
      if (value === '') {
        if (key === 'content') value = '""'
        // A space is a value only for a custom property.
        else if (given && key.startsWith('--')) value = ' '
        else return NOTHING
      }
      const input: Input = {}
      input[key] = value
      // The flag rides along under a key that is no prop, so the engine skips it.
      if (important) input['!'] = true
      if (mode === 'raw') return passThrough(NOTHING, value, key, input)
      if (!engine.registry.has(key)) input.unsupported = key
      return transform(input)
    } catch (error) {
      return { declarations: [], refusal: (error as Error).message }
    }
  }

  const cached = memo<string | number, Leaf>((key, value) => resolve(key, value))
  return (key, value, mode) =>
    !mode && (typeof value === 'string' || typeof value === 'number')
      ? cached(key, value)
      : resolve(key, value, mode)
}
