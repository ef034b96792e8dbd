import type { SheetRule } from '../write/rule.js'

/** Holds the rules of one sheet. */
export interface Store {
  nonce: string | undefined
  /** Set if the store writes to a document or a shadow root. */
  target?: Document | ShadowRoot
  rules: Map<string, SheetRule>
  /** Global styles by owner, in the order that they apply. */
  globals: Map<unknown, SheetRule>
  /** Takes the rules that it does not hold yet. */
  add(rules: readonly SheetRule[]): void
  /** Sets or replaces an owner's global style. With no rule, removes it. */
  setGlobal(owner: unknown, rule?: SheetRule): void
}

/** Makes a store that collects rules. `onFresh` is given those that it has not seen before. */
export function createCollector(nonce?: string, onFresh?: (rules: SheetRule[]) => void): Store {
  const rules = new Map<string, SheetRule>()
  const globals = new Map<unknown, SheetRule>()
  // A cached style brings the same list each time, so one look-up stands for all its rules.
  const seenLists = new WeakSet<readonly SheetRule[]>()
  return {
    nonce,
    rules,
    globals,
    add(list) {
      if (seenLists.has(list)) return
      seenLists.add(list)
      const fresh: SheetRule[] = []
      for (const rule of list) {
        if (rules.has(rule.id)) continue
        rules.set(rule.id, rule)
        fresh.push(rule)
      }
      if (fresh.length > 0) onFresh?.(fresh)
    },
    setGlobal(owner, rule) {
      if (rule) globals.set(owner, rule)
      else globals.delete(owner)
    },
  }
}
