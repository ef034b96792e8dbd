import { type Footprint, footprintOf } from './overlap.js'
import { CLASS } from './specificity.js'

/** All that ranking and merging need to know of an atomic class. Its name spells all of it. */
export interface Atom {
  property: Footprint
  /** The lowest column of its specificity. It is below zero when a caller's class had to outrank it. */
  rank: number
  /** Empty, or a hash of its at-rules. */
  atRules: string
  /** Empty, or a hash of its selector. */
  selector: string
  /** Atoms compete by rank only within a band: the same ids and classes, pseudo-element or not, and importance. */
  band: number
  /** How many element names its selector has. */
  elements: number
}

/** An atom's band. The lowest bit is importance. */
export const toBand = (specificity: number, hasPseudoElement: boolean) =>
  Math.floor(specificity / CLASS) * 4 + (hasPseudoElement ? 2 : 0)

/** The band of a bare class. */
export const PLAIN_BAND = 4
/** The ranks that each element name in a selector is worth. The gap keeps `& > li` above an item's own classes,
 * and leaves a Box room to rank its `nav &` between a caller's `&` and `nav &`. */
export const RANKS_PER_ELEMENT = 24
/** Ranks below zero give up one class of specificity for this many element names. */
export const BORROWED_RANKS = 112
/** Every bare shorthand's rule also answers to its class at this rank, which lets `cx` put it under a longhand. */
export const YIELDING_RANK = -108

/** Names an atom: `pw-<property>_<hash>`, then its other fields as far as they differ from a bare class. */
export function toClassName(prefix: string, atom: Atom, hash: string) {
  const name = `${prefix}-${atom.property.id}_${hash}`
  if (atom.selector || atom.band !== PLAIN_BAND) {
    return `${name}_${atom.rank}_${atom.atRules}_${atom.selector}_${atom.band}_${atom.elements}`
  }
  return atom.atRules ? `${name}_${atom.rank}_${atom.atRules}` : atom.rank ? `${name}_${atom.rank}` : name
}

const FIELDS = /^([\da-z]+)_[\da-z]{11}(?:_(-?\d+)(?:_([\da-z]*)(?:_([\da-z]*)_(\d+)_(\d+))?)?)?$/

/** Reads an atom back from its name. A foreign class gives `undefined`. */
export function fromClassName(prefix: string, name: string): Atom | undefined {
  const [, property, rank = 0, atRules = '', selector = '', band = PLAIN_BAND, elements = 0] =
    (name.startsWith(`${prefix}-`) && FIELDS.exec(name.slice(prefix.length + 1))) || []
  return property
    ? { property: footprintOf(property), rank: +rank, atRules, selector, band: +band, elements: +elements }
    : undefined
}

/** The classes in a class string. */
export const splitClasses = (classes: string) => classes.match(/[^ \t\n\f\r]+/g) ?? []
