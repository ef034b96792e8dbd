// Finds where one document's tokens replace another's, as they do when documents merge.
import { type Fields, isPlain } from '../../src/util/isPlain.js'
import { MAX_DEPTH } from '../../src/util/limits.js'
import type { Budget } from './budget.js'
import { isGroup } from './collect.js'
import { isChildName } from './dialects.js'

/** A node, and the place of its document in the list. */
type Entry = [node: Fields, document: number]

/** Told of a token that has lost its value, with the places of the two documents. */
type OnReplaced = (earlier: number, later: number, path: string) => void

const membersOf = (group: Fields) =>
  Object.entries(group).filter(
    (entry): entry is [string, Fields] => isChildName(entry[0]) && isPlain(entry[1]),
  )

/** Calls `onReplaced` for each token that a later document gives another value, or removes. All are in the DTCG form. */
export function findReplacements(documents: Fields[], budget: Budget, onReplaced: OnReplaced) {
  function isSame(first: unknown, second: unknown, depth = 0): boolean {
    budget.spend(1)
    if (typeof first !== 'object' || typeof second !== 'object' || !first || !second) return first === second
    const names = Object.keys({ ...first, ...second })
    return (
      depth < MAX_DEPTH &&
      names.every((name) => isSame((first as Fields)[name], (second as Fields)[name], depth + 1))
    )
  }
  const valueIn = ({ $value, $ref, alpha, $extensions }: Fields) => [
    $value ?? $ref,
    alpha,
    Object(Object($extensions)['studio.tokens']).modify,
  ]

  function lose([node, earlier]: Entry, later: number, names: string[]) {
    budget.spend(1)
    if (!isGroup(node)) onReplaced(earlier, later, names.join('.'))
    else if (names.length < MAX_DEPTH)
      for (const [name, child] of membersOf(node)) lose([child, earlier], later, [...names, name])
  }

  function visit(entries: Entry[], names: string[]) {
    // Groups merge, until a token takes their place. A token stays until anything does.
    let standing: Entry[] = []
    for (const entry of entries) {
      const [[node, later], [before] = []] = [entry, standing[0]]
      if (before && !(isGroup(before) && isGroup(node))) {
        if (!isSame(valueIn(before), valueIn(node))) for (const lost of standing) lose(lost, later, names)
        standing = []
      }
      standing.push(entry)
    }
    if (standing.length < 2 || names.length > MAX_DEPTH) return
    const members = new Map<string, Entry[]>()
    for (const [group, document] of standing) {
      for (const [name, child] of membersOf(group)) {
        budget.spend(1)
        if (!members.has(name)) members.set(name, [])
        members.get(name)?.push([child, document])
      }
    }
    for (const [name, inner] of members) if (inner.length > 1) visit(inner, [...names, name])
  }

  visit(
    documents.map((document, place) => [document, place]),
    [],
  )
}
