import { hasEnv } from '../src/util/env.js'
import { type Fields, isPlain } from '../src/util/isPlain.js'
import { descend } from '../src/util/limits.js'
import { KNOWN_SCALES } from './knownScales.js'
import { warnOfReorderedBreakpoints } from './reorderedBreakpoints.js'
import { atPath } from './resolveTokens.js'
import type { Theme } from './types.js'

type AsFields<Group> = Group extends readonly unknown[]
  ? { [Index in Extract<keyof Group, `${number}`>]: Group[Index] }
  : Group

/** The type of `Base` with `Extra` merged in. */
export type Extended<Base, Extra> = Extra extends readonly unknown[]
  ? Extra
  : [Base, Extra] extends [object, object]
    ? {
        [Key in keyof AsFields<Base> | keyof Extra]: Key extends keyof Extra
          ? Key extends keyof AsFields<Base>
            ? Extended<AsFields<Base>[Key], Extra[Key]>
            : Extra[Key]
          : AsFields<Base>[Key & keyof AsFields<Base>]
      }
    : [Base, Extra] extends [string | number, object]
      ? Extended<{ __default: Base }, Extra>
      : Extra

/** The type of `Base` with each of `Extras` merged in. */
export type ExtendedByAll<Base, Extras> = Extras extends readonly [infer First, ...infer Rest]
  ? ExtendedByAll<Extended<Base, First>, Rest>
  : Base

/** Whether a path leads inside a scale, in the base or in a mode. Named styles hold values that are not tokens. */
function isTokenPath(path: string[]) {
  const [scale = '', name] = path[0] === 'modes' ? path.slice(2) : path
  return name !== undefined && scale !== 'breakpoints' && KNOWN_SCALES.includes(scale)
}

function merge(old: unknown, extra: unknown, path: string[], trail: unknown[]): unknown {
  if (extra === undefined) return old
  // A token that becomes a group keeps its value.
  const isToken = (typeof old === 'string' || typeof old === 'number') && isTokenPath(path)
  const base = isToken ? { __default: old } : old
  // An animation's steps only make sense together.
  const [section, name] = path
  const isWhole = section === 'keyframes' && name !== undefined
  if (isWhole || !isPlain(extra) || !(isPlain(base) || Array.isArray(base))) return extra
  const inner = atPath(path.join('.'), () => descend(trail, extra))
  const fields = new Map(Object.entries(base as Fields))
  for (const [key, value] of Object.entries(extra))
    fields.set(key, merge(fields.get(key), value, [...path, key], inner))
  return Object.fromEntries(fields)
}

/**
 * Merges themes deeply, and changes none of them. Later values win, and a list replaces what was there.
 *
 * @example
 * extendTheme(defaultTheme, { colors: { primary: '#05c' } })
 */
export function extendTheme<const Base extends Theme, const Extra extends Theme>(
  base: Base,
  extra: Extra,
): Extended<Base, Extra>
/** The same for any number of themes. An editor offers no keys in a rest argument, which is why one stands alone. */
export function extendTheme<const Base extends Theme, const Extras extends readonly Theme[]>(
  base: Base,
  ...extras: Extras
): ExtendedByAll<Base, Extras>
export function extendTheme(base: Theme, ...extras: Theme[]): unknown {
  const theme = extras.reduce<unknown>((merged, extra) => merge(merged, extra, [], []), base)
  if (hasEnv && process.env.NODE_ENV !== 'production') warnOfReorderedBreakpoints(base, theme as Theme)
  return theme
}
