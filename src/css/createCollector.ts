import type { Compiled, SheetRule } from './types.js'

/** The `precedence` of our style tags in React, and the mark by which the browser finds them. */
export const PRECEDENCE = 'propweave'

/** Holds the rules of one sheet. */
export interface Store {
  nonce: string | undefined
  /** Set if the store writes to a document or a shadow root. */
  target?: Document | ShadowRoot
  rules: Map<string, SheetRule>
  /** Global styles by owner, in the order that they apply. */
  globals: Map<unknown, SheetRule>
  /** Takes the rules that it does not hold yet. */
  add(compiled: Pick<Compiled, 'rules' | 'stamp'>): void
  /** Sets or replaces an owner's global style. With no rule, removes it. */
  setGlobal(owner: unknown, rule?: SheetRule): void
}

let stamps = 0

/** Makes a store that collects rules. `onFresh` is given those that it has not seen before. */
export function createCollector(nonce?: string, onFresh?: (rules: SheetRule[]) => void): Store {
  // No other store has this number. A style or a rule that carries it is here, and needs no search.
  const stamp = ++stamps
  const rules = new Map<string, SheetRule>()
  const globals = new Map<unknown, SheetRule>()
  const take = (rule: SheetRule) => {
    if (rule.stamp === stamp) return false
    rule.stamp = stamp
    return !rules.has(rule.id) && rules.set(rule.id, rule)
  }
  return {
    nonce,
    rules,
    globals,
    add(compiled) {
      if (compiled.stamp === stamp) return
      compiled.stamp = stamp
      const fresh = compiled.rules.filter(take)
      if (fresh[0]) onFresh?.(fresh)
    },
    setGlobal(owner, rule) {
      if (rule) globals.set(owner, rule)
      else globals.delete(owner)
    },
  }
}
