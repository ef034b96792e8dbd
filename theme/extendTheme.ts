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

// The keys are parameters, since the checker would find each `keyof` again for every key.
type Joined<Base, Extra, BaseKeys extends keyof Base, ExtraKeys extends keyof Extra> = [Base] extends [
  unknown,
]
  ? {
      [Key in BaseKeys | ExtraKeys]: Key extends ExtraKeys
        ? Key extends BaseKeys
          ? Extended<Base[Key], Extra[Key]>
          : Extra[Key]
        : Key extends BaseKeys
          ? Base[Key]
          : never
    }
  : never

/** The type of `Base` with `Extra` merged in. */
export type Extended<Base, Extra> = Extra extends readonly unknown[]
  ? Extra
  : [Base, Extra] extends [object, object]
    ? Joined<AsFields<Base>, Extra, keyof AsFields<Base>, keyof Extra>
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

/** A token's path with no mode before it. */
const tokenPathOf = (path: string[]) => (path[0] === 'modes' ? path.slice(2) : path).join('.')

/** The groups that a token took the place of, by path, and those of them that must stay around it. */
interface Groups {
  replaced: Set<string>
  kept: Set<string>
}

function merge(old: unknown, given: unknown, path: string[], trail: unknown[], groups: Groups): unknown {
  if (given === undefined) return old
  const isToken = (value: unknown) =>
    (typeof value === 'string' || typeof value === 'number') && isTokenPath(path)
  const replacesGroup = isPlain(old) && isToken(given)
  if (replacesGroup) groups.replaced.add(tokenPathOf(path))
  const extra = replacesGroup && groups.kept.has(tokenPathOf(path)) ? { __default: given } : given
  // An animation's steps only make sense together.
  const [section, name] = path
  if (!isPlain(extra) || (section === 'keyframes' && name !== undefined)) return extra
  // A token that becomes a group keeps its value.
  const base = isToken(old) ? { __default: old } : old
  if (!(isPlain(base) || Array.isArray(base))) return extra
  const inner = atPath(path.join('.'), () => descend(trail, extra))
  const fields = new Map(Object.entries(base as Fields))
  for (const [key, value] of Object.entries(extra))
    fields.set(key, merge(fields.get(key), value, [...path, key], inner, groups))
  return Object.fromEntries(fields)
}

/** The texts of a theme's tokens, in all its modes. */
function tokenTextsIn(theme: Fields) {
  const parts = [theme, ...Object.values(Object(theme.modes))] as (Fields | undefined)[]
  // A set also visits what is added to it on the way.
  const nodes = new Set(parts.flatMap((part) => KNOWN_SCALES.map((scale) => part?.[scale])))
  for (const node of nodes)
    if (typeof node === 'object' && node) for (const child of Object.values(node)) nodes.add(child)
  return [...nodes].filter((node) => typeof node === 'string').join()
}

/** Merges themes. A token replaces a group, unless other tokens refer into that group, and so would break. */
function mergeAll(base: Theme, extras: Theme[], kept = new Set<string>()): Theme {
  const groups: Groups = { replaced: new Set(), kept }
  const theme = extras.reduce<unknown>((merged, extra) => merge(merged, extra, [], [], groups), base)
  const lost = [...groups.replaced].filter((path) => !kept.has(path))
  const texts = lost.length > 0 ? tokenTextsIn(theme as Fields) : ''
  const needed = lost.filter((path) => texts.includes(`{${path}.`))
  return needed.length > 0 ? mergeAll(base, extras, new Set([...kept, ...needed])) : (theme as Theme)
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
  const theme = mergeAll(base, extras)
  if (hasEnv && process.env.NODE_ENV !== 'production') warnOfReorderedBreakpoints(base, theme)
  return theme
}
