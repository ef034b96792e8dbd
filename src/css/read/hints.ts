// Help for developers. Every call is behind a NODE_ENV check, so production bundles leave this file out.
import { htmlElements } from '../../props/generated/elements.generated.js'
import { presetNames } from '../../props/generated/presetNames.generated.js'
import { propertyNames } from '../../props/properties.js'
import { nearest } from '../../util/nearest.js'
import type { Vocabulary } from './vocabulary.js'

/** What follows a breakpoint's name in the name of a range. */
const RANGE_ENDING = /(Down|Only|To[A-Z\d]\w*)$/

/** Advice for a name that one of our presets has. */
export function hintForPreset(key: string, { breakpoints }: Vocabulary) {
  const isRange = key !== 'base' && breakpoints.places.has(key.replace(RANGE_ENDING, ''))
  const having = Object.entries(presetNames).filter(([, names]) => names.split(' ').includes(key))
  const presets = isRange ? ['standard'] : having.map(([preset]) => preset)
  if (presets.length === 0) return
  const list = presets[0] === 'chakra2' ? 'standard, chakra2' : presets[0]
  return `. It comes with the ${presets.join(' or ')} preset: give createSystem presets: [${list}].`
}

/** The prop or the condition that `key` is most likely a slip for. */
export function nearestName(key: string, { descriptors, conditions, aliases }: Vocabulary) {
  const cssNames = propertyNames()
  const spelled = key.includes('-')
    ? cssNames
    : cssNames.map((name) => name.replace(/-(\w)/g, (_, next) => next.toUpperCase()))
  const customNames = descriptors.flatMap(([names]) => names)
  return nearest(key, [...customNames, ...conditions.keys(), ...aliases.keys(), ...spelled])
}

/** Advice for what stands in place of a style. */
export const hintForStyle = (given: unknown) =>
  typeof given === 'string'
    ? '. For CSS text, write css`...`, with css from propweave/text. A class goes in className.'
    : ''

/** Advice for an unknown key: a preset, the nearest name, or how to write a condition, a selector or raw CSS. */
export function hintFor(key: string, value: unknown, vocabulary: Vocabulary) {
  const { breakpoints } = vocabulary
  const preset = hintForPreset(key, vocabulary) ?? ''
  if (breakpoints.places.has(key))
    return `${preset || '.'} A breakpoint can go inside a value, as in p: { ${key}: 2 }.`
  if (preset) return preset
  const asSelector = `. To select elements, write "& ${key.slice(0, 40)}".`
  if (typeof value === 'object' && htmlElements.split(' ').includes(key)) return asSelector

  const meant = nearestName(key, vocabulary)
  if (meant) return `. Did you mean "${meant}"?`
  if (key.startsWith('_'))
    return `. To add it, give createSystem conditions: { ${key.slice(0, 40)}: '&:...' }.`
  return typeof value === 'object' ? asSelector : '. To write it as raw CSS, name it in "unsupported".'
}

/** Advice for `name`, an unknown key inside the value of the prop `key`. */
export function hintForObject(key: string, value: object, name: string, vocabulary: Vocabulary) {
  const { breakpoints, conditions } = vocabulary
  if (name === '_') return '. Write "base", or give createSystem presets: [styledSystem].'
  if (name.startsWith('_')) return hintFor(name, undefined, vocabulary)
  if (RANGE_ENDING.test(name)) return hintForPreset(name, vocabulary) ?? ''
  // An object with no key that we know is more likely a component's prop than a style.
  const isKnown = (other: string) => breakpoints.places.has(other) || conditions.has(other)
  return Array.isArray(value) || Object.keys(value).some(isKnown)
    ? ''
    : `. If it is a prop of the component in "as", write attrs={{ ${key.slice(0, 40)}: ... }}.`
}
