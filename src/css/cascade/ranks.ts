import type { Declaration } from '../read/leaves.js'
import { toProblem } from '../read/problem.js'
import type { Entry, Reading } from '../read/reader.js'
import { ELEMENT } from '../read/scope.js'
import { type Atom, hasFreeRankBelow, toImportantBand } from './atom.js'
import { footprintByName } from './overlap.js'
import { type Target, targetsOf } from './targets.js'

/** A declaration under one of its targets, at the rank where it wins exactly what it would in plain CSS. */
export interface Ranked extends Atom {
  target: Target
  declaration: Declaration
}

// Chromium counts no higher in one column of specificity.
const MAX_RANK = 255

/** One way to move through the ranks. */
interface Direction {
  isPast(rank: number, other: number): boolean
  next(rank: number): number
}
const UP: Direction = { isPast: (rank, other) => rank > other, next: (rank) => rank + 1 }
const DOWN: Direction = {
  isPast: (rank, other) => rank < other,
  next: (rank) => (rank > 0 && hasFreeRankBelow(rank) ? rank - 2 : rank - 1),
}

/** Moves each atom that is not `fixed` just past the overlapping atoms before it. */
function sweep(atoms: Atom[], fixed: Set<Atom>, { isPast, next }: Direction) {
  // Each band keeps one atom per footprint, the furthest so far. The table bounds that, so time is linear.
  const bands = new Map<number | string, Atom[]>()
  for (const atom of atoms) {
    const { reads, writes, id, isCustom } = atom.property
    // A custom property overlaps only itself.
    const band = isCustom ? `${atom.band} ${id}` : atom.band
    const furthest = bands.get(band) ?? []
    bands.set(band, furthest)

    for (const other of furthest) {
      const overlaps = (other.property.writes & reads) !== 0n
      if (overlaps && !isPast(atom.rank, other.rank) && !fixed.has(atom)) atom.rank = next(other.rank)
    }
    const place = furthest.findIndex((other) => other.property.writes === writes)
    const sameFootprint = furthest[place]
    if (!sameFootprint) furthest.push(atom)
    else if (!isPast(sameFootprint.rank, atom.rank)) furthest[place] = atom
  }
}

/** Ranks `own`, given in cascade order, so that of any two that overlap the winner has the higher rank. */
function assignRanks(own: Atom[], incoming: Atom[]) {
  const fixed = new Set(incoming)
  const atoms = own.concat(incoming)
  // Within a band, plain CSS looks at element names first and at order second.
  atoms.sort((a, b) => a.elements - b.elements)
  sweep(atoms, fixed, UP)
  if (incoming.length > 0) sweep(atoms.reverse(), fixed, DOWN)
}

/** Whether all are for the bare element, none is important and no two overlap, as in most styles. */
export function needsNoRanks(entries: Entry[]) {
  let written = 0n
  return entries.every(({ scope, declaration }) => {
    const { reads, writes } = footprintByName(declaration.property)
    const isFree = scope === ELEMENT && !declaration.important && (written & reads) === 0n
    written |= writes
    return isFree
  })
}

function toAtom(declaration: Declaration, target: Target): Ranked {
  const { rank, atRules, selector, elements } = target
  const band = declaration.important ? toImportantBand(target.band) : target.band
  return {
    property: footprintByName(declaration.property),
    rank,
    atRules,
    selector,
    band,
    elements,
    target,
    declaration,
  }
}

/**
 * Ranks a reading's declarations. Those that find no rank are added to its problems.
 * `incoming` atoms come later, and their rules are already written, so these must make room under them.
 */
export function rankDeclarations({ entries, problems }: Reading, incoming: Atom[]): Ranked[] {
  const atoms: Ranked[] = []
  for (const { scope, declaration } of entries) {
    for (const target of targetsOf(scope)) atoms.push(toAtom(declaration, target))
  }
  assignRanks(atoms, incoming)

  const ranked: Ranked[] = []
  for (const atom of atoms) {
    const { key, value } = atom.declaration
    atom.rank = Math.max(atom.rank, atom.target.lowestRank)
    if (atom.rank <= MAX_RANK) ranked.push(atom)
    else problems.push(toProblem(key, value, 'over the limit of 255 overlapping values'))
  }
  return ranked
}
