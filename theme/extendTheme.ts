import { type Fields, isPlain } from '../src/util/isPlain.js'
import { descend } from '../src/util/limits.js'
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
    : Extra

/** The type of `Base` with each of `Extras` merged in. */
export type ExtendedByAll<Base, Extras> = Extras extends readonly [infer First, ...infer Rest]
  ? ExtendedByAll<Extended<Base, First>, Rest>
  : Base

function merge(base: unknown, extra: unknown, path: string[], trail: unknown[]): unknown {
  if (extra === undefined) return base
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
  return extras.reduce<unknown>((theme, extra) => merge(theme, extra, [], []), base)
}
