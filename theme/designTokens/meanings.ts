// Which scale a token belongs in: by its type, or else by its name and its value.
import { isPlain } from '../../src/util/isPlain.js'
import { isColorName } from './colors.js'
import { propertiesByScale } from './grammar/tokenGrammar.generated.js'
import {
  type ImportedScale,
  type Kind,
  type Meaning,
  NUMERIC_KINDS,
  SCALE_OF_TYPE,
  TOOL_TYPES,
} from './kinds.js'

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

/** How the scales that do not hold plain lengths are written. */
const KIND_OF_SCALE = new Map<string, Kind>([
  ...[...SCALE_OF_TYPE].map(([type, scale]) => [scale, type] as [string, Kind]),
  ['lineHeights', 'lineHeight'],
  ['letterSpacings', 'letterSpacing'],
  ['opacities', 'opacity'],
  ['zIndices', 'number'],
])
const MEANING_OF_PROPERTY = new Map(
  Object.entries(propertiesByScale).flatMap(([scale, names]) =>
    names
      .split(' ')
      .map((name): [string, Meaning] => [
        name,
        [KIND_OF_SCALE.get(scale) ?? 'dimension', scale as ImportedScale],
      ]),
  ),
)
const LAST_WORDS = new Set([...MEANING_OF_PROPERTY.keys()].map((name) => name.split('-').at(-1)))
const MOST_WORDS_IN_PROPERTY = 5
/** After these, `width` or `top` is only a part of something else. */
const HAS_PARTS = /-(borders?|outline|strokes?|radius|radii|corners?|rounding|shadows?|breakpoints?)-/
const PART = /^(width|top|right|bottom|left)$/

/** What a CSS property reads, if it has a scale. */
export const meaningOfProperty = (name: string) => MEANING_OF_PROPERTY.get(toWords(name).slice(1, -1))

const wordsIn = (name: string) => toWords(name).slice(1, -1).split('-')

/**
 * The meaning of the longest CSS property that a path ends in: in whole names, as `border.top.width` does, or in
 * several words of its last name. So `codeBlock.size` is no `block-size`, and `ring-width` no `width`.
 */
function byProperty(path: string) {
  const names = path.split('.').slice(-MOST_WORDS_IN_PROPERTY)
  const last = names.at(-1) as string
  const words = wordsIn(last).slice(-MOST_WORDS_IN_PROPERTY)
  if (!LAST_WORDS.has(words.at(-1))) return
  const isPart = PART.test(last) && HAS_PARTS.test(toWords(path))
  const endings = [
    ...names.slice(0, isPart ? -1 : undefined).map((_, start) => names.slice(start).flatMap(wordsIn)),
    ...words.slice(0, -1).map((_, start) => words.slice(start)),
  ]
  return endings.map((ending) => MEANING_OF_PROPERTY.get(ending.join('-'))).find(Boolean)
}

/** An amount's meaning. `isLength` says that its type or its unit makes it one. */
function meaningOfAmount(path: string, text: string, isLength: boolean): Meaning {
  const words = toWords(path)
  const ending = byProperty(path)
  const property = ending && NUMERIC_KINDS.includes(ending[0]) ? ending : undefined
  if (property && property[0] !== 'dimension') return property
  if (!property && /-font-?weights?-/.test(words)) return ['fontWeight', 'fontWeights']
  const plain = firstMatch(PLAIN_NUMBERS, words)
  if (plain && (!isLength || (plain[0] === 'opacity' && text.endsWith('%')))) return plain
  const named = property ?? firstMatch(LENGTHS, words)
  // No size can be negative.
  if (isLength && text.startsWith('-') && (named?.[1] ?? 'sizes') === 'sizes') return ['dimension', 'space']
  if (isLength) return named ?? ['dimension', 'sizes']
  // Below 1, a plain number is more likely a ratio than pixels.
  const isRatio = named?.[0] === 'dimension' && Math.abs(Number(text)) < 1 && Number(text) !== 0
  return !named || isRatio ? ['number'] : named[0] === 'dimension' ? ['number', named[1]] : named
}

