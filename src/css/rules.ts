import type { Rule, SheetRule } from './types.js'

/** The text of some rules. */
export const joinRules = (rules: Rule[], separator = '') => rules.map((rule) => rule.css).join(separator)

/** Sorts rules so that those that win come last. */
export const byOrder = (a: SheetRule, b: SheetRule) => a.order - b.order
