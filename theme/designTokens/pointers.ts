import { refuse } from '../../src/util/limits.js'

const ALIAS = /^\{[^{}]+\}$/

/** Whether a value is one `{group.token}` reference and nothing else. */
export const isAlias = (value: unknown): value is `{${string}}` =>
  typeof value === 'string' && ALIAS.test(value)

/** The names in a `{group.token}` reference or a `#/group/token` pointer. */
export function namesIn(reference: unknown): string[] {
  const text = String(reference)
  if (isAlias(text)) return text.slice(1, -1).split('.')
  if (!text.startsWith('#/'))
    refuse(`${text} does not point into these documents. Pass that file too, and start with "#/".`)
  return text
    .slice(2)
    .split('/')
    .map((name) => decodeURIComponent(name).replaceAll('~1', '/').replaceAll('~0', '~'))
}
