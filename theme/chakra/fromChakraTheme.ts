import { type Fields, isPlain } from '../../src/util/isPlain.js'
import { refuse } from '../../src/util/limits.js'
import { findBrokenTokens } from '../brokenTokens.js'
import type { SkippedToken } from '../designTokens/importTokens.js'
import { type Extended, extendTheme } from '../extendTheme.js'
import { KNOWN_SCALES } from '../knownScales.js'
import { resolveText, resolveTokens, type TokenValues } from '../resolveTokens.js'
import { toTokenTree } from '../tokenTree.js'
import type { Theme } from '../types.js'
import type { FoundToken, Skip } from './collectTokens.js'
import { convertKeyframes } from './namedStyles.js'
import { readFields } from './readFields.js'
import { createReferenceWriter } from './references.js'
import type { ConvertedTheme } from './types.js'

type Found = Map<string, FoundToken>

/** Each token's value in one mode. */
function valuesIn(
  mode: 'light' | 'dark',
  found: Found,
  references: ReturnType<typeof createReferenceWriter>,
) {
  const values: TokenValues<unknown> = new Map()
  for (const [path, token] of found) {
    const value = token[mode] ?? token.light
    if (value !== undefined) values.set(path, references.inToken(token, value))
  }
  return values
}

/** Removes each token that is broken in some mode from all of them, until none is left. */
function dropBroken(modes: Map<string, unknown>[], inherited: Map<string, string>, skip: Skip) {
  for (;;) {
    const broken = new Map(
      modes.flatMap((values) => [...findBrokenTokens(values, (path) => inherited.has(path))]),
    )
    if (broken.size === 0) return
    for (const [path, reason] of broken) {
      skip(path, reason)
      for (const values of modes) values.delete(path)
    }
  }
}

/** Each group that a dotted path is in. */
const groupsOf = (parts: string[]) => parts.slice(1).map((_, index) => parts.slice(0, index + 1))

/** Makes the function that nests tokens. One that is named like a group of the base must not replace that group. */
function createTreeMaker(found: Found, inherited: TokenValues) {
  const inheritedGroups = new Set(
    [...inherited.keys()].flatMap((path) => groupsOf(path.split('.')).map((group) => group.join('.'))),
  )
  return (values: [string, unknown][]) =>
    toTokenTree(
      values.map(([path, value]): [string[], unknown] => {
        const { parts } = found.get(path) as FoundToken
        return [inheritedGroups.has(path) ? [...parts, '__default'] : parts, value]
      }),
    )
}

/**
 * Converts a Chakra 2 theme, or the `theme` of a Chakra 3 or Panda config. What cannot come along is listed in
 * `skipped`, with the cause. With a `base` theme, the result extends that one.
 *
 * @example
 * fromChakraTheme({ tokens: { spacing: { gutter: { value: '24px' } } } }).theme.space // => { gutter: '24px' }
 */
export function fromChakraTheme<const Source extends object>(
  source: Source,
): { theme: ConvertedTheme<Source>; skipped: SkippedToken[] }
/** The same for a theme that only adds to another. The result extends `base`, and may refer to its tokens. */
export function fromChakraTheme<const Source extends object, Base extends Theme>(
  source: Source,
  base: Base,
): { theme: Extended<Base, ConvertedTheme<Source>>; skipped: SkippedToken[] }
export function fromChakraTheme(source: object, base: Theme = {}): unknown {
  if (!isPlain(source)) refuse('propweave: fromChakraTheme takes a theme object')
  if (isPlain(source.theme) || isPlain(source._config))
    refuse(
      'propweave: fromChakraTheme was given a whole config or system. Pass its theme, as in config.theme.',
    )
  const skipped: SkippedToken[] = []
  const skip: Skip = (path, reason) => skipped.push({ path, reason })
  const { found, styles, keyframes } = readFields(source, skip)
  // Of our own themes only the standard one has a default palette, and its values are not Panda's.
  if (isPlain(source.extend) && (!base.breakpoints || 'defaultPalette' in base))
    skip(
      'extend',
      'the Panda theme that it extends is not in the config. Convert that of @pandacss/preset-panda, and pass the result as the base.',
    )

  const [inherited = new Map<string, string>()] = resolveTokens(base as Fields, KNOWN_SCALES).values()
  const references = createReferenceWriter(new Set([...found.keys(), ...inherited.keys()]))
  const [light, dark] = [valuesIn('light', found, references), valuesIn('dark', found, references)]
  dropBroken([light, dark], inherited, (path, reason) => skip(found.get(path)?.origin ?? path, reason))

  const treeOf = createTreeMaker(found, inherited)
  const theme: Fields = { ...treeOf([...light]), ...styles }
  // A mode of the base may have its own value, which this one must replace too.
  const changed = [...dark].filter(
    ([path, value]) => value !== light.get(path) || (base.modes && inherited.has(path)),
  )
  if (changed.length > 0) theme.modes = { dark: treeOf(changed) }
  if (Object.keys(keyframes).length > 0) {
    theme.keyframes = convertKeyframes(keyframes, skip, (written) => {
      const value = references.inValue(written, '')
      resolveText('', value, (path) => (light.has(path) || inherited.has(path) ? 'x' : undefined))
      return value
    })
  }
  return { theme: extendTheme(base, theme as Theme), skipped }
}
