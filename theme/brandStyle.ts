import type { Fields } from '../src/util/isPlain.js'
import { refuse } from '../src/util/limits.js'
import type { Tokens } from './createTokens.js'
import { extendTheme } from './extendTheme.js'
import { resolveTokens } from './resolveTokens.js'
import type { ScaleName, Theme } from './types.js'

/** New values for some of a scale's tokens. */
export type ScaleOverrides<Group> = Group extends readonly unknown[]
  ? { readonly [index: number]: string | number }
  : Group extends object
    ? { readonly [Name in keyof Group]?: ScaleOverrides<Group[Name]> }
    : string | number

/** New values for some of a theme's tokens. */
export type TokenOverrides<T> = { readonly [Name in keyof T & ScaleName]?: ScaleOverrides<T[Name]> }

/** New values for a theme's tokens, in its base and in its modes. */
export type Brand<T> = TokenOverrides<T> & {
  readonly modes?: {
    readonly [Mode in T extends { modes: infer Modes } ? keyof Modes : string]?: TokenOverrides<T>
  }
}

/** The part of a system that a brand needs. */
export interface Brandable {
  token(path: never): string
  /** @internal */
  pipeline: { tokens: Tokens }
}

/**
 * The inline style that applies a brand to a subtree, as if the theme had been extended with it.
 * The system needs `variables: 'all'`. A bad brand throws, naming the path.
 *
 * @example
 * const style = brandStyle(createSystem({ variables: 'all' }), { colors: { primary: '#a04' } })
 * export const Tenant = () => <div style={style} />
 */
export function brandStyle<C extends { theme: object }>(
  // `C` is inferred as the system itself. The second form lets a caller name the system's `Config` instead.
  system: (C | Pick<C, 'theme'>) & Brandable,
  brand: Brand<C['theme']>,
): Record<string, string> {
  const { modes, variables, marker, scales, policy } = system.pipeline.tokens
  if (policy !== 'all') refuse("propweave: brandStyle needs a system with variables: 'all'")
  const [baseName] = modes.keys()
  const branded = resolveTokens(
    extendTheme(system.theme as Theme, brand as Theme) as Fields,
    scales,
    baseName,
  )

  const changed = new Set<string>()
  for (const [mode, table] of branded) {
    const original =
      modes.get(mode) ?? refuse(`propweave: the brand has a mode "${mode}" that the theme lacks`)
    for (const [path, value] of table) if (value !== original.get(path)) changed.add(path)
  }

  const style: Record<string, string> = {}
  for (const path of changed) {
    const variable =
      variables.get(path) ?? refuse(`propweave: the brand sets ${path}, which is no variable in the theme`)
    const values = [...modes.keys()].map((mode) => branded.get(mode)?.get(path) ?? 'initial')
    const isSameInAll = values.every((value) => value === values[0])
    // The variable itself serves this element, by the mode switches. The hooks serve modes set further in.
    style[variable] = isSameInAll
      ? (values[0] as string)
      : values.map((value, index) => `var(${marker}-${index},${value})`).join('')
    for (const [index, value] of values.entries()) style[`${variable}-${index}`] = value
  }
  return style
}
