import { scan } from '../util/scan.js'

/** Specificity is one number. These are the weights of an id and a class; an element name weighs 1. */
export const ID = 1e6
export const CLASS = 1e3

const TOKEN = /\[[^\]]*\]|(?:::?|[#.])?[\w\x80-\uffff-]+[(|]?|[\0(),]/g

/** One level of brackets: the heaviest member of its list so far, and the member being read. */
interface Level {
  best: number
  current: number
  /** Whether its selectors count. In `:nth-child()` they start to after `of`. */
  counts: boolean | 'after of'
}

/** The specificity of one selector, with `SELF` counted as a class. */
export function specificity(selector: string): number {
  const outer: Level[] = []
  let level: Level = { best: 0, current: 0, counts: true }
  for (const token of scan(selector).mask.toLowerCase().match(TOKEN) ?? []) {
    if (token === ',' || token === ')') {
      level.best = Math.max(level.best, level.current)
      level.current = 0
      if (token === ',') continue
      const weight = level.counts === true ? level.best : 0
      level = outer.pop() ?? level
      level.current += weight
    } else if (level.counts === 'after of' && !token.endsWith('(')) {
      if (token === 'of') level.counts = true
    } else {
      const isFree = /^:(is|not|has|where)\(|\|$/.test(token)
      level.current += isFree ? 0 : token[0] === '#' ? ID : /^([\0.[]|:[^:])/.test(token) ? CLASS : 1
      if (!token.endsWith('(')) continue
      outer.push(level)
      const counts = /^:nth-(last-)?child/.test(token)
        ? 'after of'
        : /^::?(is|not|has|host|slotted)\b/.test(token)
      level = { best: 0, current: 0, counts }
    }
  }
  return level.current
}
