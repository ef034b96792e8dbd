// The kinds of value that a token can hold, and what each type says of its kind and its scale.
import type { ScaleName } from '../types.js'

/** A scale that tokens can be imported into. The standard preset reads the last two. */
export type ImportedScale = ScaleName | 'breakpoints' | 'gradients' | 'fontStyles'

/** A way of writing a value as CSS. */
export type Kind =
  | 'color'
  | 'number'
  | 'dimension'
  | 'duration'
  | 'share'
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
  'share',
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
export const TOOL_TYPES = new Map<string, Meaning>([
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
