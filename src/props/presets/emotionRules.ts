// Chakra 2, styled-system and Theme UI each hand a style to Emotion. These are the rules that they share.
import { type Fields, isBlank, isPlain } from '../../util/isPlain.js'
import { refuse } from '../../util/limits.js'
import { type Breakpoints, isResponsive } from '../breakpoints.js'
import { VENDOR_PREFIXED } from '../properties.js'
import type { Extension } from './preset.js'
import { allowVendorKeys, onFields } from './rewrites.js'

/** Makes the condition `sx`, which gives Box that prop. The rewrite takes it out of a style before it is read. */
export const SX = { sx: '&' }

/** A responsive value's entries by place, and the rest of it. A list's entries past the last breakpoint are ignored. */
function splitByPlace({ places, slots }: Breakpoints, value: object) {
  const wider: unknown[] = []
  const rest: Fields = {}
  for (const [name, entry] of Object.entries(value)) {
    const key = name === '_' ? 'base' : name
    const place = Array.isArray(value) ? slots[Number(name)] : places.get(key)
    if (place && !isPlain(entry)) wider[place] = entry
    else if (!Array.isArray(value)) rest[key] = entry
    else if (place === 0) rest.base = entry
  }
  return { wider, rest }
}

/** Moves the values for wider screens after all plain props, into blocks where the first of them stood. */
function withBreakpointsLast(style: Fields, breakpoints: Breakpoints, isMoved: (key: string) => boolean) {
  const blocks: Fields[] = []
  let blocksAt: number | undefined
  const fields = Object.entries(style).map(([key, value], index): [string, unknown] => {
    if (!isResponsive(value) || !isMoved(key)) return [key, value]
    const { wider, rest } = splitByPlace(breakpoints, value)
    wider.forEach((entry, place) => {
      if (!isBlank(entry)) blocks[place] = { ...blocks[place], [key]: entry }
    })
    blocksAt ??= index
    return [key, rest]
  })
  // The space keeps a block apart from one that the style has under the same query.
  const moved = blocks.flatMap((block, place): [string, unknown][] => [
    [`${breakpoints.queries[place]} `, block],
  ])
  fields.splice(blocksAt ?? 0, 0, ...moved)
  return Object.fromEntries(fields)
}

/** Replaces each function in a style with its result. */
function withValuesCalled(style: Fields, theme: unknown) {
  const called = { ...style }
  for (const [key, value] of Object.entries(style)) {
    if (typeof value !== 'function') continue
    try {
      called[key] = value(theme)
    } catch (error) {
      // The failure becomes a layer of its own, which the reader reports and drops without its neighbours.
      called[key] = null
      called._recipe = [
        called._recipe,
        () => refuse(`the function for "${key}" threw: ${(error as Error).message}`),
      ]
    }
  }
  return called
}

/** How one of those libraries reads a style. */
interface Dialect {
  /** What a function in a style is called with. */
  theme: unknown
  breakpoints: Breakpoints
  /** The props that stand for a style in the theme, and so must keep their place. */
  namedStyles: readonly string[]
  /** Puts `sx` and the rest of a style in the order that they apply. */
  arrange?(rest: Fields, sx: unknown): unknown[]
}

/** Makes the rewrite for functions of the theme, `_` as the base, vendor prefixes, the order of breakpoints, and `sx`. */
export function createEmotionRewrite({
  theme,
  breakpoints,
  namedStyles,
  arrange = (rest, sx) => [rest, sx],
}: Dialect): NonNullable<Extension['rewriteStyle']> {
  return (written, isProp) =>
    onFields((typeof written === 'function' ? written(theme) : written) || {}, ({ sx, ...style }) => {
      if (sx) return arrange(style, sx)
      const called = withValuesCalled(style, theme)
      const isMoved = (key: string) =>
        !namedStyles.includes(key) && (isProp(key) || key.startsWith('--') || VENDOR_PREFIXED.test(key))
      return withBreakpointsLast(allowVendorKeys(called), breakpoints, isMoved)
    })
}
