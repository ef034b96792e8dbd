import { type Fields, isPlain } from '../../src/util/isPlain.js'
import { descend, MAX_DEPTH, refuse } from '../../src/util/limits.js'
import { weakMemo } from '../../src/util/memo.js'
import type { Budget } from './budget.js'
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
  /** For a path that starts with the name of a set: adds that set's token to `tokens`, and gives the path. */
  findInSet(path: string): string | undefined
  /** Such a path without the set's name. Any other is given back. */
  withoutSet(path: string): string
}

/** What collecting needs of the whole import. */
interface Collecting {
  skip: Skip
  budget: Budget
  /** The sets and files that an alias may name. Each is read only if one does. */
  sets: { name: string; read(): Fields }[]
}

/** Paid when a token is found, so that groups which multiply are stopped before their tokens are read. */
const STEPS_PER_TOKEN = 10

/** Whether a node merges with others of its name. A token replaces them. */
export const isGroup = (node: unknown) => isPlain(node) && !('$value' in node || '$ref' in node)

const fieldOf = (node: unknown, name: string) =>
  typeof node === 'object' && node && Object.hasOwn(node, name) ? (node as Fields)[name] : undefined

/**
 * Merges nodes in order, all at once so that the time is linear. Groups merge. A token replaces what was there, but
 * keeps the earlier `$type` if it gives none.
 */
function merge(nodes: unknown[], budget: Budget, depth = 0): unknown {
  budget.spend(nodes.length)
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
  return Object.fromEntries(
    [...members].map(([name, children]) => [name, merge(children, budget, depth + 1)]),
  )
}

/** Makes the functions that see a tree with each `$extends`, and each `$ref` to a group, filled in. */
function createInheritance(tree: unknown, budget: Budget) {
  const filled = new Map<Fields, Fields>()

  function nodeAt(names: string[], trail: unknown[] = []): unknown {
    let node = tree
    for (const name of names) {
      budget.spend(1)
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
    budget.spend(1)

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
    filled.set(node, merge([parent, { ...own, $type: own.$type ?? parent.$type }], budget) as Fields)
    return filled.get(node) as Fields
  }

  return { nodeAt, withInherited }
}

/** Merges documents in order and lists their tokens. `skip` is told of all that is neither token nor group. */
export function collect(documents: readonly Fields[], { skip, budget, sets }: Collecting): Collection {
  const tree = merge([{}, ...documents], budget)
  const { nodeAt, withInherited } = createInheritance(tree, budget)
  const tokens = new Map<string, SourceToken>()

  const holdsToken = (node: unknown, depth = 0): boolean => {
    budget.spend(1)
    if (!isPlain(node) || depth > MAX_DEPTH) return false
    return (
      !isGroup(node) || '$type' in node || Object.values(node).some((child) => holdsToken(child, depth + 1))
    )
  }

  const visit = (written: unknown, names: string[], groupType: unknown, trail: unknown[]) => {
    const path = names.join('.')
    try {
      budget.spendOn(path)
      if (!isPlain(written))
        refuse('neither a token with $value nor a group. Give it a $value, or move it to $extensions.')
      const inner = descend(trail, written)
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
        budget.spend(STEPS_PER_TOKEN)
        if (tokens.has(path)) refuse('another token has the same dotted path. Rename one.')
        tokens.set(path, { value: '$value' in node ? node.$value : { $ref: node.$ref }, type, fields: node })
      }
      const children = Object.entries(node).filter(([name]) => isChildName(name))
      if (!isToken && node.$type && children.length === 0)
        refuse('it has a $type, but no $value. Give it one.')
      for (const [name, child] of children) {
        // Tools put notes of their own beside $value, and some nest tokens there.
        budget.spend(1)
        const isMember =
          !isToken || (isPlain(child) && ('$value' in child || (!changesValue(name) && holdsToken(child))))
        if (isMember) visit(child, [...names, name], type, inner)
      }
    } catch (error) {
      skip(path, (error as Error).message)
    }
  }
  visit(tree, [], undefined, [])

  const inSets = new Map<string, string>()
  const tokensOf = weakMemo(
    ({ read }: Collecting['sets'][0]) => collect([read()], { skip: budget.check, budget, sets: [] }).tokens,
  )
  function findInSet(path: string) {
    budget.spend(sets.length)
    for (const set of sets) {
      // A set in a folder may be named by its whole path, with slashes or dots, or by its last part.
      const spellings = [set.name, set.name.replaceAll('/', '.'), set.name.replace(/.*\//, '')]
      const start = spellings.find((name) => name && path.startsWith(`${name}.`))
      const rest = path.slice(`${start}.`.length)
      const token = start && tokensOf(set).get(rest)
      if (!token) continue
      tokens.set(path, token)
      inSets.set(path, rest)
      return path
    }
  }
  return { tokens, nodeAt, findInSet, withoutSet: (path) => inSets.get(path) ?? path }
}
