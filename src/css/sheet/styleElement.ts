import { byOrder, isDefinition, joinRules, type SheetRule } from '../write/rule.js'

// Text shows in the inspector and survives a move in the DOM, but each change parses all of it again.
const MAX_TEXT_RULES = 1000

/** Makes the writer of one `<style>` element, which it empties first. */
export function createRuleWriter(element: HTMLStyleElement, prefersText: boolean) {
  /** The rules that it holds as text, and its style sheet once others have gone straight into that. */
  let written: SheetRule[] = []
  let edited: CSSStyleSheet | undefined
  element.textContent = ''

  return {
    /** Whether the browser has kept all that was written. Moving an element gives it a new style sheet. */
    isIntact: () => !edited || edited === element.sheet,

    write(rules: SheetRule[]) {
      const { sheet } = element
      if (!sheet || (prefersText && !edited && written.length < MAX_TEXT_RULES)) {
        written = [...written, ...rules].sort(byOrder)
        element.textContent = joinRules(written, '\n')
        return
      }
      edited = sheet
      const css = joinRules(rules)
      // A block takes many rules in one call, but doubles the cost of a lone atom.
      // `screen` is the only medium that jsdom applies.
      const isLoneAtom = rules.length === 1 && !rules.some(isDefinition)
      try {
        sheet.insertRule(isLoneAtom ? css : `@media all,screen{${css}}`, sheet.cssRules.length)
      } catch {
        // The browser rejects its selector, and would skip it in plain CSS too.
      }
    },
  }
}
