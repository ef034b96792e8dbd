// The parts of a typography token.
import { type Fields, isPlain } from '../../src/util/isPlain.js'
import { refuse } from '../../src/util/limits.js'
import { canCheck } from './grammar/checkValue.js'
import { meaningOfProperty, toWords } from './meanings.js'
import type { ValueReader } from './values.js'

/** The parts that every typography token may have. Each takes the token's own name in its scale. */
export const USUAL_PARTS = ['fontFamily', 'fontSize', 'fontWeight', 'lineHeight', 'letterSpacing']

/** What a part means, if it has a scale. */
export const meaningOfPart = (part: string) => (part === 'textIndent' ? undefined : meaningOfProperty(part))

const SLANTED = /^(.*?)\s*(italic|oblique)$/i
/** Figma's words that CSS spells otherwise. */
const CSS_WORDS = new Map([
  ['upper', 'uppercase'],
  ['lower', 'lowercase'],
  ['title', 'capitalize'],
  ['original', 'none'],
  ['strikethrough', 'line-through'],
])

const toCamelCase = (name: string) => name.replace(/[-_ ](\w)/g, (_, next) => next.toUpperCase())

/** A text style's prop as CSS spells it. */
export const toPropertyName = (prop: string) => toWords(prop).slice(/^[A-Z]/.test(prop) ? 0 : 1, -1)

/** A typography value's parts. Figma's weight `Bold Italic` is two of them. */
export function partsOf(value: unknown, reader: ValueReader): Fields {
  if (!isPlain(value) || Object.keys(value).length === 0)
    refuse('not a valid typography value. Give it a fontSize or another part.')
  const parts = Object.fromEntries(Object.entries(value).map(([name, part]) => [toCamelCase(name), part]))
  const [, weight, fontStyle] = SLANTED.exec(reader.asWritten(parts.fontWeight).slice(0, 80)) ?? []
  return fontStyle ? { ...parts, fontWeight: weight || 400, fontStyle } : parts
}

/** A part that has no scale, as a prop and a value for a text style. */
export function toTextProp(name: string, value: unknown, reader: ValueReader): [string, string] {
  if (name === 'paragraphIndent' || name === 'textIndent')
    return ['textIndent', reader.part(value, 'dimension')]
  const prop = name === 'textCase' ? 'textTransform' : name
  if (!canCheck(toPropertyName(prop)))
    refuse('CSS has no property for this part of a typography token. Set it where the text is used.')
  const text = reader.part(value, 'other')
  const word = text.toLowerCase()
  if (name === 'textCase' && /^small.caps$/.test(word)) return ['fontVariantCaps', 'small-caps']
  return [prop, CSS_WORDS.get(word) ?? text]
}
