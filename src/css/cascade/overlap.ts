import { longhandsOf, propertyNames, propertyOf } from '../../props/properties.js'
import { hash } from '../../util/hash.js'
import { memo } from '../../util/memo.js'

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
  isCustom: boolean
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

const CUSTOM_MARK = 'v'
const UNKNOWN_MARK = 'x'
const EVERY_BIT = -1n

function footprintInTable(id: string, index: number): Footprint {
  let reads = 0n
  let writes = 0n
  for (const longhand of longhandsOf(index, 'as specified')) {
    const group = longhand.replace(DIRECTION, '')
    const [ownSide, otherSide] = LOGICAL.test(longhand) ? ['logical', 'physical'] : ['physical', 'logical']
    reads |= bitOf(longhand) | bitOf(`${otherSide} ${group}`)
    writes |= bitOf(longhand) | bitOf(`${ownSide} ${group}`)
  }
  return { id, reads, writes, sets: longhandsOf(index, 'today'), isCustom: false }
}

/** The footprint of the property with this id. */
export function footprintOf(id: string): Footprint {
  let footprint = footprints.get(id)
  if (footprint) return footprint
  const index = Number.parseInt(id, 36)
  const name = propertyNames()[index]
  if (!name || name === 'all') {
    // An unknown property could be an alias of anything, so it has every bit, as `all` does.
    return {
      id,
      reads: EVERY_BIT,
      writes: EVERY_BIT,
      sets: [id],
      isCustom: !name && id.startsWith(CUSTOM_MARK),
    }
  }
  footprint = footprintInTable(id, index)
  footprints.set(index.toString(36), footprint)
  return footprint
}

function idOf(name: string) {
  const known = propertyOf(name)
  if (known) return known.index.toString(36)
  return (name.startsWith('--') ? CUSTOM_MARK : UNKNOWN_MARK) + hash(name).slice(0, 7)
}

const byName = /* @__PURE__ */ memo((_, name: string) => footprintOf(idOf(name)))

/** The footprint of the property with this CSS name. */
export const footprintByName = (name: string) => byName('', name)
