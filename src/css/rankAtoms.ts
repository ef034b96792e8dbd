import type { Atom } from './atom.js'
import { isCustom } from './overlap.js'

/** Moves each movable atom just past the overlapping atoms before it: upwards for 1, downwards for -1. */
function sweep(atoms: Atom[], fixed: Set<Atom> | undefined, direction: 1 | -1) {
  // Each band keeps one atom per footprint, the furthest so far. The table bounds that, so time is linear.
  const bands = new Map<number | string, Atom[]>()
  for (const atom of atoms) {
    const { reads, writes, id } = atom.property
    const band = isCustom(atom.property) ? atom.band + id : atom.band
    const earlier = bands.get(band) ?? []
    let place = earlier.length
    if (!place) bands.set(band, earlier)
    for (let index = earlier.length; index--; ) {
      const { property, rank } = earlier[index] as Atom
      if (!(property.writes & reads)) continue
      if ((rank - atom.rank) * direction >= 0 && !fixed?.has(atom)) atom.rank = rank + direction
      if (property.writes === writes) place = index
    }
    if (!((earlier[place]?.rank as number) * direction > atom.rank * direction)) earlier[place] = atom
  }
}

/**
 * Ranks `own`, given in cascade order, so that of any two that overlap the winner has the higher rank.
 * `incoming` atoms come later, and their rules are already written, so `own` must make room under them.
 */
export function rankAtoms(own: Atom[], incoming: Atom[]) {
  const fixed = incoming[0] && new Set(incoming)
  const atoms = own.concat(incoming)
  // Within a band, plain CSS looks at element names first and at order second.
  if (atoms.some((atom) => atom.elements)) atoms.sort((a, b) => a.elements - b.elements)
  sweep(atoms, fixed, 1)
  if (fixed) sweep(atoms.reverse(), fixed, -1)
}
