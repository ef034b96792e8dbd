import { type Fields, isPlain } from '../../src/util/isPlain.js'
import { descend, MAX_BLOCKS, MAX_DEPTH, refuse } from '../../src/util/limits.js'
import { isChildName } from './dialects.js'
import { changesValue } from './modifiers.js'
import { isAlias, namesIn } from './pointers.js'
import type { Skip } from './sources/plan.js'

/** A token as its document has it. */
export interface SourceToken {
  value: unknown
  /** Its own `$type`, or that of the nearest group with one. */
  type: unknown
  /** All that its document says of it. */
  fields: Fields
}

/** The tokens of some documents by dotted path. */
export interface Collection {
  tokens: Map<string, SourceToken>
  /** What the names of a `$ref` pointer lead to, inherited content included. */
  nodeAt(names: string[]): unknown
}

const MAX_INHERITED = 200_000

const fieldOf = (node: unknown, name: string) =>
  typeof node === 'object' && node && Object.hasOwn(node, name) ? (node as Fields)[name] : undefined

/**
 * Merges nodes in order, all at once so that the time is linear. Groups merge. A token replaces what was there, but
 * keeps the earlier `$type` if it gives none.
 */
function merge(nodes: unknown[], depth = 0): unknown {
  const isGroup = (node: unknown) => isPlain(node) && !('$value' in node || '$ref' in node)
  const last = nodes.at(-1)
  if (nodes.length === 1 || !isPlain(last) || depth > MAX_DEPTH) return last
  if (!isGroup(last)) return { ...last, $type: nodes.map((node) => fieldOf(node, '$type')).findLast(Boolean) }

  const members = new Map<string, unknown[]>()
  for (const group of nodes.slice(nodes.findLastIndex((node) => !isGroup(node)) + 1)) {
    for (const [name, child] of Object.entries(group as Fields)) {
      if (!members.has(name)) members.set(name, [])
      members.get(name)?.push(child)
    }
  }
  return Object.fromEntries([...members].map(([name, children]) => [name, merge(children, depth + 1)]))
}

/** Makes the functions that see a tree with each `$extends`, and each `$ref` to a group, filled in. */
function createInheritance(tree: unknown) {
  const filled = new Map<Fields, Fields>()

  function nodeAt(names: string[], trail: unknown[] = []): unknown {
    let node = tree
    for (const name of names) {
      // A pointer into a value goes on through an alias.
      if (isAlias(node)) node = nodeAt([...namesIn(node), '$value'], descend(trail, node))
      // A group that is being filled in may name one of its own members.
      const isOpen = trail.includes(node) && fieldOf(node, name) !== undefined
      node = fieldOf(isPlain(node) && !isOpen ? withInherited(node, trail) : node, name)
    }
    return node
  }

  function withInherited(node: Fields, trail: unknown[] = []): Fields {
    const reference = node.$extends ?? node.$ref
    if (reference === undefined || '$value' in node) return node
    const known = filled.get(node)
    if (known) return known
    if (filled.size > MAX_BLOCKS) refuse('over the limit of 10,000 uses of $extends')

    const inner = descend(trail, node)
    const names = namesIn(reference)
    const target = names.includes('$value') ? undefined : nodeAt(names, inner)
    const parent = isPlain(target) ? withInherited(target, inner) : undefined
    if (!parent || '$value' in parent || '$ref' in parent) {
      return node.$extends === undefined
        ? node
        : refuse(`$extends names no group: ${reference}. Check the path.`)
    }
    const { $extends, $ref, ...own } = node
    filled.set(node, merge([parent, { ...own, $type: own.$type ?? parent.$type }]) as Fields)
    return filled.get(node) as Fields
  }

  return { nodeAt, withInherited }
}

/** Merges documents in order and lists their tokens. `skip` is told of all that is neither token nor group. */
export function collect(documents: readonly Fields[], skip: Skip): Collection {
  const tree = merge([{}, ...documents])
  const { nodeAt, withInherited } = createInheritance(tree)
  const tokens = new Map<string, SourceToken>()
  let inherited = 0

  const visit = (
    written: unknown,
    names: string[],
    groupType: unknown,
    trail: unknown[],
    isCopy: boolean,
  ) => {
    const path = names.join('.')
    try {
      if (!isPlain(written))
        refuse('neither a token with $value nor a group. Give it a $value, or move it to $extensions.')
      const inner = descend(trail, written)
      // Groups that each inherit several others would otherwise multiply without end.
      if (isCopy && ++inherited > MAX_INHERITED)
        return inherited === MAX_INHERITED + 1
          ? refuse('over the limit of 200,000 inherited tokens')
          : undefined
      let node = written
      try {
        node = withInherited(written)
      } catch (error) {
        if ('$ref' in written) throw error
        skip(path, (error as Error).message)
      }

      const type = node.$type ?? groupType
      const isToken = '$value' in node || '$ref' in node
      if (isToken) {
        if (tokens.has(path)) refuse('another token has the same dotted path. Rename one.')
        tokens.set(path, { value: '$value' in node ? node.$value : { $ref: node.$ref }, type, fields: node })
      }
      const children = Object.entries(node).filter(([name]) => isChildName(name))
      if (!isToken && node.$type && children.length === 0)
        refuse('it has a $type, but no $value. Give it one.')
      for (const [name, child] of children) {
        // Tools put notes of their own beside $value, and some nest tokens there.
        const isMember = !isToken || (isPlain(child) && (!changesValue(name) || '$value' in child))
        if (isMember) visit(child, [...names, name], type, inner, isCopy || node !== written)
      }
    } catch (error) {
      skip(path, (error as Error).message)
    }
  }
  visit(tree, [], undefined, [], false)
  return { tokens, nodeAt }
}
