import { hasEnv } from '../../util/env.js'
import { type Block, byOrder, joinRules, type SheetRule } from '../write/rule.js'
import type { Slot } from './slot.js'

// Text shows in the inspector and in `outerHTML`, but each change parses all of it again.
const MAX_TEXT_BLOCKS = 1000

/** Makes the writer of one empty slot. */
export function createRuleWriter(slot: Slot) {
  let asText: Block[] = []
  let sheet = slot.sheet()

  return {
    slot,

    /** Whether the browser has kept all that was written. */
    isIntact: () => slot.sheet() === sheet,

    write(rules: SheetRule[]) {
      if (hasEnv && process.env.NODE_ENV !== 'production' && (!sheet || asText.length < MAX_TEXT_BLOCKS)) {
        asText = [...asText, ...rules.flatMap((rule) => rule.blocks ?? rule)].sort(byOrder)
        slot.setText(joinRules(asText, '\n'))
        sheet = slot.sheet()
        return
      }
      const css = joinRules(rules)
      // An element outside a page has no rules to add to, only text.
      if (!sheet) return (slot.node as Element).append(css)
      // A group takes many rules in one call, but doubles the cost of a lone one.
      // `screen` is the only medium that jsdom applies.
      const isLoneRule = css.indexOf('}') === css.length - 1
      try {
        sheet.insertRule(isLoneRule ? css : `@media all,screen{${css}}`, sheet.cssRules.length)
      } catch {
        // The browser rejects its selector, and would skip it in plain CSS too.
      }
    },
  }
}
