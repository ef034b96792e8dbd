import { type Fields, isPlain } from '../../src/util/isPlain.js'
import { refuse } from '../../src/util/limits.js'
import { scaleNames } from '../scaleNames.generated.js'
import type { Theme } from '../types.js'
import { collect } from './collect.js'
import { type Converted, convert } from './convert.js'
import type { ScaleGroups } from './place.js'

/** One parsed token file, or several that merge in order. */
export type TokenDocuments = object | readonly object[]

/** How to read a set of design tokens. */
export interface DesignTokenOptions {
  /** For each mode, the documents that go on top of the base ones. */
  modes?: Readonly<Record<string, TokenDocuments>>
  /** Which scale a group feeds, where the type cannot tell: `{ 'size.radius': 'radii' }`. */
  scales?: ScaleGroups
}

/** A token that is not in the theme. */
export interface SkippedToken {
  /** Its dotted path in the documents. */
  path: string
  reason: string
  /** Set if only this mode's value was skipped. */
  mode?: string
}

function toList(documents: unknown, label: string): Fields[] {
  const list = [documents].flat()
  return list.every(isPlain) ? list : refuse(`propweave: ${label} must be parsed JSON objects`)
}

/** Nests values by path. A token that is also a group becomes the group's `__default`. */
function nest(values: Converted): Fields {
  const root: Fields = {}
  for (const [path, value] of values) {
    const names = path.split('.')
    const last = names.pop() as string
    let group = root
    for (const name of names) {
      const child = Object.hasOwn(group, name) ? group[name] : {}
      group[name] = isPlain(child) ? child : { __default: child }
      group = group[name] as Fields
    }
    if (Object.hasOwn(group, last)) (group[last] as Fields).__default = value
    else group[last] = value
  }
  return root
}

/**
 * Turns W3C Design Tokens into a theme. Each token ends up in `theme` or in `skipped`.
 *
 * @example
 * fromDesignTokens([base, light], { modes: { dark }, scales: { 'size.space': 'space' } })
 */
export function fromDesignTokens(
  documents: TokenDocuments,
  { modes = {}, scales = {} }: DesignTokenOptions = {},
): { theme: Theme; skipped: SkippedToken[] } {
  const known: string[] = [...scaleNames, 'breakpoints']
  for (const [group, scale] of Object.entries(scales)) {
    if (!known.includes(scale)) refuse(`propweave: scales["${group}"] must name a scale: ${known.join(', ')}`)
  }

  const skipped: SkippedToken[] = []
  const read = (list: Fields[], mode?: string) => {
    const before = new Set(skipped.filter((entry) => !entry.mode).map(({ path, reason }) => path + reason))
    const skip = (path: string, reason: string) => {
      if (!before.has(path + reason)) skipped.push({ path, reason, ...(mode && { mode }) })
    }
    return convert(collect(list, skip), scales, skip)
  }

  const baseDocuments = toList(documents, 'the documents')
  const base = read(baseDocuments)
  const changes = Object.entries(modes).map(([mode, own]) => {
    const values = read([...baseDocuments, ...toList(own, `the documents of mode "${mode}"`)], mode)
    return [mode, nest(new Map([...values].filter(([path, value]) => value !== base.get(path))))]
  })
  return {
    theme: { ...nest(base), ...(changes.length > 0 && { modes: Object.fromEntries(changes) }) },
    skipped,
  }
}
