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

/** Adds the server's tags that are not yet in `tags`, and puts the ids of their rules in `served`. */
export function adoptServerTags(target: ParentNode, tags: Node[], served: Set<string>) {
  const known = new Set(tags)
  for (const tag of findServerTags(target)) {
    // React keeps a late tag switched off until its boundary shows, which may be never.
    if (tag.media || known.has(tag)) continue
    tags.push(tag)
    for (const id of tag.dataset.href?.split(' ') ?? []) served.add(id)
  }
}

/** Takes a rule out of the server's tags. */
export function retireServerRule(target: ParentNode, { id, css }: Rule) {
  for (const tag of findServerTags(target)) {
    if (tag.dataset.href?.includes(id)) tag.textContent = tag.textContent.replace(css, '')
  }
}
