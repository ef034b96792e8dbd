import { scan } from '../../util/scan.js'

/** Specificity is one number. These are the weights of an id and a class; an element name weighs 1. */
const ID = 1e6
export const CLASS = 1e3

/** The three columns of a specificity. */
export const idsIn = (weight: number) => Math.floor(weight / ID)
export const classesIn = (weight: number) => Math.floor((weight % ID) / CLASS)
export const elementsIn = (weight: number) => weight % CLASS

/** An attribute selector; a name with its sign, and any `(` or `|` after it; `SELF`; or punctuation. */
const TOKEN = /\[[^\]]*\]|(?:::?|[#.])?[\w\x80-\uffff-]+[(|]?|[\0(),]/g
const WEIGHTLESS_FUNCTIONS = [':is(', ':not(', ':has(', ':where(']
/** `SELF`, a class, an attribute or a pseudo-class. */
const WEIGHS_A_CLASS = /^([\0.[]|:[^:])/
const TAKES_SELECTORS = /^::?(is|not|has|host|slotted)\b/
const TAKES_SELECTORS_AFTER_OF = /^:nth-(last-)?child/

/** One level of brackets: the heaviest member of its list so far, and the member being read. */
interface Level {
  best: number
  current: number
  /** Whether its selectors count. In `:nth-child()` they start to after `of`. */
  counts: 'yes' | 'no' | 'after of'
}

function weightOf(token: string) {
  const isNamespace = token.endsWith('|')
  if (isNamespace || WEIGHTLESS_FUNCTIONS.includes(token)) return 0
  if (token.startsWith('#')) return ID
  return WEIGHS_A_CLASS.test(token) ? CLASS : 1
}

function countsInside(token: string): Level['counts'] {
  if (TAKES_SELECTORS_AFTER_OF.test(token)) return 'after of'
  return TAKES_SELECTORS.test(token) ? 'yes' : 'no'
}

/** The specificity of one selector, with `SELF` counted as a class. */
export function specificity(selector: string): number {
  const outer: Level[] = []
  let level: Level = { best: 0, current: 0, counts: 'yes' }
  for (const token of scan(selector).mask.toLowerCase().match(TOKEN) ?? []) {
    if (token === ',') {
      level.best = Math.max(level.best, level.current)
      level.current = 0
    } else if (token === ')') {
      const weight = level.counts === 'yes' ? Math.max(level.best, level.current) : 0
      level = outer.pop() ?? level
      level.current += weight
    } else if (token.endsWith('(')) {
      level.current += weightOf(token)
      outer.push(level)
      level = { best: 0, current: 0, counts: countsInside(token) }
    } else if (level.counts !== 'after of') level.current += weightOf(token)
    else if (token === 'of') level.counts = 'yes'
  }
  return level.current
}
