import type { Vocabulary } from '../css/read/vocabulary.js'
import { letsThrough } from '../transformer/letsThrough.js'
import { type AttributeTest, attributeTest } from './attributes.js'

/** What Box does with a prop: passes it on, reads it as a style, uses it itself, or decides by tag and value. */
export type Role = 'forward' | 'style' | 'own' | AttributeTest

const MAX_KNOWN_KEYS = 2000
const OWN_PROPS = ['as', 'attrs', 'className']
const STYLE_EXTRAS = ['css', 'unsupported', '_recipe']
const NEVER_CSS = ['id', 'ref', 'style', 'dangerouslySetInnerHTML']
const HANDLER = /^on[A-Z]/
const VENDOR_PREFIXED = /^(-[a-z]+-|(Webkit|Moz|ms|O)[A-Z])/

/** Makes the function that gives each prop's role, for a Box that has these variants. */
export function createRoleFinder({ isProp, conditions }: Vocabulary, variants: string[]) {
  const known = new Map<string, Role>()

  function findRole(key: string): Role {
    if (variants.includes(key) || STYLE_EXTRAS.includes(key) || key.startsWith('--')) return 'style'
    if (OWN_PROPS.includes(key)) return 'own'
    if (isProp(key) || conditions.has(key)) return attributeTest(key) ?? 'style'
    return 'forward'
  }

  return (key: string): Role => {
    let role = known.get(key)
    if (role === undefined) {
      role = findRole(key)
      if (known.size > MAX_KNOWN_KEYS) known.clear()
      known.set(key, role)
    }
    return role
  }
}

/** Whether `unsupported` makes raw CSS of a prop. Most unknown props are attributes, so `true` takes few of them. */
export function isRawCss(unsupported: unknown, key: string) {
  if (!letsThrough(unsupported, key)) return false
  return unsupported === true ? VENDOR_PREFIXED.test(key) : !NEVER_CSS.includes(key) && !HANDLER.test(key)
}
