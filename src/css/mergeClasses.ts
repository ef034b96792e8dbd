import { type Atom, fromClassName, PLAIN_BAND, splitClasses, YIELDING_RANK } from './atom.js'
import { isCustom } from './overlap.js'

/** A class string, nothing, or a list of those. */
export type ClassValue = string | false | 0 | null | undefined | readonly ClassValue[]

/** Whether an atom's rule also answers to its name at `YIELDING_RANK`. */
export const canYield = (atom: Atom) =>
  atom.band === PLAIN_BAND && !(atom.rank || atom.atRules || atom.selector) && atom.property.sets.length > 1

/** Merges class strings so that later ones win, from the names alone. Foreign classes stay. */
export function mergeClasses(prefix: string, values: readonly ClassValue[]): string {
  // What the later strings set, by condition, and the bits that their bare classes write.
  const replaced = new Set<string>()
  let written = 0n
  const mark = (atom: Atom, longhand: string, atRules = atom.atRules) =>
    [longhand, atRules, atom.selector, atom.band].join()
  const merged: string[][] = []

  for (const classes of (values as unknown[]).flat(32).reverse()) {
    if (typeof classes !== 'string') continue
    const parsed = splitClasses(classes).map((name) => [name, fromClassName(prefix, name)] as const)
    const kept = parsed.flatMap(([name, atom]) => {
      if (!atom) return name
      const { sets, reads } = atom.property
      const isReplaced = (longhand: string) =>
        replaced.has(mark(atom, longhand)) || replaced.has(mark(atom, longhand, ''))
      if (sets.every(isReplaced)) return []
      return canYield(atom) && reads & written ? `${name}_${YIELDING_RANK}` : name
    })
    merged.push(kept)
    for (const [, atom] of parsed) {
      if (!atom) continue
      const { sets, writes } = atom.property
      for (const longhand of sets) replaced.add(mark(atom, longhand))
      if (atom.band === PLAIN_BAND && !isCustom(atom.property)) written |= writes
    }
  }
  return [...new Set(merged.reverse().flat())].join(' ')
}
