import type { Footprint } from './overlap.js'
import { CLASS } from './specificity.js'

/** All that ranking and merging need to know of one declaration under one selector. */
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

// A band is one number, so that a class name can spell it. These are the weights of its three parts.
const IMPORTANT_WEIGHT = 1
const PSEUDO_ELEMENT_WEIGHT = 2
const CLASS_WEIGHT = 4

/** The band of a selector's ordinary declarations. */
export const toBand = (specificity: number, hasPseudoElement: boolean) =>
  Math.floor(specificity / CLASS) * CLASS_WEIGHT + (hasPseudoElement ? PSEUDO_ELEMENT_WEIGHT : 0)

/** The band of the same selector's `!important` declarations. */
export const toImportantBand = (band: number) => band + IMPORTANT_WEIGHT

/** The band of a bare class. */
export const PLAIN_BAND = CLASS_WEIGHT

/**
 * The ranks that each element name in a selector is worth. The gap keeps `& > li` above an item's own classes,
 * and leaves a Box room to rank its `nav &` between a caller's `&` and `nav &`.
 */
export const RANKS_PER_ELEMENT = 24

/**
 * Ranks below zero give up one class of specificity for this many element names. That is a Box's room under its
 * caller's classes. Each wrapper uses at least one rank of it, and each element name in a weaker selector uses 24.
 */
export const BORROWED_RANKS = 112

/**
 * Whether the specificity just under this rank is kept free. A rule for other elements steps down into it, so that
 * their own rules win a tie. That holds where a count of element names starts, which is where most rules are.
 */
export const hasFreeRankBelow = (rank: number) => rank >= 0 && rank % RANKS_PER_ELEMENT === 0
