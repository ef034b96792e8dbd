import { refuse } from '../../src/util/limits.js'
import type { ScaleName } from '../types.js'

/** Which scale each group of tokens feeds, by the group's dotted path. */
export type ScaleGroups = Readonly<Record<string, ScaleName | 'breakpoints'>>

const SCALE_OF_TYPE = new Map<unknown, ScaleName>([
  ['color', 'colors'],
  ['fontFamily', 'fonts'],
  ['fontWeight', 'fontWeights'],
  ['duration', 'durations'],
  ['cubicBezier', 'easings'],
  ['shadow', 'shadows'],
  ['border', 'borders'],
  ['strokeStyle', 'borderStyles'],
  ['transition', 'transitions'],
])

/** The scale and the type of each part of a typography token. */
export const TYPOGRAPHY_PARTS = new Map<string, [scale: ScaleName, type: string]>([
  ['fontFamily', ['fonts', 'fontFamily']],
  ['fontSize', ['fontSizes', 'dimension']],
  ['fontWeight', ['fontWeights', 'fontWeight']],
  ['lineHeight', ['lineHeights', 'number']],
  ['letterSpacing', ['letterSpacings', 'dimension']],
])

const bare = (path: string) => path.replace(/^--/, '').replace(/\.\$root$/, '')

/** A token's name in its scale: its path, less a first group that only repeats the type or the scale. */
export function nameOf(path: string, ...labels: unknown[]) {
  const [first = '', ...rest] = bare(path).split('.')
  const isLabel = labels.some((label) => String(label).toLowerCase() === first.toLowerCase())
  return isLabel && rest.length > 0 ? rest.join('.') : bare(path)
}

/** A token's full path in the theme. The longest matching group decides, and otherwise the type does. */
export function place(path: string, type: unknown, groups: ScaleGroups): string {
  const name = bare(path)
  const [group] = Object.keys(groups)
    .filter((candidate) =>
      [`${bare(candidate)}.`, `${bare(candidate)}-`].some((start) => `${name}.`.startsWith(start)),
    )
    .sort((a, b) => bare(b).length - bare(a).length)
  if (group !== undefined)
    return `${groups[group]}.${name.slice(bare(group).length + 1) || name.split('.').at(-1)}`
  const scale =
    SCALE_OF_TYPE.get(type) ??
    refuse(
      `${type ? `the type ${String(type)}` : 'a token with no $type'} implies no scale: name its group in "scales"`,
    )
  return `${scale}.${nameOf(path, type, scale)}`
}
