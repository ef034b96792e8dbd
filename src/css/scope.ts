import { refuse } from '../util/limits.js'
import { defuse, scan } from '../util/scan.js'
import { nestSelectors, parseSelectors, SELF } from './selectors.js'
import type { Target } from './targets.js'

/** Where declarations apply: a selector list, inside at-rules. */
export interface Scope {
  /** Its whole text, which identifies it. */
  id: string
  atRules: string[]
  /** Empty at the top of a global style, where each key is a selector. */
  selectors: string[]
  /** Filled in when it first holds an atom. */
  targets?: Target[]
}

const toScope = (atRules: string[], selectors: string[]): Scope => ({
  id: [...atRules, selectors].join('{'),
  atRules,
  selectors,
})

/** The element that gets the atomic classes. */
export const ELEMENT: Scope = { id: SELF, atRules: [], selectors: [SELF] }
/** A style attribute, which can hold nothing nested. */
export const INLINE: Scope = { id: 'inline', atRules: [], selectors: [SELF] }
/** The top of a style sheet. */
export const GLOBAL: Scope = { id: '', atRules: [], selectors: [] }

/** At-rules that hold descriptors. Each stands in its scope as the selector. */
export const DESCRIPTOR_RULE =
  /^@(font-face|font-palette-values|counter-style|page|position-try|property|view-transition)\b/

function toSafePrelude(written: string) {
  // The space keeps `(1px<width)` a comparison, where `defuse` would escape the letter.
  const text = defuse(written.replace(/<(?=[a-z])/gi, '< '))
  return /[{};]/.test(scan(text).mask) ? refuse('not an at-rule') : text
}

/** The scope inside `parent` that a selector or an at-rule opens. */
export function nestScope(parent: Scope, key: string, named?: boolean): Scope {
  const { atRules, selectors } = parent
  if (parent === INLINE) refuse('it needs a selector, as in toCss(style, ".name")')
  if (selectors[0] && atRules.at(-1)?.startsWith('@keyframes')) refuse('a keyframe holds plain values only')
  if (key[0] !== '@') {
    const children = parseSelectors(key)
    if (selectors[0]) return toScope(atRules, nestSelectors(selectors, children, named))
    return `${children}`.includes(SELF) ? refuse('& has no parent here') : toScope(atRules, children)
  }
  const prelude = toSafePrelude(key)
  if (!selectors[0] && DESCRIPTOR_RULE.test(key)) return toScope(atRules, [prelude])
  if (!/^@(media|supports|container|starting-style)(?![\w-])/.test(key)) {
    if (selectors[0] || !/^@(keyframes|layer) /.test(key)) refuse('this at-rule cannot stand here')
  }
  return toScope([...atRules, prelude], selectors)
}
