import { type Atom, PLAIN_BAND } from '../cascade/atom.js'
import { footprintOf } from '../cascade/overlap.js'

/** Every bare shorthand's rule also answers to its class at this rank, which lets `cx` put it under a longhand. */
export const YIELDING_RANK = -108

/** Whether an atom's rule also answers to its name at `YIELDING_RANK`. */
export function canYield({ band, rank, atRules, selector, property }: Atom) {
  const isBare = band === PLAIN_BAND && rank === 0 && atRules === '' && selector === ''
  return isBare && property.sets.length > 1
}

/** The name of a bare atom at `YIELDING_RANK`. */
export const toYieldingName = (name: string) => `${name}_${YIELDING_RANK}`

/** Names an atom: `pw-<property>_<hash>`, then its other fields as far as they differ from a bare class. */
export function toAtomName(prefix: string, atom: Atom, hash: string) {
  const { property, rank, atRules, selector, band, elements } = atom
  const name = `${prefix}-${property.id}_${hash}`
  if (selector || band !== PLAIN_BAND) return `${name}_${rank}_${atRules}_${selector}_${band}_${elements}`
  if (atRules) return `${name}_${rank}_${atRules}`
  return rank === 0 ? name : `${name}_${rank}`
}

/** What follows the prefix: property, hash, and then, optionally, rank, at-rules, and selector, band and elements. */
const ATOM_FIELDS = /^([\da-z]+)_[\da-z]{11}(?:_(-?\d+)(?:_([\da-z]*)(?:_([\da-z]*)_(\d+)_(\d+))?)?)?$/

/** Reads an atom back from its name. A foreign class gives `undefined`. */
export function fromAtomName(prefix: string, name: string): Atom | undefined {
  if (!name.startsWith(`${prefix}-`)) return
  const fields = ATOM_FIELDS.exec(name.slice(prefix.length + 1))
  if (!fields) return
  const [, property = '', rank = 0, atRules = '', selector = '', band = PLAIN_BAND, elements = 0] = fields
  return {
    property: footprintOf(property),
    rank: Number(rank),
    atRules,
    selector,
    band: Number(band),
    elements: Number(elements),
  }
}

/** HTML splits classes at ASCII white space only. */
const CLASS_NAME = /[^ \t\n\f\r]+/g

/** The classes in a class string. */
export const splitClasses = (classes: string) => classes.match(CLASS_NAME) ?? []

/** The atoms in a class string. */
export const atomsIn = (prefix: string, classes: string) =>
  splitClasses(classes).flatMap((name) => fromAtomName(prefix, name) ?? [])
