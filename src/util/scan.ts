import { limitLength, refuse } from './limits.js'

/** Two views of a piece of CSS, each as long as the text, so that positions carry over. */
export interface Scan {
  /** Strings and `url()` read as `"`, comments as spaces, and escapes as the name character `é`. */
  mask: string
  /** The same, and whatever is inside brackets reads as `"` too. */
  top: string
}

const ESCAPE = /\\(?:[\da-f]{1,6}[ \t\n]?|[^\n])/
const STRING = /"[^"\\\n]*(?:\\.[^"\\\n]*)*"|'[^'\\\n]*(?:\\.[^'\\\n]*)*'/
const COMMENT = /\/\*.*?\*\//
const BARE_URL = /url\([^"'()\\]*(?:\\[^\n][^"'()\\]*)*\)/
// The start of one of the four above that did not match whole. Refusing at once keeps the time linear.
const BROKEN = /([\\"']|\/\*|url\((?![ \t\n]*["']))/
const OPAQUE = new RegExp(
  [ESCAPE, STRING, COMMENT, BARE_URL, BROKEN].map((part) => part.source).join('|'),
  'gis',
)
const OPENS_OR_CLOSES = /[\\"'()[\]{}]|\/\*/
const NAME_END = /[\w#@\x80-\uffff-]/
const ESCAPED_FUNCTION_NAME = /é[\w-]*\(/
const BRACKET_OR_RUN = /[()[\]{}]|[^()[\]{}]+/g
const CLOSER_OF: Record<string, string> = { '(': ')', '[': ']', '{': '}' }
const CLOSERS = [')', ']', '}']
const LINE_BREAK = /\r\n?|\f/g
/** The character after `<` that would make it a tag or a comment in HTML. */
const TAG_START = /(?<=<)[a-z/!?]/gi

/** What a mask shows for each character of an escape. */
export const ESCAPE_MASK = 'é'
const OPAQUE_MASK = '"'

function maskFor(token: string) {
  if (token.startsWith('\\')) return ESCAPE_MASK
  return token.startsWith('/*') ? ' ' : OPAQUE_MASK
}

function maskTokens(text: string) {
  let escapeEnd = -1
  const mask = text.replace(OPAQUE, (token, broken, at: number) => {
    const isUrl = token.slice(0, 3).toLowerCase() === 'url'
    // After a name character, `url(` ends some other function's name, and its content is not opaque.
    const endsAnotherName = isUrl && (at === escapeEnd || NAME_END.test(text.charAt(at - 1)))
    if (broken || endsAnotherName) refuse(`unclosed or stray ${token.slice(0, 4)}`)
    if (token.startsWith('\\')) escapeEnd = at + token.length
    return maskFor(token).repeat(token.length)
  })
  // An escape could spell `url`.
  return ESCAPED_FUNCTION_NAME.test(mask) ? refuse('an escape in a function name') : mask
}

/** Makes a `top` from a `mask`, or from a balanced part of one. */
export function maskBrackets(mask: string) {
  const awaited: string[] = []
  const top = mask.replace(BRACKET_OR_RUN, (run) => {
    if (CLOSERS.includes(run) && awaited.pop() !== run) refuse(`unmatched ${run}`)
    const isInside = awaited.length > 0
    const closer = CLOSER_OF[run.charAt(0)]
    if (closer) awaited.push(closer)
    return isInside ? OPAQUE_MASK.repeat(run.length) : run
  })
  return awaited.length > 0 ? refuse(`unclosed bracket, missing ${awaited.pop()}`) : top
}

/** Reads `text` as a browser's tokenizer would, and refuses it unless all that it opens is closed. */
export function scan(text: string): Scan {
  if (!OPENS_OR_CLOSES.test(limitLength(text))) return { mask: text, top: text }
  const mask = maskTokens(text)
  return { mask, top: maskBrackets(mask) }
}

/** Writes every line break as `\n`, as browsers do before they read CSS. */
export const normaliseLineBreaks = (text: string) => text.replace(LINE_BREAK, '\n')

/** Writes one character as a CSS escape. */
export const escapeChar = (char: string) => `\\${char.charCodeAt(0).toString(16)} `

/**
 * Normalises line breaks and NUL as browsers do, and escapes whatever would make `<` open or close a tag.
 * It must run before `scan`, which then judges the text that is really written.
 */
export const defuse = (text: string) =>
  normaliseLineBreaks(limitLength(text)).replaceAll('\0', '\ufffd').replace(TAG_START, escapeChar)

/** Replaces the parts of `text` where `pattern` matches `mask`. */
export function replaceMasked(
  text: string,
  mask: string,
  pattern: RegExp,
  replace: (part: string) => string,
) {
  let result = ''
  let end = 0
  for (const match of mask.matchAll(pattern)) {
    const before = text.slice(end, match.index)
    end = match.index + match[0].length
    result = limitLength(result + before + replace(text.slice(match.index, end)))
  }
  return result + text.slice(end)
}

/** Where the round bracket at `opener` closes, in a mask that `scan` has accepted. */
export function closerOf(mask: string, opener: number) {
  let open = 0
  for (let index = opener; ; index++) {
    if (mask[index] === '(') open++
    else if (mask[index] === ')' && --open === 0) return index
  }
}
