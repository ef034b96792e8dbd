import { readPath } from '../../src/transformer/reshape/path.js'
import { type Fields, isPlain } from '../../src/util/isPlain.js'
import { descend, MAX_BLOCKS, refuse } from '../../src/util/limits.js'

/** A token as its document has it. */
export interface SourceToken {
  value: unknown
  /** Its own `$type`, or that of the nearest group with one. */
  type: unknown
}

/** The tokens of some documents by dotted path, and the merged tree that `$ref` pointers read. */
export interface Collection {
  tokens: Map<string, SourceToken>
  tree: Fields
}

const IN_BRACES = /^\{.+\}$/

const isToken = (node: Fields) => '$value' in node || '$ref' in node
const isChildName = (name: string) => !name.startsWith('$') || name === '$root'

/** Groups merge. A token replaces what was there, but keeps the earlier `$type` if it gives none. */
function merge(earlier: unknown, later: unknown, trail: unknown[]): unknown {
  if (!isPlain(earlier) || !isPlain(later)) return later
  if (isToken(earlier) || isToken(later)) return isToken(later) ? { $type: earlier.$type, ...later } : later
  const inner = descend(trail, later)
  const merged = new Map(Object.entries(earlier))
  for (const [name, child] of Object.entries(later)) merged.set(name, merge(merged.get(name), child, inner))
  return Object.fromEntries(merged)
}

/** The names in a `{group.token}` reference or a `#/group/token` pointer. */
export function namesIn(reference: unknown): string[] {
  const text = String(reference)
  if (IN_BRACES.test(text)) return text.slice(1, -1).split('.')
  if (!text.startsWith('#/')) refuse(`${text} does not point into these documents`)
  return text
    .slice(2)
    .split('/')
    .map((name) => decodeURIComponent(name).replaceAll('~1', '/').replaceAll('~0', '~'))
}

/** Merges documents in order and lists their tokens. `skip` is told of all that is neither token nor group. */
export function collect(
  documents: readonly Fields[],
  skip: (path: string, reason: string) => void,
): Collection {
  const tree = documents.reduce<unknown>((all, next) => merge(all, next, []), {}) as Fields
  const tokens = new Map<string, SourceToken>()
  let extensions = 0

  const withInherited = (group: Fields, trail: unknown[]): Fields => {
    if (group.$extends === undefined) return group
    if (++extensions > MAX_BLOCKS) refuse('over the limit of 10,000 uses of $extends')
    const parent = readPath(tree, namesIn(group.$extends))
    if (!isPlain(parent) || isToken(parent)) refuse(`$extends names no group: ${group.$extends}`)
    return merge(withInherited(parent, descend(trail, parent)), group, []) as Fields
  }

  const visit = (node: unknown, names: string[], inherited: unknown, trail: unknown[]) => {
    const path = names.join('.')
    try {
      if (!isPlain(node)) refuse('neither a token with $value nor a group')
      const inner = descend(trail, node)
      let group = node
      if (isToken(node)) {
        if (tokens.has(path)) refuse('another token has the same dotted path')
        tokens.set(path, {
          value: '$value' in node ? node.$value : { $ref: node.$ref },
          type: node.$type ?? inherited,
        })
      } else {
        try {
          group = withInherited(node, inner)
        } catch (error) {
          skip(path, (error as Error).message)
        }
      }
      const children = Object.entries(group).filter(([name]) => isChildName(name))
      if (!isToken(node) && node.$type && children.length === 0) refuse('it has a $type, but no $value')
      for (const [name, child] of children) {
        // Tools put notes of their own beside $value, and some nest tokens there.
        if (!isToken(node) || isPlain(child)) visit(child, [...names, name], group.$type ?? inherited, inner)
      }
    } catch (error) {
      skip(path, (error as Error).message)
    }
  }
  visit(tree, [], undefined, [])
  return { tokens, tree }
}
