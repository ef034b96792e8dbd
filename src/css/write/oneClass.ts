import { hasEnv } from '../../util/env.js'
import { hash, hashOfList } from '../../util/hash.js'
import type { Ranked } from '../cascade/ranks.js'
import type { Entry } from '../read/reader.js'
import { forClass, PLAIN_ORDER, writeBlock } from './rankedBlock.js'
import { type Block, byOrder, inLayer, joinRules, type Namespace, type SheetRule } from './rule.js'

/** Declarations that can stand in one block, and the first of their atoms. */
interface Group {
  atom: Ranked
  body: string
}

/** A style's blocks, with `SELF` for its class. Each declaration has the specificity that its atomic class would. */
export function writeBlocks(namespace: Namespace, atoms: Ranked[]): Block[] {
  const groups = new Map<string, Group>()
  for (const atom of atoms) {
    const { target, rank, band, declaration } = atom
    // A selector with peers names a class that is the declaration's own, so no other declaration can join it.
    const key = `${rank} ${band} ${target.id}${target.hasPeers ? declaration.text : ''}`
    const group = groups.get(key)
    if (group) group.body += `;${declaration.text}`
    else groups.set(key, { atom, body: declaration.text })
  }
  return [...groups.values()].map(({ atom, body }) => writeBlock(namespace, atom, body)).sort(byOrder)
}

/** A rule that keeps its parts, so that they can be put in order for jsdom. */
const withBlocks = (rule: SheetRule, blocks: Block[]): SheetRule => ({
  ...rule,
  blocks: blocks.map(({ css, order }) => ({ css: forClass(css, rule.id), order })),
})

/** One rule for a style's blocks. Its class is `label` and a hash of their text. */
export function toOneClass(blocks: Block[], label: string): SheetRule {
  const text = joinRules(blocks)
  const id = `${label}-${hash(text)}`
  const rule = { id, css: forClass(text, id), order: (blocks[0] as Block).order }
  if (hasEnv && process.env.NODE_ENV !== 'production') return withBlocks(rule, blocks)
  return rule
}

/** The same for declarations that are all for the bare class, and need no ranks. */
export function toPlainClass(namespace: Namespace, entries: Entry[], label: string): SheetRule {
  const texts = entries.map(({ declaration }) => declaration.text)
  const id = `${label}-${hashOfList([inLayer(namespace, ''), ...texts])}`
  return { id, css: inLayer(namespace, `.${id}{${texts.join(';')}}`), order: PLAIN_ORDER }
}
