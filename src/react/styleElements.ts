import type { ReactNode } from 'react'
import { PRECEDENCE } from '../css/sheet/serverTags.js'
import { joinRules, type Rule, type SheetRule } from '../css/write/rule.js'
import type { GlobalRules } from '../css/write/writer.js'
import { weakMemo } from '../util/memo.js'
import { escapeChar } from '../util/scan.js'
import type { CachedStyle } from './delivery.js'
import { jsx } from './reactApi.js'

// Inside <svg>, a <style> is parsed as markup, where `&quot;` could end a string.
// A query parameter is left alone, and so is a function's name, which an escape would change.
const ENTITY_START = /(?<=&)(?=#|quot|amp|lt|gt|[a-z]\w*(?![\w=(]))./gi
const toText = (css: string) => (css.includes('&') ? css.replace(ENTITY_START, escapeChar) : css)

function toStyle({ id, css }: Rule, nonce?: string) {
  // A copy, since React uses it as a key. V8 can then take that string for two-byte text, and a class list
  // joined from it would make the whole response twice as large in memory, and slow to encode.
  const href = `${id} `.trim()
  const props = { href, precedence: PRECEDENCE, children: toText(css) }
  return jsx('style', nonce ? { ...props, nonce } : props, id)
}

// Reading the environment is slow on a server, so it is done once.
const isDevelopment = process.env.NODE_ENV !== 'production'

const sharedStyle = /* @__PURE__ */ weakMemo((rule: SheetRule) => toStyle(rule))

/** The `<style>` elements for a style's rules. React hoists them, and writes each once per response. */
export function hoisted(style: CachedStyle, nonce?: string): ReactNode {
  // React sends an element that it has seen before as a reference, so a style keeps its elements. But in
  // development an element remembers the props of the Box that made it, and they must not reach another request.
  if (nonce || isDevelopment) return style.rules.map((rule) => toStyle(rule, nonce))
  // A lone element spares React a list to walk, and most styles have one rule.
  style.elements ??=
    style.rules.length === 1 ? sharedStyle(style.rules[0] as SheetRule) : style.rules.map(sharedStyle)
  return style.elements
}

/** A style's rules as one element. Inside `<svg>` React hoists nothing, so each element would stay. */
export const inOneTag = ({ rules }: CachedStyle, nonce?: string) =>
  jsx('style', { nonce, suppressHydrationWarning: Boolean(nonce), children: toText(joinRules(rules)) })

/** The text of a global style that stands where it is rendered. */
export const globalText = ({ rule, needs }: GlobalRules) => toText(joinRules([...needs, rule]))
