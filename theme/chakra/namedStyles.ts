// Text styles, layer styles, animation styles and keyframes.

import { type Fields, isPlain } from '../../src/util/isPlain.js'
import { descend, refuse } from '../../src/util/limits.js'
import { mapValues } from '../../src/util/mapValues.js'
import type { Skip } from './collectTokens.js'

/** Chakra 3 and Panda wrap each style in `{ value }`, in groups. Here each has its dotted name. */
export function unwrapStyles(group: Fields, origin: string, skip: Skip) {
  const styles = new Map<string, unknown>()
  const visit = (node: unknown, names: string[], trail: unknown[]) => {
    const name = names.filter((part) => part !== 'DEFAULT').join('.')
    try {
      if (!isPlain(node)) return skip([origin, ...names].join('.'), 'it is not a style inside { value }')
      if (isPlain(node.value) && names.length > 0) return void styles.set(name, node.value)
      const inner = descend(trail, node)
      for (const [key, child] of Object.entries(node)) visit(child, [...names, key], inner)
    } catch (error) {
      skip([origin, ...names].join('.'), (error as Error).message)
    }
  }
  visit(group, [], [])
  return Object.fromEntries(styles)
}

/** The animations whose steps hold plain values only. `toText` converts each value, and throws for a bad one. */
export function convertKeyframes(all: Fields, skip: Skip, toText: (value: unknown) => unknown) {
  const mapFields = (fields: unknown, change: (value: unknown) => unknown) =>
    isPlain(fields) ? mapValues(fields, change) : refuse('its steps are not objects')
  const converted = Object.entries(all).flatMap(([name, steps]) => {
    try {
      return [[name, mapFields(steps, (style) => mapFields(style, toText))]]
    } catch (error) {
      skip(`keyframes.${name}`, (error as Error).message)
      return []
    }
  })
  return Object.fromEntries(converted)
}
