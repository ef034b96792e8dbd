// Whether a browser would take a value, by the grammar of the properties that read its scale.
import { createMatcher, type Matcher } from '../../../src/util/cssLexer.js'
import { memo } from '../../../src/util/memo.js'
import type { Budget } from '../budget.js'
import { replaceCalls, splitList } from '../calls.js'
import { COLOR_FUNCTION } from '../colors.js'
import type { ImportedScale } from '../kinds.js'
import { SAME_KIND, sampleOf } from './math.js'
import { grammar } from './tokenGrammar.generated.js'

/** For each scale, properties that between them take all that any of its properties does. */
const READERS: Record<Exclude<ImportedScale, 'breakpoints'>, string[]> = {
  colors: ['color'],
  space: ['margin', 'gap'],
  sizes: ['width', 'max-width'],
  fonts: ['font-family'],
  fontSizes: ['font-size'],
  fontWeights: ['font-weight'],
  fontStyles: ['font-style'],
  lineHeights: ['line-height'],
  letterSpacings: ['letter-spacing'],
  borders: ['border', 'outline'],
  borderWidths: ['border-width'],
  borderStyles: ['border-style', 'outline-style'],
  radii: ['border-radius'],
  shadows: ['box-shadow'],
  zIndices: ['z-index'],
  opacities: ['opacity'],
  transitions: ['transition'],
  durations: ['transition-delay'],
  easings: ['transition-timing-function'],
  gradients: ['background'],
}
/** These take lists of any length, whose items can be checked one by one. */
const TAKES_LIST = /^(font-family|box-shadow|background|transition.*)$/
const ONLY_ALONE = /^\s*(inherit|initial|unset|revert|revert-layer)\s*$/i
/** What these stand for is known only in a page, so a browser too accepts any value that has one. */
const KNOWN_LATER = /\b(var|env|attr)\(/i
const RELATIVE = /\(\s*from\s/i
const CHANNEL = /(?<![\w#.-])([abcghlrswxyz]|alpha)(?![\w(-])/gi
const ORIGIN = /^\s*from\s+(\S+)/i
const GIVES_NUMBER = /^(sin|cos|tan|pow|sqrt|log|exp|sign)$/
const HEX = /^#([\da-f]{3,4}|[\da-f]{6}|[\da-f]{8})$/i
/** css-tree gives up a little beyond this, with a message of its own on the console. */
const MOST_WORDS = 400
const NO_CSS = '?'
const MATCHER_STEPS_PER_STEP = 10

let match: Matcher | undefined

/** The properties that a value in a scale is checked against. `background` reads `colors`, and takes a gradient. */
export const readersOf = (scale: string, value: string) =>
  READERS[(scale === 'colors' && value.includes('gradient(') ? 'gradients' : scale) as keyof typeof READERS]

/** Whether there is a grammar for a property. */
export const canCheck = (property: string) => Object.hasOwn(grammar.properties, property)

/** Makes the function that tells whether a property takes a value. */
export function createValueCheck(budget: Budget) {
  const fitsGrammar = memo((property, value: string) => {
    if (value.split(/[\s,]+/, MOST_WORDS).length === MOST_WORDS) return false
    match ??= createMatcher(grammar)
    const { fits, steps } = match(property, value)
    budget.spend(steps / MATCHER_STEPS_PER_STEP)
    return fits
  })

  /** Checks each colour and each calculation by itself, and puts a plain value of its kind in its place. */
  const simplify = (value: string) =>
    replaceCalls(RELATIVE.test(value) ? value.replace(CHANNEL, '1') : value, (name, inside) => {
      if (SAME_KIND.test(name)) return sampleOf(inside) ?? NO_CSS
      if (GIVES_NUMBER.test(name)) return sampleOf(inside) ? '1' : NO_CSS
      if (!COLOR_FUNCTION.test(name)) return
      const [start = '', origin = '#000'] = ORIGIN.exec(inside) ?? []
      // No channel has a range that makes a colour invalid, so colours of one form share one answer.
      const form = inside
        .slice(start.length)
        .replace(/(?<![\w#.-])[\d.]*\d/g, (digits) => (+digits >= 0 ? '1' : NO_CSS))
      return fitsGrammar('color', origin) && fitsGrammar('color', `${name}(${form})`) ? '#000' : NO_CSS
    })

  return (property: string, value: string) => {
    if (KNOWN_LATER.test(value) || (property === 'color' && HEX.test(value))) return true
    const items = TAKES_LIST.test(property) ? splitList(value) : [value]
    const isLone = (item: string) =>
      ONLY_ALONE.test(item) || (/^(box-shadow|transition)$/.test(property) && item.trim() === 'none')
    if (items.length > 1 && items.some(isLone)) return false
    // Only the last layer of a background may have a colour.
    const ending = (index: number) => (property === 'background' && index < items.length - 1 ? ', none' : '')
    return items.every((item, index) => fitsGrammar(property, simplify(item) + ending(index)))
  }
}

/** Tells whether a property takes a value. */
export type ValueCheck = ReturnType<typeof createValueCheck>
