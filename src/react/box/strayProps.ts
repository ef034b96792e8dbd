// Warnings about props that reach a tag as attributes, though they were meant as styles. For development only, so
// production bundles leave this file out.
import { hintForPreset, nearestName } from '../../css/read/hints.js'
import { shorten } from '../../css/read/problem.js'
import type { Vocabulary } from '../../css/read/vocabulary.js'
import { attributeNames } from '../../props/generated/attributeNames.generated.js'
import type { Fields } from '../../util/isPlain.js'
import { memo, weakMemo } from '../../util/memo.js'
import { nearest } from '../../util/nearest.js'

/** Handlers, and names such as `data-id` and `xml:lang`. */
const ALWAYS_AN_ATTRIBUTE = /^on[A-Z]|[-:]/
const USUAL_BREAKPOINT = /^(base|xs|sm|md|lg|\d?xl)(Down|Only|To[A-Z\d]\w*)?$/
const BETWEEN_CHILDREN = ['separator', 'divider']

const attributes = /* @__PURE__ */ new Set(/* @__PURE__ */ attributeNames.split(' '))

function adviceFor(key: string, isBlock: boolean, vocabulary: Vocabulary, variants: string[]) {
  const { places } = vocabulary.breakpoints
  if (BETWEEN_CHILDREN.includes(key))
    return '. For a line between the children, write divideY="1px" or divideX="1px", or put a Separator there.'
  const preset = hintForPreset(key, vocabulary)
  if (preset) return preset
  if (USUAL_BREAKPOINT.test(key))
    return isBlock && `. It is not among the theme's breakpoints, which are ${[...places.keys()].join(', ')}.`
  const meant = nearest(key, variants) ?? nearestName(key, vocabulary)
  if (meant) return `. Did you mean "${meant}"?`
  return isBlock && key.startsWith('_') && `. To add it, give createSystem conditions: { ${key}: '&:...' }.`
}

const warnerOf = /* @__PURE__ */ weakMemo((vocabulary: Vocabulary) =>
  memo((key, tag: string, [isBlock, variants]: [boolean, string[]]) => {
    const advice = adviceFor(key, isBlock, vocabulary, variants)
    if (advice)
      console.warn(`propweave: "${key}" is no style, so it reaches the <${tag}> as an attribute${advice}`)
    return true
  }),
)

/** Warns, once for each name and tag, of forwarded props that are no attribute and have a likely meaning. */
export function warnOfStrayProps(as: unknown, forwarded: Fields, vocabulary: Vocabulary, variants: string[]) {
  // A component or a custom element may take any prop.
  if (typeof as !== 'string' || as.includes('-') || forwarded.is) return
  for (const key in forwarded) {
    const value = forwarded[key]
    if (value === undefined || attributes.has(key.toLowerCase()) || ALWAYS_AN_ATTRIBUTE.test(key)) continue
    warnerOf(vocabulary)(shorten(key), as, [typeof value === 'object', variants])
  }
}
