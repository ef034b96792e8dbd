// What kind of value a token holds, and which scale it belongs in: by its type, or else by its name and its value.
import { isPlain } from '../../src/util/isPlain.js'
import type { ScaleName } from '../types.js'

/** A scale that tokens can be imported into. The standard preset reads the last two. */
export type ImportedScale = ScaleName | 'breakpoints' | 'gradients' | 'fontStyles'

/** A way of writing a value as CSS. */
export type Kind =
  | 'color'
  | 'number'
  | 'dimension'
  | 'duration'
  | 'opacity'
  | 'letterSpacing'
  | 'lineHeight'
  | 'fontFamily'
  | 'fontWeight'
  | 'fontStyle'
  | 'cubicBezier'
  | 'strokeStyle'
  | 'border'
  | 'transition'
  | 'shadow'
  | 'gradient'
  | 'other'

/** How to write a token, and where it goes if `scales` does not say. */
export type Meaning = readonly [kind: Kind, scale?: ImportedScale]

/** The kinds whose values are amounts. */
export const NUMERIC_KINDS: Kind[] = [
  'number',
  'dimension',
  'duration',
  'opacity',
  'letterSpacing',
  'lineHeight',
  'fontWeight',
]

/** Other spellings of the types in the DTCG format. */
const OLDER_TYPES = new Map<unknown, string>([
  ['cubic-bezier', 'cubicBezier'],
  ['boxShadow', 'shadow'],
  ['fontFamilies', 'fontFamily'],
  ['fontWeights', 'fontWeight'],
])

/** The types in the DTCG format that have one scale. */
export const SCALE_OF_TYPE = new Map<unknown, ImportedScale>([
  ['color', 'colors'],
  ['fontFamily', 'fonts'],
  ['fontWeight', 'fontWeights'],
  ['duration', 'durations'],
  ['cubicBezier', 'easings'],
  ['shadow', 'shadows'],
  ['border', 'borders'],
  ['strokeStyle', 'borderStyles'],
  ['transition', 'transitions'],
  ['gradient', 'gradients'],
])

const STANDARD_TYPES = [...SCALE_OF_TYPE.keys(), 'dimension', 'number', 'typography']

/** A type as the DTCG format spells it, if it is one of those. */
export function toStandardType(type: unknown) {
  if (typeof type !== 'string') return type
  const word = type.trim()
  return (
    OLDER_TYPES.get(word) ??
    STANDARD_TYPES.find((name) => `${name}`.toLowerCase() === word.toLowerCase()) ??
    (word || undefined)
  )
}

/** The types of Tokens Studio and Spectrum, in lower case with no dashes. */
const TOOL_TYPES = new Map<string, Meaning>([
  ['spacing', ['dimension', 'space']],
  ['space', ['dimension', 'space']],
  ['paragraphspacing', ['dimension', 'space']],
  ['paragraphindent', ['dimension', 'space']],
  ['sizing', ['dimension', 'sizes']],
  ['borderradius', ['dimension', 'radii']],
  ['borderwidth', ['dimension', 'borderWidths']],
  ['fontsize', ['dimension', 'fontSizes']],
  ['letterspacing', ['letterSpacing', 'letterSpacings']],
  ['lineheight', ['lineHeight', 'lineHeights']],
  ['opacity', ['opacity', 'opacities']],
  ['fontfamily', ['fontFamily', 'fonts']],
  ['fontweight', ['fontWeight', 'fontWeights']],
  ['fontstyle', ['fontStyle', 'fontStyles']],
  ['dropshadow', ['shadow', 'shadows']],
  ['multiplier', ['number']],
  ['gradientstop', ['number']],
  ['angle', ['number']],
])

/** A path as lower-case words between dashes, with a dash at each end: `-font-size-lg-`. */
export const toWords = (path: string) =>
  `-${path.replace(/([a-z])([A-Z\d])/g, '$1-$2')}-`.toLowerCase().replace(/[^a-z\d]+/g, '-')

/** For an amount with no unit, the first of these that matches its name. */
const PLAIN_NUMBERS: [RegExp, Meaning][] = [
  [/-(multipliers?|ratios?|factors?|columns|count)-/, ['number']],
  [/-(opacity|opacities|alpha)-/, ['opacity', 'opacities']],
  [/-(z-?ind(ex|ices)|layers?)-/, ['number', 'zIndices']],
  [/-(font-)?weights?-/, ['fontWeight', 'fontWeights']],
  [/-(durations?|delays?)-/, ['duration', 'durations']],
]

