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
const NAME_END = /[\w#@\x80-\uffff-]/

/** Reads `text` as a browser's tokenizer would, and refuses it unless all that it opens is closed. */
export function scan(text: string): Scan {
  let escapeEnd = -1
  const mask = limitLength(text).replace(OPAQUE, (token, broken, at: number) => {
    const isUrl = /^u/i.test(token)
    // After a name character, `url(` ends some other function's name, and its content is not opaque.
    if (broken || (isUrl && (at === escapeEnd || NAME_END.test(text.charAt(at - 1))))) {
      refuse(`unclosed or stray ${token.slice(0, 4)}`)
    }
    if (token[0] === '\\') escapeEnd = at + token.length
    return (token[0] === '\\' ? 'é' : token[0] === '/' ? ' ' : '"').repeat(token.length)
  })
  // An escape could spell `url`.
  if (/é[\w-]*\(/.test(mask)) refuse('an escape in a function name')

  const closers: string[] = []
  const top = mask.replace(/[()[\]{}]|[^()[\]{}]+/g, (run) => {
    const closer = ')]}'['([{'.indexOf(run[0] as string)]
    if (closer) closers.push(closer)
    else if (')]}'.includes(run) && closers.pop() !== run) refuse(`unmatched ${run}`)
    return closers.length > (closer ? 1 : 0) ? '"'.repeat(run.length) : run
  })
  if (closers.length) refuse(`unclosed bracket, missing ${closers.pop()}`)
  return { mask, top }
}

/** Writes one character as a CSS escape. */
export const escapeChar = (char: string) => `\\${char.charCodeAt(0).toString(16)} `

/**
 * Normalises line breaks and NUL as browsers do, and escapes whatever would make `<` open or close a tag.
 * It must run before `scan`, which then judges the text that is really written.
 */
export const defuse = (text: string) =>
  limitLength(text)
    .replace(/\r\n?|\f/g, '\n')
    .replaceAll('\0', '\ufffd')
    .replace(/(?<=<)[a-z/!?]/gi, escapeChar)

/** Replaces the parts of `text` where `pattern` matches `mask`. */
export function replaceMasked(
  text: string,
  mask: string,
  pattern: RegExp,
  replace: (part: string) => string,
) {
  let result = ''
  let end = 0
  for (const { 0: match, index } of mask.matchAll(pattern)) {
    result = limitLength(result + text.slice(end, index) + replace(text.slice(index, index + match.length)))
    end = index + match.length
  }
  return result + text.slice(end)
}
