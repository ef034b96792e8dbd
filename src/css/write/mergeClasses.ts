import { MAX_DEPTH } from '../../util/limits.js'
import { type Atom, PLAIN_BAND } from '../cascade/atom.js'
import { canYield, fromAtomName, splitClasses, toYieldingName } from './atomNames.js'

/** A class string, nothing, or a list of those. */
export type ClassValue = string | false | 0 | null | undefined | readonly ClassValue[]

/** Names one longhand under one set of conditions. */
const slotOf = ({ selector, band }: Atom, longhand: string, atRules: string) =>
  [longhand, atRules, selector, band].join()

/** Merges class strings so that later ones win, from the names alone. Foreign classes stay. */
export function mergeClasses(prefix: string, values: readonly ClassValue[]): string {
  // Strings are read from the last to the first. These hold what the later ones set.
  const takenSlots = new Set<string>()
  let bitsOfBareClasses = 0n

  const isReplaced = (atom: Atom) =>
    atom.property.sets.every(
      (longhand) =>
        takenSlots.has(slotOf(atom, longhand, atom.atRules)) || takenSlots.has(slotOf(atom, longhand, '')),
    )
  const mustYield = (atom: Atom) => canYield(atom) && (atom.property.reads & bitsOfBareClasses) !== 0n

  function take(atom: Atom) {
    const { sets, writes, isCustom } = atom.property
    for (const longhand of sets) takenSlots.add(slotOf(atom, longhand, atom.atRules))
    if (atom.band === PLAIN_BAND && !isCustom) bitsOfBareClasses |= writes
  }

  const merged: string[][] = []
  for (const classes of (values as unknown[]).flat(MAX_DEPTH).reverse()) {
    if (typeof classes !== 'string') continue
    const parsed = splitClasses(classes).map((name) => ({ name, atom: fromAtomName(prefix, name) }))
    const kept = parsed.filter(({ atom }) => !atom || !isReplaced(atom))
    merged.push(kept.map(({ name, atom }) => (atom && mustYield(atom) ? toYieldingName(name) : name)))
    for (const { atom } of parsed) if (atom) take(atom)
  }
  return [...new Set(merged.reverse().flat())].join(' ')
}
