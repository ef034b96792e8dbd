import { isPlain } from './isPlain.js'
import { MAX_BLOCKS, MAX_DEPTH } from './limits.js'

/**
 * Copies nested objects and lists, passing everything else through `map` with the keys that lead to it.
 * A `dynamic` value is a leaf. What is circular or past a limit is left for the reader to report.
 */
export function mapLeaves(tree: unknown, map: (leaf: unknown, path: string[]) => unknown): unknown {
  let objects = 0
  const visit = (value: unknown, path: string[], trail: unknown[]): unknown => {
    if (!(Array.isArray(value) || isPlain(value)) || '$dynamic' in value) return map(value, path)
    if (trail.includes(value) || trail.length > MAX_DEPTH || ++objects > MAX_BLOCKS) return value
    const copy = (child: unknown, key: string | number) =>
      visit(child, [...path, `${key}`], [...trail, value])
    if (Array.isArray(value)) return value.map(copy)
    return Object.fromEntries(Object.entries(value).map(([key, child]) => [key, copy(child, key)]))
  }
  return visit(tree, [], [])
}
