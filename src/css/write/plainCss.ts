import type { Entry } from '../read/reader.js'
import { isAtRule, type Scope } from '../read/scope.js'

/** Writes declarations as plain CSS rules, in order. Neighbours share the blocks that they have in common. */
export function writePlainCss(entries: Entry[]): string {
  let css = ''
  /** The at-rules and the selector list whose blocks are open. */
  let open: string[] = []
  let previous: Scope | undefined
  for (const { scope, declaration } of entries) {
    if (scope !== previous) {
      const selectors = scope.selectors.join()
      const wanted = [...scope.atRules, selectors]
      // Two `@font-face` rules in a row must stay two.
      const shareable = isAtRule(selectors) ? scope.atRules.length : wanted.length
      let shared = 0
      while (shared < shareable && open[shared] === wanted[shared]) shared++
      css += '}'.repeat(open.length - shared)
      for (const prelude of wanted.slice(shared)) css += `${prelude}{`
      open = wanted
      previous = scope
    }
    css += `${declaration.text};`
  }
  return css + '}'.repeat(open.length)
}