/** The meaning of a token whose type says nothing, by its name and by its value as text. */
function guess(path: string, text: string): Meaning {
  const words = toWords(path)
  if (/^[\w-]*gradient\(/.test(text)) return ['gradient', 'gradients']
  if (COLOR.test(text) || (/^-colou?rs?-|-colou?r-$/.test(words) && /^[a-z]+$/i.test(text)))
    return ['color', 'colors']
  if (/^(cubic-bezier|steps|linear)\(/.test(text)) return ['cubicBezier', 'easings']
  if (/-shadows?-/.test(words) && /\d\S*\s+-?[\d.]/.test(text)) return ['shadow', 'shadows']
  if (/-font-?styles?-/.test(words)) return ['fontStyle', 'fontStyles']
  if (/-font-?(family|families|stacks?)-|-typefaces?-/.test(words)) return ['fontFamily', 'fonts']
  if (/-font-?weights?-/.test(words)) return ['fontWeight', 'fontWeights']
  if (/\d.* (solid|dashed|dotted|double)\b/.test(text)) return ['border', 'borders']
  if (!AMOUNT.test(text)) return byProperty(path) ?? guessKeyword(words, text)
  if (byProperty(path)?.[0] === 'transition') return ['transition', 'transitions']
  return TIME.test(text) ? ['duration', 'durations'] : meaningOfAmount(path, text, UNIT.test(text))
}

function guessKeyword(words: string, text: string): Meaning {
  if (/^(solid|dashed|dotted|double|groove|ridge)$/.test(text)) return ['strokeStyle', 'borderStyles']
  if (/^(linear|ease(-in)?(-out)?|step-(start|end))$/.test(text)) return ['cubicBezier', 'easings']
  if (/^(min|max|fit)-content$/.test(text)) return ['dimension', 'sizes']
  if (/^(inherit|initial|unset|revert|auto|none|normal)$/.test(text))
    return firstMatch(LENGTHS, words) ?? ['other']
  return isColorName(text) && !/-weights?-/.test(words) ? ['color', 'colors'] : ['other']
}

const toolTypeOf = (type: unknown) => {
  const plainType = `${type}`.toLowerCase().replaceAll('-', '')
  return TOOL_TYPES.get(plainType) ?? TOOL_TYPES.get(plainType.replace(/s$/, ''))
}

/** Whether a type is that of an amount, and says no more. */
export const isAmountType = (type: unknown) => type === 'dimension' || type === 'number'

/** Whether a type tells us nothing, so that a token's meaning is a guess. */
export const isVague = (type: unknown) => !SCALE_OF_TYPE.has(type) && !isAmountType(type) && !toolTypeOf(type)

/** Types whose values may look like CSS, and are none. */
const NO_STYLE = /^(boolean|text|content|asset|file|link|url)$/i

/** What a token means. `textOf` gives its value with aliases written out, for when its type is not enough. */
export function meaningOf(path: string, type: unknown, value: unknown, textOf: () => string): Meaning {
  const scale = SCALE_OF_TYPE.get(type)
  if (scale) return [type as Kind, scale]
  const known = toolTypeOf(type)
  // Spectrum types a line height as a multiplier.
  if (known)
    return known[1] || firstMatch(LENGTHS, toWords(path))?.[0] !== 'lineHeight'
      ? known
      : ['lineHeight', 'lineHeights']
  if (isAmountType(type)) {
    const text = textOf()
    return meaningOfAmount(path, text, type === 'dimension' || UNIT.test(text))
  }
  const [first] = [value].flat()
  if (isPlain(first) && !('unit' in first)) return 'blur' in first ? ['shadow', 'shadows'] : ['other']
  const text = Array.isArray(value) ? '' : textOf()
  const byName = NO_STYLE.test(`${type}`) && !byProperty(path) ? (['other'] as const) : guess(path, text)
  // A type that we do not know may still say what it is, as `zIndex` does.
  return byName[1] || typeof type !== 'string' || /^(size|text)$/.test(type) ? byName : guess(type, text)
}
