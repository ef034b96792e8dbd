import { longhandsOf, propertyNames, propertyOf } from '../props/properties.js'
import { hash } from '../util/hash.js'

/**
 * What a property touches, as sets of bits. Two declarations overlap when one `writes` a bit that the other
 * `reads`. A longhand has a bit, and so has each side of a logical group, which reads the other side's.
 */
export interface Footprint {
  /** The property's name inside a class name: its place in the table, or a hash after `v` (custom) or `x` (unknown). */
  id: string
  reads: bigint
  writes: bigint
  /** The longhands that it is certain to set in today's browsers. */
  sets: string[]
}

// Without these words, a logical longhand and its physical counterparts have the same name.
const DIRECTION = /(^|-)(top|right|bottom|left|block|inline|start|end|inset|[xy]|width|height|size)\b/g
const LOGICAL = /block|inline|(start|end)-(start|end)/

// Both are bounded by the table. Bits are handed out on first use, and never show in any output.
const bits = new Map<string, bigint>()
const footprints = new Map<string, Footprint>()

function bitOf(name: string) {
  if (!bits.has(name)) bits.set(name, 1n << BigInt(bits.size))
  return bits.get(name) as bigint
}

/** The footprint of the property with this id. */
export function footprintOf(id: string): Footprint {
  let footprint = footprints.get(id)
  if (footprint) return footprint
  const index = Number.parseInt(id, 36)
  const name = propertyNames()[index]
  // An unknown property could be an alias of anything, so it has every bit, as `all` does.
  if (!name || name === 'all') return { id, reads: -1n, writes: -1n, sets: [id] }
  footprint = { id, reads: 0n, writes: 0n, sets: longhandsOf(index, true) }
  for (const longhand of longhandsOf(index)) {
    const group = longhand.replace(DIRECTION, '')
    const isLogical = LOGICAL.test(longhand)
    footprint.reads |= bitOf(longhand) | bitOf(group + !isLogical)
    footprint.writes |= bitOf(longhand) | bitOf(group + isLogical)
  }
  footprints.set(index.toString(36), footprint)
  return footprint
}

/** The footprint of the property with this CSS name. */
export const footprintByName = (name: string) =>
  footprintOf(
    propertyOf(name)?.index.toString(36) ?? (name.startsWith('--') ? 'v' : 'x') + hash(name).slice(0, 7),
  )

/** Whether it is a custom property, which overlaps only itself. */
export const isCustom = ({ id }: Footprint) => id.length > 2 && id[0] === 'v'