/** For a length, the first of these that matches its name. */
const LENGTHS: [RegExp, Meaning][] = [
  [/-(line-?heights?|leading)-/, ['lineHeight', 'lineHeights']],
  [/-(letter-?spacings?|tracking)-/, ['letterSpacing', 'letterSpacings']],
  [/-to-|-(paddings?|margins?|gaps?|gutters?|insets?|offsets?|indent)-/, ['dimension', 'space']],
  [/-(radius|radii|rounded|rounding|corners?)-/, ['dimension', 'radii']],
  [/-(borders?|outline)-(\w+-)?(widths?|thickness|sizes?)-|-strokes?-/, ['dimension', 'borderWidths']],
  [
    /-font-?sizes?-|-sizes?-(font|text)-|-(fonts?|text|typography|heading|body)-(?!field|area|input)(.*-)?(sizes?|scale)-/,
    ['dimension', 'fontSizes'],
  ],
  [/-(spaces?|spacings?|spacers?)-/, ['dimension', 'space']],
  [/^-(\w+-)?(breakpoints?|screens?)-(\w+-|\d-xl-)$/, ['dimension', 'breakpoints']],
  [/-(sizes?|sizing|widths?|heights?|dimensions?)-/, ['dimension', 'sizes']],
]

const COLOR = /^(#[\da-f]{3,8}$|(rgba?|hsla?|hwb|(ok)?l(ab|ch)|color|color-mix|light-dark)\(.*\)$)/is
const AMOUNT = /^[-+(]*(\.?\d|(calc|clamp|min|max|round|roundTo)\()/
const TIME = /\dm?s\b/
const UNIT = /[\d.]([a-z]{2,}|%)/i

const firstMatch = (rules: [RegExp, Meaning][], words: string) =>
  rules.find(([pattern]) => pattern.test(words))?.[1]

/** An amount's meaning. `isLength` says that its type or its unit makes it one. */
function meaningOfAmount(words: string, text: string, isLength: boolean): Meaning {
  const plain = firstMatch(PLAIN_NUMBERS, words)
  if (plain && (!isLength || (plain[0] === 'opacity' && text.endsWith('%')))) return plain
  const named = firstMatch(LENGTHS, words)
  // No size can be negative.
  if (isLength && text.startsWith('-') && (named?.[1] ?? 'sizes') === 'sizes') return ['dimension', 'space']
  if (isLength) return named ?? ['dimension', 'sizes']
  // Below 1, a plain number is more likely a ratio than pixels.
  const isRatio = named?.[0] === 'dimension' && Math.abs(Number(text)) < 1 && Number(text) !== 0
  return !named || isRatio ? ['number'] : named[0] === 'dimension' ? ['number', named[1]] : named
}

/** The meaning of a token whose type says nothing, by its name and by its value as text. */
function guess(words: string, text: string): Meaning {
  if (/^[\w-]*gradient\(/.test(text)) return ['gradient', 'gradients']
  if (COLOR.test(text) || (/^-colou?rs?-|-colou?r-$/.test(words) && /^[a-z]+$/i.test(text)))
    return ['color', 'colors']
  if (/^(cubic-bezier|steps|linear)\(/.test(text)) return ['cubicBezier', 'easings']
  if (/-shadows?-/.test(words) && /\d\S*\s+-?[\d.]/.test(text)) return ['shadow', 'shadows']
  if (/-font-?styles?-/.test(words)) return ['fontStyle', 'fontStyles']
  if (/-font-?(family|families|stacks?)-|-typefaces?-/.test(words)) return ['fontFamily', 'fonts']
  if (/-font-?weights?-/.test(words)) return ['fontWeight', 'fontWeights']
  if (/\d.* (solid|dashed|dotted|double)\b/.test(text)) return ['border', 'borders']
  if (!AMOUNT.test(text)) return ['other']
  return TIME.test(text) ? ['duration', 'durations'] : meaningOfAmount(words, text, UNIT.test(text))
}

/** Whether a type says no more than that a value is text or a number. */
export const isVague = (type: unknown) =>
  /^(undefined|string|other|float|size|custom-string)$/.test(`${type}`)

/** What a token means. `textOf` gives its value with aliases written out, for when its type is not enough. */
export function meaningOf(path: string, type: unknown, value: unknown, textOf: () => string): Meaning {
  const scale = SCALE_OF_TYPE.get(type)
  if (scale) return [type as Kind, scale]
  const plainType = `${type}`.toLowerCase().replaceAll('-', '')
  const known = TOOL_TYPES.get(plainType) ?? TOOL_TYPES.get(plainType.replace(/s$/, ''))
  const words = toWords(path)
  const isAmount = type === 'dimension' || type === 'number'
  // Spectrum types a line height as a multiplier.
  if (known)
    return known[1] || firstMatch(LENGTHS, words)?.[0] !== 'lineHeight'
      ? known
      : ['lineHeight', 'lineHeights']
  if (isAmount) return meaningOfAmount(words, textOf(), type === 'dimension' || UNIT.test(textOf()))
  if (!isVague(type)) return ['other']
  if (isPlain(value) && 'unit' in value) return guess(words, textOf())
  const [first] = [value].flat()
  if (isPlain(first)) return 'blur' in first ? ['shadow', 'shadows'] : ['other']
  return guess(words, Array.isArray(value) ? '' : textOf())
}
