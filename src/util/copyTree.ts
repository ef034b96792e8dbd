import { type Fields, isPlain } from './isPlain.js'
import { MAX_BLOCKS, MAX_DEPTH } from './limits.js'

/**
 * Copies nested objects and lists. Each `dynamic` value goes through `replace`, with the keys that lead to it.
 * What is circular or past a limit is left for the reader to report.
 */
export function copyTree(
  tree: unknown,
  replace?: (value: unknown, path: readonly string[]) => unknown,
): unknown {
  const path: string[] = []
  const trail: unknown[] = []
  let objects = 0
  const visit = (value: unknown) => {
    if (!(Array.isArray(value) || isPlain(value))) return value
    if ('$dynamic' in value) return replace ? replace(value.$dynamic, path) : value
    if (trail.includes(value) || trail.length > MAX_DEPTH || ++objects > MAX_BLOCKS) return value
    const copy = (Array.isArray(value) ? value.slice() : { ...value }) as Fields
    trail.push(value)
    for (const key of Object.keys(copy)) {
      if (typeof copy[key] !== 'object') continue
      path.push(key)
      copy[key] = visit(copy[key])
      path.pop()
    }
    trail.pop()
    return copy
  }
  return visit(tree)
}
