import type { SheetRule } from '../write/rule.js'

/** Holds the rules of one sheet. */
export interface Store {
  /** Unique to the store. A cache can keep it without keeping the store alive. */
  readonly id: symbol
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

/** Makes a store that only collects. */
export function createCollector(nonce?: string): Store {
  const rules = new Map<string, SheetRule>()
  const globals = new Map<unknown, SheetRule>()
  return {
    id: Symbol(),
    nonce,
    rules,
    globals,
    add(list) {
      for (const rule of list) rules.set(rule.id, rule)
    },
    setGlobal(owner, rule) {
      if (rule) globals.set(owner, rule)
      else globals.delete(owner)
    },
  }
}
