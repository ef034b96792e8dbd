import { joinRules, type Rule } from '../write/rule.js'

/** The `precedence` of our style tags in React, and the mark by which the browser finds them. */
export const PRECEDENCE = 'propweave'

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

/** Takes a rule out of the server's tags. */
export function retireServerRule(target: ParentNode, { id, css }: Rule) {
  for (const tag of findServerTags(target)) {
    if (tag.dataset.href?.includes(id)) tag.textContent = tag.textContent.replace(css, '')
  }
}
