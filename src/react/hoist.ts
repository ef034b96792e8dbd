import type { ReactElement, ReactNode } from 'react'
import { Fragment, jsx, jsxs } from 'react/jsx-runtime'
import { PRECEDENCE } from '../css/sheet/serverTags.js'
import { joinRules, type SheetRule } from '../css/write/rule.js'
import type { GlobalRules } from '../css/write/writer.js'
import { weakMemo } from '../util/memo.js'
import { escapeChar } from '../util/scan.js'

/** How the rules of a rendered element reach the page. Server Components and client components differ. */
export interface Delivery {
  /** Returns `element`, with whatever carries its rules. */
  useRules(element: ReactElement, rules: readonly SheetRule[]): ReactNode
  /** Returns whatever carries a global style. */
  useGlobal(global: GlobalRules): ReactNode
}

// Inside <svg>, a <style> is parsed as markup, where `&quot;` could end a string.
// A query parameter is left alone, and so is a function's name, which an escape would change.
const ENTITY_START = /(?<=&)(?=#|quot|amp|lt|gt|[a-z]\w*(?![\w=(]))./gi
const toText = (css: string) => (css.includes('&') ? css.replace(ENTITY_START, escapeChar) : css)

function toStyle({ id, css }: SheetRule, nonce?: string) {
  // A copy, since React uses it as a key. V8 can then take that string for two-byte text, and a class list
  // joined from it would make the whole response twice as large in memory, and slow to encode.
  const href = `${id} `.trim()
  return jsx('style', { href, precedence: PRECEDENCE, ...(nonce && { nonce }), children: toText(css) }, id)
}

// React sends an element that it has seen before as a reference, so each rule keeps one element.
const sharedStyle = /* @__PURE__ */ weakMemo((rule: SheetRule) => toStyle(rule))
const sharedStyles = /* @__PURE__ */ weakMemo((rules: readonly SheetRule[]) => rules.map(sharedStyle))

/** The `<style>` elements for a style's rules. React hoists them, and writes each once per response. */
export const hoisted = (rules: readonly SheetRule[], nonce?: string) =>
  nonce ? rules.map((rule) => toStyle(rule, nonce)) : sharedStyles(rules)

/**
 * Puts styles beside an element. The server and the hydrating client must return this one shape, or `useId`
 * differs. The element comes first, so that React keeps it when a later render returns it alone.
 */
export const beside: (element: ReactElement, carriers: unknown) => ReactNode =
  // React reads the two alike. A fragment costs time, and only spares a warning about keys.
  process.env.NODE_ENV === 'production'
    ? (element, carriers) => [element, carriers as ReactNode]
    : (element, carriers) => jsxs(Fragment, { children: [element, carriers] })

/** A global style as an ordinary element. A hoisted one would never change or leave. */
export const inPlace = ({ rule, needs }: GlobalRules, nonce?: string) =>
  jsx('style', {
    nonce,
    // Browsers hide a nonce from the attribute, which would read as a mismatch.
    suppressHydrationWarning: Boolean(nonce),
    children: toText(joinRules([...needs, rule])),
  })

/** Delivery with no hooks, for Server Components. */
export const serverDelivery: Delivery = {
  useRules: (element, rules) => beside(element, hoisted(rules)),
  useGlobal: inPlace,
}
