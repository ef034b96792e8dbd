// Help for developers. Every call is behind a NODE_ENV check, so production bundles leave this file out.
import { aliases } from '../props/aliases.js'
import { propertyNames } from '../props/properties.js'
import { memo } from '../util/memo.js'
import type { Declaration, Problem } from './types.js'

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
export function hintFor(key: string, value: unknown, customNames: string[]) {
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

/** The default `onInvalid`: one console warning for each key and cause. */
export function createWarner() {
  const warnOnce = memo((_key, _reason: string, message: string) => {
    console.warn(message)
    return true
  })
  return ({ key, reason, message }: Problem) => void warnOnce(key, reason, message)
}

const MANY_VALUES = 200
const MOST_WATCHED_PROPS = 100

/** Warns, once per prop, when a prop has made rules for very many values. */
export function createChurnWatcher() {
  const seen = new Map<string, Set<string> | 'warned'>()
  return ({ key, value }: Declaration) => {
    const values = seen.get(key) ?? new Set()
    if (values === 'warned') return
    if (!seen.has(key) && seen.size >= MOST_WATCHED_PROPS) seen.delete(seen.keys().next().value as string)
    seen.set(key, values.add(value.slice(0, 200)))
    if (values.size <= MANY_VALUES) return
    seen.set(key, 'warned')
    console.warn(
      `propweave: "${key}" has made rules for over ${MANY_VALUES} values. If it changes often, write ${key}={dynamic(value)}.`,
    )
  }
}
