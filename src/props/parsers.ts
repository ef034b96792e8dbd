import type { Parser } from '../transformer/index.js'
import { refuse } from '../util/limits.js'
import { replaceMasked, scan } from '../util/scan.js'
import { withOpacity, withUnit } from '../util/value.js'

const UNSIGNED_LENGTH = /^[\d.]+[a-z%]*$/
/** A named or hex colour, and a share. */
const LITERAL_WITH_OPACITY = /^#?\w+\/[\d.]+$/
/** The start of a string, a function or a token reference. */
const MORE_THAN_WORDS = /["'({]/
const CONTENT_KEYWORD = /^(none|normal|contents|inherit|initial|unset|revert(-layer)?)$/i
const QUOTE_KEYWORDS = /^((no-)?(open|close)-quote\s*)+$/i
const WORD = /[^\s,]+/g

/** Wraps a parser so that it sees only what the user wrote, and never a token's value. */
const onUnmapped =
  (parse: (text: string, map: Record<string, unknown>) => string | undefined): Parser =>
  (value, prop, _engine, input, { map }) => {
    if (typeof value === 'object' || input[prop] in map) return value
    return parse(`${value}`, map) ?? value
  }

/** `-2` and `'-gutter'` are the negatives of tokens. */
export const negation = /* @__PURE__ */ onUnmapped((text, map) => {
  const token = text.startsWith('-') ? map[text.slice(1)] : undefined
  if (token === undefined) return
  return UNSIGNED_LENGTH.test(`${token}`) ? `-${token}` : `calc(${token} * -1)`
})

/** `'primary/50'` is a token, a named colour or a hex colour at half opacity. */
export const opacity = /* @__PURE__ */ onUnmapped((text, map) =>
  withOpacity(text, (name) => map[name] ?? (LITERAL_WITH_OPACITY.test(text) ? name : undefined)),
)

/** `'[50%]'` is the value in the brackets, and never a token. It lets strict types take any value. */
export const bracketed = /* @__PURE__ */ onUnmapped((text) =>
  text.startsWith('[') && text.endsWith(']') ? text.slice(1, -1) : undefined,
)

/** Browsers clamp lines only through three older properties. */
export const clampedLines: Parser = (value) => ({
  ...(value !== 'none' && { display: '-webkit-box', WebkitBoxOrient: 'vertical', overflow: 'hidden' }),
  WebkitLineClamp: value,
})

/** A number is pixels. Zero needs no unit. */
export const pixels = (value: unknown) => (value === 0 || value === '0' ? value : withUnit(value, 'px'))

/** `content` needs its text in quotes, which is easy to forget. */
export const quotedContent: Parser = (value) => {
  const isContent = [MORE_THAN_WORDS, CONTENT_KEYWORD, QUOTE_KEYWORDS].some((pattern) => pattern.test(value))
  return isContent ? value : refuse(`quote the text, as in '"${`${value}`.slice(0, 40)}"'`)
}

/** The properties whose values name keyframes. */
export const NAMES_KEYFRAMES = /^(-webkit-)?animation(-name)?$/

/** Gives keyframes their real names. */
export const keyframeNames = (names: ReadonlyMap<string, string>) => (value: string) =>
  typeof value === 'string'
    ? replaceMasked(value, scan(value).top, WORD, (word) => names.get(word) ?? word)
    : value
