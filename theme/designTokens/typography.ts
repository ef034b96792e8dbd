// The parts of a typography token.
import { type Fields, isPlain } from '../../src/util/isPlain.js'
import { refuse } from '../../src/util/limits.js'
import type { Meaning } from './kinds.js'
import type { ValueReader } from './values.js'

/** The parts that have a scale. */
export const SCALED_PARTS = new Map<string, Meaning>([
  ['fontFamily', ['fontFamily', 'fonts']],
  ['fontSize', ['dimension', 'fontSizes']],
  ['fontWeight', ['fontWeight', 'fontWeights']],
  ['lineHeight', ['lineHeight', 'lineHeights']],
  ['letterSpacing', ['letterSpacing', 'letterSpacings']],
])

const SLANTED = /^(.*?)\s*(italic|oblique)$/i
const CSS_PART = /^(font[A-Z]\w+|text(Transform|Decoration|Align)|(Webkit|MozOsx)FontSmoothing)$/
/** Figma's words that CSS spells otherwise. */
const CSS_WORDS = new Map([
  ['upper', 'uppercase'],
  ['lower', 'lowercase'],
  ['title', 'capitalize'],
  ['original', 'none'],
  ['strikethrough', 'line-through'],
])

/** A typography value's parts. Figma's weight `Bold Italic` is two of them. */
export function partsOf(value: unknown, reader: ValueReader): Fields {
  if (!isPlain(value) || Object.keys(value).length === 0)
    refuse('not a valid typography value. Give it a fontSize or another part.')
  const [, weight, fontStyle] = SLANTED.exec(reader.asWritten(value.fontWeight)) ?? []
  return fontStyle ? { ...value, fontWeight: weight || 400, fontStyle } : value
}

/** A part that has no scale, as a prop and a value for a text style. */
export function toTextProp(name: string, value: unknown, reader: ValueReader): [string, string] {
  if (name === 'paragraphIndent') return ['textIndent', reader.part(value, 'dimension')]
  const prop = name === 'textCase' ? 'textTransform' : name
  if (!CSS_PART.test(prop))
    refuse('CSS has no property for this part of a typography token. Set it where the text is used.')
  const text = reader.part(value, 'other')
  const word = text.toLowerCase()
  if (name === 'textCase' && /^small.caps$/.test(word)) return ['fontVariantCaps', 'small-caps']
  return [prop, CSS_WORDS.get(word) ?? text]
}
