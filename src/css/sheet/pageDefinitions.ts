import type { SheetRule } from '../write/rule.js'

/**
 * Makes the function that gives the page, if there is one, the rules of variables that no style may ever bring. They go
 * in an adopted sheet: it needs no nonce, disturbs no hydration, and outlasts a `<head>` that is replaced.
 */
export function createPageDefinitions() {
  let sheet: CSSStyleSheet | undefined
  // The theme bounds this.
  const held = new Map<string, string>()
  return (rules: readonly SheetRule[]) => {
    const adopted = globalThis.document?.adoptedStyleSheets
    if (!adopted || rules.length === 0) return
    sheet ??= new CSSStyleSheet()
    if (!adopted.includes(sheet)) document.adoptedStyleSheets = [...adopted, sheet]
    if (rules.every(({ id }) => held.has(id))) return
    for (const { id, css } of rules) held.set(id, css)
    sheet.replaceSync([...held.values()].join(''))
  }
}
