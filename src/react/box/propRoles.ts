import type { Vocabulary } from '../../css/read/vocabulary.js'
import { isRedefined } from '../../props/createRegistry.js'
import { VENDOR_PREFIXED } from '../../props/properties.js'
import { letsThrough } from '../../transformer/letsThrough.js'
import { memo } from '../../util/memo.js'
import { type AttributeTest, attributeTest } from './attributes.js'

/** What Box does with a prop: passes it on, reads it as a style, uses it itself, or decides by tag and value. */
export type Role = 'forward' | 'style' | 'own' | AttributeTest

const OWN_PROPS = ['as', 'attrs', 'className']
const STYLE_EXTRAS = ['css', 'unsupported', '_recipe']
const NEVER_CSS = ['id', 'ref', 'style', 'dangerouslySetInnerHTML']
const HANDLER = /^on[A-Z]/

const hasSizeAttribute = /* @__PURE__ */ attributeTest('size') as AttributeTest
const takesSize: AttributeTest = (as, value) =>
  typeof as !== 'string' || as.includes('-') || hasSizeAttribute(as, value)

/** Makes the function that gives each prop's role, for a Box that has these variants. */
export function createRoleFinder({ isKnownProp, conditions, descriptors }: Vocabulary, variants: string[]) {
  const find = memo((_, key: string): Role => {
    if (variants.includes(key) || STYLE_EXTRAS.includes(key) || key.startsWith('--')) return 'style'
    if (OWN_PROPS.includes(key)) return 'own'
    // No browser applies `size` to an element, and many components take one. A user's own `size` is a style.
    if (key === 'size' && !isRedefined(descriptors, key)) return takesSize
    if (isKnownProp(key) || conditions.has(key)) return attributeTest(key) ?? 'style'
    return 'forward'
  })
  return (key: string) => find('', key)
}

/** Whether `unsupported` makes raw CSS of a prop. Most unknown props are attributes, so `true` takes few of them. */
function isRawCss(unsupported: unknown, key: string) {
  if (!letsThrough(unsupported, key)) return false
  return unsupported === true ? VENDOR_PREFIXED.test(key) : !NEVER_CSS.includes(key) && !HANDLER.test(key)
}

/** Whether a prop that has this role is a style, given its value and what the Box renders. */
export const isStyle = (role: Role, key: string, value: unknown, as: unknown, unsupported: unknown) =>
  role === 'style' ||
  (typeof role === 'function'
    ? !role(as, value)
    : role === 'forward' && !!unsupported && isRawCss(unsupported, key))
