import type { Atom } from './atom.js'
import { slotsOf } from './overlap.js'

/** Moves each movable atom just past the overlapping atoms before it: upwards for 1, downwards for -1. */
function sweep(atoms: Atom[], fixed: Set<Atom> | undefined, direction: 1 | -1) {
  // For each band, the furthest rank that has written each slot.
  const bands = new Map<number, Map<string, number>>()
  for (const atom of atoms) {
    const { reads, writes } = slotsOf(atom.property)
    const furthest = bands.get(atom.band) ?? new Map<string, number>()
    bands.set(atom.band, furthest)
    let rank = atom.rank * direction
    if (!fixed?.has(atom))
      for (const slot of reads) rank = Math.max(rank, (furthest.get(slot) ?? -Infinity) + 1)
    for (const slot of writes) furthest.set(slot, Math.max(rank, furthest.get(slot) ?? rank))
    atom.rank = rank * direction
  }
}

/**
 * Ranks `own`, given in cascade order, so that of any two that overlap the winner has the higher rank.
 * `incoming` atoms come later, and their rules are already written, so `own` must make room under them.
 */
export function rankAtoms(own: Atom[], incoming: Atom[]) {
  const fixed = incoming[0] && new Set(incoming)
  // Within a band, plain CSS looks at element names first and at order second.
  const atoms = [...own, ...incoming].sort((a, b) => a.elements - b.elements)
  sweep(atoms, fixed, 1)
  if (fixed) sweep(atoms.reverse(), fixed, -1)
}
