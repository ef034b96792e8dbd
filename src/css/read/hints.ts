// Help for developers. Every call is behind a NODE_ENV check, so production bundles leave this file out.
import { aliases } from '../../props/aliases.js'
import { propertyNames } from '../../props/properties.js'
import type { Vocabulary } from './vocabulary.js'

/** How many letters must be added, removed or replaced to turn `a` into `b`. */
function distance(a: string, b: string) {
  let row = Array.from({ length: b.length + 1 }, (_, index) => index)
  for (let i = 0; i < a.length; i++) {
    const next = [i + 1]
    for (let j = 0; j < b.length; j++) {
      const replace = (row[j] as number) + (a[i] === b[j] ? 0 : 1)
      next.push(Math.min(replace, (row[j + 1] as number) + 1, (next[j] as number) + 1))
    }
    row = next
  }
  return row[b.length] as number
}

/** Advice for an unknown key: the nearest name, or how to write a selector or raw CSS. */
export function hintFor(key: string, value: unknown, { descriptors, conditions }: Vocabulary) {
  const customNames = [...descriptors.flatMap(([names]) => names), ...conditions.keys()]
  const cssNames = propertyNames()
  const spelled = key.includes('-')
    ? cssNames
    : cssNames.map((name) => name.replace(/-(\w)/g, (_, next) => next.toUpperCase()))
  let nearest = ''
  let least = Math.min(3, key.length / 2)
  for (const name of [...customNames, ...Object.keys(aliases), ...spelled]) {
    const gap = Math.abs(name.length - key.length) < least ? distance(key, name) : least
    if (gap < least) [nearest, least] = [name, gap]
  }
  if (nearest) return `. Did you mean "${nearest}"?`
  if (typeof value === 'object') return `. To select elements, write "& ${key.slice(0, 40)}".`
  return '. To write it as raw CSS, name it in "unsupported".'
}
