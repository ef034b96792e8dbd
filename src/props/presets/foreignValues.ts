// Other libraries' ways of naming a token inside a value.
import type { Tokens } from '../../../theme/createTokens.js'
import { replaceMasked, scan } from '../../util/scan.js'

const VARIABLE = /var\(--[\w\\.é-]+\)/g
const TOKEN_CALL = /token\([^()]+\)/g
const FOREIGN_SCALE = /\{(spacing|zIndex)\./g
const ANY_FORM = /var\(|token\(|\{/
const BARE_IMPORTANT = /!\s*$/

/** A token's path with our name for its scale. */
export const toOurScale = (path: string) =>
  path.replace(/^spacing\b/, 'space').replace(/^z-?index\b/i, 'zIndices')

/** Libraries dash a token's path in different ways. This is the same for all of them. */
const toPlainName = (path: string) =>
  toOurScale(path).replace(/[A-Z]/g, '-$&').replace(/\W+/g, '-').toLowerCase()

const replaceOutsideStrings = (text: string, pattern: RegExp, replace: (part: string) => string) =>
  replaceMasked(text, scan(text).mask, pattern, replace)

/** Makes the function that gives another library's variable, such as `var(--chakra-colors-bg)`, its token as a fallback. */
export function createVariableReader({ values }: Tokens, prefix: RegExp) {
  let byPlainName: Map<string, string> | undefined
  const withFallback = (call: string) => {
    byPlainName ??= new Map([...values].map(([path, value]) => [toPlainName(path), value]))
    const name = call.slice('var('.length, -1)
    const value = prefix.test(name) && byPlainName.get(toPlainName(name.replace(prefix, '')))
    return value ? `var(${name},${value})` : call
  }
  return (text: string) =>
    text.includes('var(') ? replaceOutsideStrings(text, VARIABLE, withFallback) : text
}

/** Makes the function that reads a value as Chakra and Panda do. */
export function createChakraValueReader(tokens: Tokens) {
  const readVariables = createVariableReader(tokens, /^--(chakra-)?/)
  const tokenAt = (path: string) => tokens.values.get(toOurScale(path.trim()))
  const readCall = (call: string) => {
    const [path = '', ...fallback] = call.slice('token('.length, -1).split(',')
    return tokenAt(path) ?? (fallback.join() || `{${path}}`)
  }
  return (written: string, key: string) => {
    // A custom property has no scale, and so takes a token's whole path.
    const text = (key.startsWith('--') && tokenAt(written)) || written.replace(BARE_IMPORTANT, '!important')
    if (!ANY_FORM.test(text)) return text
    const renamed = replaceOutsideStrings(text, FOREIGN_SCALE, (start) => `{${toOurScale(start.slice(1))}`)
    return readVariables(replaceOutsideStrings(renamed, TOKEN_CALL, readCall))
  }
}
