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

/** A number that no other store has. A style that carries it is known to be in the store. */
export const createStamp = () => ++stamps

/** Makes a store that only collects. */
export function createCollector(nonce?: string): Store {
  const stamp = createStamp()
  const rules = new Map<string, SheetRule>()
  const globals = new Map<unknown, SheetRule>()
  return {
    nonce,
    rules,
    globals,
    add(compiled) {
      if (compiled.stamp === stamp) return
      compiled.stamp = stamp
      for (const rule of compiled.rules) rules.set(rule.id, rule)
    },
    setGlobal(owner, rule) {
      if (rule) globals.set(owner, rule)
      else globals.delete(owner)
    },
  }
}
