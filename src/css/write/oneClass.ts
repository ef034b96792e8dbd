import { hash } from '../../util/hash.js'
import type { Ranked } from '../cascade/ranks.js'
import { forClass, writeBlock } from './rankedBlock.js'
import { type Block, byOrder, joinRules, type Namespace, type Written } from './rule.js'

/** Declarations that can stand in one block, and the first of their atoms. */
interface Group {
  atom: Ranked
  body: string
}

// A selector with peers names a class that is the declaration's own, so no other declaration can join it.
const shareBlock = (a: Ranked, b: Ranked) =>
  a.target === b.target && a.rank === b.rank && a.band === b.band && !a.target.hasPeers

/** Neighbours in one scope are the usual case, so the search starts from the end and does not go far. */
const MAX_LOOK_BACK = 16

function groupAtoms(atoms: Ranked[]) {
  const groups: Group[] = []
  for (const atom of atoms) {
    const { text } = atom.declaration
    const group = groups.slice(-MAX_LOOK_BACK).findLast((other) => shareBlock(other.atom, atom))
    if (group) group.body += `;${text}`
    else groups.push({ atom, body: text })
  }
  return groups
}

/** Writes a whole style under one class. Each declaration has the specificity that its atomic class would have. */
export function writeOneClass(namespace: Namespace, atoms: Ranked[], label: string | undefined): Written {
  if (atoms.length === 0) return { names: label ? [label] : [], rules: [] }
  const unnamed = groupAtoms(atoms).map(({ atom, body }) => writeBlock(namespace, atom, body))
  unnamed.sort(byOrder)
  const id = `${label ?? namespace.prefix}-${hash(joinRules(unnamed))}`
  const blocks = unnamed.map(({ css, order }) => ({ css: forClass(css, id), order }))
  const { order } = blocks[0] as Block
  return {
    names: [id],
    rules: [{ id, css: joinRules(blocks), order, blocks: blocks.length > 1 ? blocks : undefined }],
  }
}
