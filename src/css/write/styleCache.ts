import { isPlain } from '../../util/isPlain.js'
import type { Classes, SheetRule } from './rule.js'

/**
 * A node in a trie over (key, value) pairs in written order. Style objects are new on every render, so
 * they are found by content, and walking a trie does that without building a string.
 */
export interface TrieNode<Result> {
  /** The pair that first followed this node, and where it leads. Most nodes never see another. */
  key: string | undefined
  value: unknown
  next: TrieNode<Result> | undefined
  /** Where other values of that key lead. */
  values: Map<unknown, TrieNode<Result>> | undefined
  /** A node to start from for each other key. */
  others: Map<unknown, TrieNode<Result>> | undefined
  result: Result | undefined
}

/** A bounded cache from styles to their classes. */
export interface StyleCache<Result> {
  /** Where every walk starts. */
  root(): TrieNode<Result>
  /** The node after one more prop, or `undefined` if its value cannot be cached. */
  step(node: TrieNode<Result>, key: string, value: unknown): TrieNode<Result> | undefined
  /** Keeps `result` at `node`, and returns it. */
  keep(node: TrieNode<Result> | undefined, result: Result): Result
}

// Costs are roughly bytes.
const BUDGET = 6e6
const NODE_COST = 100
const RULE_COST = 600
const RESULT_COST = 500
const MAX_OBJECTS = 300
// Steps that no style can take, which mark where a nested value starts and ends.
const OBJECT = {}
const LIST = {}
const END = {}

/** Makes a cache that starts over when it is full. */
export function createStyleCache<Result extends Classes>(): StyleCache<Result> {
  // Results share rules, and each is paid for once.
  const paidFor = new Set<SheetRule>()
  let spent = 0
  let objects = 0

  // Every node has every field from the start, so that all have one shape.
  const createNode = (text: unknown): TrieNode<Result> => {
    spent += NODE_COST + (typeof text === 'string' ? text.length : 0)
    return {
      key: undefined,
      value: undefined,
      next: undefined,
      values: undefined,
      others: undefined,
      result: undefined,
    }
  }
  let root = createNode('')

  const branch = (branches: Map<unknown, TrieNode<Result>>, label: unknown) => {
    let node = branches.get(label)
    if (!node) {
      node = createNode(label)
      branches.set(label, node)
    }
    return node
  }

  const follow = (node: TrieNode<Result>, key: string, value: unknown): TrieNode<Result> => {
    if (node.key === key) {
      if (node.value === value) return node.next as TrieNode<Result>
      node.values ??= new Map()
      return branch(node.values, value)
    }
    if (node.next) {
      node.others ??= new Map()
      return follow(branch(node.others, key), key, value)
    }
    spent += key.length
    node.key = key
    node.value = value
    node.next = createNode(value)
    return node.next
  }

  const stepInto = (from: TrieNode<Result>, key: string, value: object) => {
    // The count ends the walk of a cycle.
    if (++objects > MAX_OBJECTS) return
    let node: TrieNode<Result> | undefined
    if (Array.isArray(value)) {
      node = follow(from, key, LIST)
      for (let index = 0; node && index < value.length; index++) node = step(node, '', value[index])
    } else if (isPlain(value)) {
      node = follow(from, key, OBJECT)
      for (const name in value) {
        // A dynamic value would fill the cache. Box comes back with a variable in its place.
        if (!node || name === '$dynamic') return
        node = step(node, name, value[name])
      }
    }
    return node && follow(node, '', END)
  }

  const step: StyleCache<Result>['step'] = (node, key, value) =>
    (typeof value === 'object' && value !== null) || typeof value === 'function'
      ? stepInto(node, key, value)
      : follow(node, key, value)

  const payFor = (rule: SheetRule) => {
    if (paidFor.has(rule)) return
    paidFor.add(rule)
    spent += RULE_COST + rule.css.length
  }

  return {
    root() {
      objects = 0
      if (spent > BUDGET) {
        spent = 0
        root = createNode('')
        paidFor.clear()
      }
      return root
    },
    step,
    keep(node, result) {
      if (node) {
        node.result = result
        spent += RESULT_COST + NODE_COST * (result.rules.length + result.problems.length)
        result.rules.forEach(payFor)
      }
      return result
    },
  }
}
