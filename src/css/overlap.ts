import { longhandsOf, properties, propertyNames } from '../props/properties.js'
import { hash } from '../util/hash.js'
import { memo } from '../util/memo.js'

/**
 * A property's footprint. Two declarations overlap when one `writes` a slot that the other `reads`.
 * Slots let a style be ranked in one pass, where comparing pairs would be quadratic.
 */
export interface Slots {
  reads: string[]
  writes: string[]
  /** The longhands that it is certain to set in today's browsers. */
  sets: string[]
}

/** The property's name inside a class name: its place in the table, or a hash after `v` (custom) or `x` (unknown). */
export const propertyId = (name: string) =>
  properties().get(name)?.index.toString(36) ?? (name.startsWith('--') ? 'v' : 'x') + hash(name).slice(0, 7)

// Without these words, a logical longhand and its physical counterparts have the same name.
const DIRECTION = /(^|-)(top|right|bottom|left|block|inline|start|end|inset|[xy]|width|height|size)\b/g
const LOGICAL = /block|inline|(start|end)-(start|end)/

function findSlots(id: string): Slots {
  const index = Number.parseInt(id, 36)
  const name = properties().size > index && propertyNames[index]
  if (!name && id[0] === 'v') return { reads: [id], writes: [id], sets: [id] }
  // An unknown property could be an alias of anything.
  if (!name || name === 'all') return { reads: ['all', 'any'], writes: ['all'], sets: [id] }
  const reads = new Set(['all'])
  const writes = new Set(['any'])
  for (const longhand of longhandsOf(index)) {
    const group = longhand.replace(DIRECTION, '')
    const isLogical = LOGICAL.test(longhand)
    reads.add(longhand).add(`${group} ${!isLogical}`)
    writes.add(longhand).add(`${group} ${isLogical}`)
  }
  return { reads: [...reads], writes: [...writes], sets: longhandsOf(index, true) }
}

const remember = /* @__PURE__ */ memo<Slots>()

/** The footprint of the property with this id. */
export const slotsOf = (id: string) => remember(id, findSlots)
