import { refuse } from '../util/limits.js'
import { defuse, replaceMasked, scan } from '../util/scan.js'

/** Stands for the styled element in a selector. `defuse` removes NUL, so users cannot write it. */
export const SELF = '\0'

const MAX_SELECTOR = 20_000

/** Checks a selector list and splits it. Each `&` becomes `SELF`. */
export function parseSelectors(list: string): string[] {
  if (list.length > MAX_SELECTOR) refuse('over the limit of 20,000 characters')
  const written = defuse(list)
  const { mask, top } = scan(written)
  const stray = /[{};!<@/]|&[\w\x80-\uffff("-]/.exec(mask) ?? /(?:^|[,>+~])\s*(?:,|$)/.exec(top)
  if (stray) refuse(`not a selector at "${stray[0]}"`)
  const text = replaceMasked(written, mask, /&|\s+/g, (part) =>
    part === '&' ? SELF : part.includes('/') ? refuse('a comment in a selector') : part,
  )
  return [...top.matchAll(/[^,\s](?:[^,]*[^,\s])?/g)].map(({ 0: masked, index }) => {
    const member = text.slice(index, index + masked.length)
    // A hex escape at the end would swallow the space before a nested selector, and join the two names.
    return masked.endsWith('é') && /[\da-f]$/i.test(member) ? `${member} ` : member
  })
}

/** Cuts a selector where its pseudo-element starts. */
export function splitPseudo(selector: string): [subject: string, pseudo: string] {
  const { top } = scan(selector)
  const at = top.search(/::|:(?:before|after|first-l(?:ine|etter))(?![\w-])|$/i)
  // In `& ::before` the subject is implied.
  return [selector.slice(0, at) + (/[\s>+~]/.test(top.charAt(at - 1)) ? '*' : ''), selector.slice(at)]
}

/**
 * Resolves `children` inside `parents`, as native nesting does, except that a bare `:hover` means `&:hover`.
 * A `named` condition is about the element, so it goes before a parent's pseudo-element.
 */
export function nestSelectors(parents: string[], children: string[], named?: boolean): string[] {
  const members = children.map((child) =>
    /^[>+~]/.test(child) || !child.includes(SELF) ? SELF + (child[0] === ':' ? '' : ' ') + child : child,
  )
  const list = members.join()
  if (`${parents}`.length * list.split(SELF).length + parents.length * list.length > 2 * MAX_SELECTOR) {
    refuse('over the limit of 20,000 characters')
  }
  // `:is()` cannot hold a pseudo-element.
  const merge = parents[1] && !parents.some((parent) => splitPseudo(parent)[1])
  return (merge ? [`:is(${parents})`] : parents).flatMap((parent) => {
    const [subject, pseudo] = splitPseudo(parent)
    return members.map((member) => {
      const isOwnState = /^::(-|file|part)/.test(pseudo) && /^.:(hover|active)$/.test(member)
      const [self, end] = named && !isOwnState ? [subject, pseudo] : [parent, '']
      const isCompound = /^[\0.#:[][^\s>+~]*$/.test(scan(self).top)
      return member.replaceAll(SELF, (_, at) => (!at || isCompound ? self : `:is(${self})`)) + end
    })
  })
}
