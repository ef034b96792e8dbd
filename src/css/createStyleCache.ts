import { isPlain } from '../util/isPlain.js'
import type { Compiled } from './types.js'

/**
 * A node in a trie over (key, value) pairs in written order. Style objects are new on every render, so
 * they are found by content, and walking a trie does that without building a string.
 */
export interface TrieNode {
  /** The key that first followed this node. The same one nearly always follows again. */
  key: string | undefined
  values: Map<unknown, TrieNode> | undefined
  /** A branch for each other key that has followed. */
  others: Map<string, TrieNode> | undefined
  result: Compiled | undefined
}

/** A bounded cache from styles to their classes. */
export interface StyleCache {
  /** Where every walk starts. */
  root(): TrieNode
  /** The node after one more prop, or `undefined` if its value cannot be cached. */
  step(node: TrieNode, key: string, value: unknown): TrieNode | undefined
  /** Keeps `result` at `node`, and returns it. */
  keep(node: TrieNode | undefined, result: Compiled): Compiled
}

// Roughly in bytes.
const BUDGET = 6e6
const NODE_COST = 250
const MAX_OBJECTS = 300
const [OBJECT, LIST, END] = [{}, {}, {}]

const createNode = (key?: string): TrieNode => ({
  key,
  values: undefined,
  others: undefined,
  result: undefined,
})

/** Makes a cache that starts over when it is full. */
export function createStyleCache(): StyleCache {
  let root = createNode()
  let spent = 0
  let objects = 0

  const follow = (from: TrieNode, key: string, value: unknown) => {
    let node = from
    node.key ??= key
    if (node.key !== key) {
      from.others ??= new Map()
      node = from.others.get(key) ?? createNode(key)
      if (!node.values) from.others.set(key, node)
    }
    node.values ??= new Map()
    let next = node.values.get(value)
    if (!next) {
      next = createNode()
      node.values.set(value, next)
      spent += NODE_COST + key.length + (typeof value === 'string' ? value.length : 0)
    }
    return next
  }

  const step: StyleCache['step'] = (from, key, value) => {
    if (typeof value !== 'object' || !value)
      return typeof value === 'function' ? undefined : follow(from, key, value)
    const isList = Array.isArray(value)
    // The count ends the walk of a cycle.
    if (++objects > MAX_OBJECTS || !(isList || isPlain(value)) || '$dynamic' in value) return
    let node: TrieNode | undefined = follow(from, key, isList ? LIST : OBJECT)
    if (isList) for (let index = 0; node && index < value.length; index++) node = step(node, '', value[index])
    else for (const name in value) node &&= step(node, name, value[name as keyof object])
    return node && follow(node, '', END)
  }

  return {
    root() {
      objects = 0
      if (spent > BUDGET) {
        root = createNode()
        spent = 0
      }
      return root
    },
    step,
    keep(node, result) {
      if (node) {
        node.result = result
        for (const rule of result.rules) spent += NODE_COST / 2 + rule.css.length
      }
      return result
    },
  }
}
