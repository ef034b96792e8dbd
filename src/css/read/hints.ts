// Help for developers. Every call is behind a NODE_ENV check, so production bundles leave this file out.
import { aliases } from '../../props/aliases.js'
import { propertyNames } from '../../props/properties.js'
import { nearest } from '../../util/nearest.js'
import type { Vocabulary } from './vocabulary.js'

/** Conditions that other libraries have, so that they are no slip for one of ours, and what each usually means. */
const FAMILIAR_CONDITIONS: Record<string, string> = {
  _open: '&:is([open],[data-state=open])',
  _closed: '&[data-state=closed]',
  _highlighted: '&[data-highlighted]',
  _indeterminate: '&:indeterminate',
  _loading: '&[data-loading]',
  _current: '&[aria-current]',
  _light: '[data-mode=light] &',
  _userInvalid: '&:user-invalid',
}

const addCondition = (key: string, selector = '&:...') =>
  `To add it, give createSystem conditions: { ${key}: '${selector}' }.`

/** Advice for an unknown key: the nearest name, or how to write a condition, a breakpoint, a selector or raw CSS. */
export function hintFor(key: string, value: unknown, { descriptors, conditions, breakpoints }: Vocabulary) {
  if (Object.hasOwn(FAMILIAR_CONDITIONS, key)) return `. ${addCondition(key, FAMILIAR_CONDITIONS[key])}`
  if (breakpoints.places.has(key)) return `. A breakpoint goes inside a value, as in p: { ${key}: 2 }.`

  const cssNames = propertyNames()
  const spelled = key.includes('-')
    ? cssNames
    : cssNames.map((name) => name.replace(/-(\w)/g, (_, next) => next.toUpperCase()))
  const customNames = descriptors.flatMap(([names]) => names)
  const meant = nearest(key, [...customNames, ...conditions.keys(), ...Object.keys(aliases), ...spelled])
  if (meant) return `. Did you mean "${meant}"?`
  if (key.startsWith('_')) return `. ${addCondition(key.slice(0, 40))}`
  if (typeof value === 'object') return `. To select elements, write "& ${key.slice(0, 40)}".`
  return '. To write it as raw CSS, name it in "unsupported".'
}

/** Advice for an object that has no breakpoint among its keys. It is more likely a component's prop than a style. */
export function hintForObject(key: string, value: object, { breakpoints }: Vocabulary) {
  const isForeign = !Array.isArray(value) && !Object.keys(value).some((name) => breakpoints.places.has(name))
  return isForeign
    ? `. If it is a prop of the component in "as", write attrs={{ ${key.slice(0, 40)}: ... }}.`
    : ''
}
