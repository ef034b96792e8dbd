import { joinRules, type Rule } from '../write/rule.js'

/** The `precedence` of our style tags in React, and the mark by which the browser finds them. */
export const PRECEDENCE = 'propweave'

const ENDS_IN_HASH = /-[\da-z]{11}$/

const escapeAttribute = (text: string) => text.replace(/["&<>]/g, (char) => `&#${char.charCodeAt(0)};`)

/** Rules as a tag with the attributes that React gives a hoisted style, so that React and we both find them. */
export function toServerTag(rules: Rule[], nonce: string | undefined) {
  const nonceAttribute = nonce ? ` nonce="${escapeAttribute(nonce)}"` : ''
  const ids = rules.map((rule) => rule.id).join(' ')
  return `<style${nonceAttribute} data-precedence="${PRECEDENCE}" data-href="${ids}">${joinRules(rules)}</style>`
}

/** The style tags that a server, or React, has put in `target` for us. */
export const findServerTags = (target: ParentNode) =>
  target.querySelectorAll<HTMLStyleElement>(`style[data-precedence=${PRECEDENCE}]`)

/** The server's tags by the ids of their rules. Of two with one rule, the first in the page counts. */
export function indexServerTags(target: ParentNode) {
  const tags = new Map<string, Element>()
  for (const tag of findServerTags(target)) {
    // React keeps a late tag switched off until its boundary shows, which may be never.
    if (tag.media) continue
    for (const id of tag.dataset.href?.split(' ') ?? []) if (!tags.has(id)) tags.set(id, tag)
  }
  return tags
}

/** Whether each class of ours in the page has its rule in a server's tag, or in `held`. */
export function hasRulesForAll(page: Document, prefixes: string[], held: ReadonlyMap<string, unknown>) {
  const tags = indexServerTags(page)
  const isMissing = (name: string) =>
    !tags.has(name) &&
    !held.has(name) &&
    ENDS_IN_HASH.test(name) &&
    prefixes.some((prefix) => name.startsWith(`${prefix}-`))
  const lists = new Set(
    Array.from(page.querySelectorAll('[class]'), (element) => element.getAttribute('class')),
  )
  return ![...lists].some((list) => list?.split(/\s+/).some(isMissing))
}

/** Takes a rule out of the server's tags. */
export function retireServerRule(target: ParentNode, { id, css }: Rule) {
  for (const tag of findServerTags(target)) {
    if (tag.dataset.href?.includes(id)) tag.textContent = tag.textContent.replace(css, '')
  }
}
