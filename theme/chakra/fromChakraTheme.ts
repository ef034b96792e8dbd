import { type Fields, isBlank, isPlain } from '../../src/util/isPlain.js'
import { descend, refuse } from '../../src/util/limits.js'
import { replaceReferences } from '../../src/util/value.js'
import { findBrokenTokens } from '../brokenTokens.js'
import type { SkippedToken } from '../designTokens/fromDesignTokens.js'
import { type Extended, extendTheme } from '../extendTheme.js'
import { resolveText, resolveTokens } from '../resolveTokens.js'
import { toTokenTree } from '../tokenTree.js'
import type { Theme } from '../types.js'
import { createCollector, type FoundToken, SCALES, type Skip, toScaleName } from './collectTokens.js'
import { convertKeyframes, unwrapStyles } from './namedStyles.js'
import type { ConvertedTheme } from './types.js'

const STYLE_FIELDS = ['textStyles', 'layerStyles', 'animationStyles']
/** The fields that have an entry for each component. */
const COMPONENT_FIELDS = new Map([
  ['recipes', 'a theme holds no recipes. Pass it to styled() or system.recipe().'],
  ['slotRecipes', 'a theme holds no recipes. Pass it to slotRecipe().'],
  ['components', 'a theme holds no component styles. Rewrite it for styled() or slotRecipe().'],
])
const TOKEN_CALL = /token\(([\w.-]+)\)/g
const CHAKRA_VARIABLE = /var\(--chakra-([\w-]+)\)/g

const hasWrappedValue = (node: unknown, trail: unknown[] = []): boolean =>
  isPlain(node) &&
  ('value' in node ||
    Object.values(node)
      .slice(0, 1)
      .some((child) => hasWrappedValue(child, descend(trail, node))))

/** Sorts a theme's fields into tokens, named styles and keyframes. */
function readFields(source: Fields, skip: Skip) {
  const found = new Map<string, FoundToken>()
  const collect = createCollector(found, skip)
  const styles: Record<string, Fields> = {}
  const keyframes: Fields = {}

  function readField(field: string, origin: string, value: Fields) {
    const entries = Object.entries(value)
    if (field === 'tokens' || field === 'semanticTokens') {
      for (const [scale, group] of entries) {
        const isWrapped = field === 'tokens' || hasWrappedValue(group)
        collect(group, `${origin}.${scale}`, scale, isWrapped ? 'wrapped' : 'bare semantic')
      }
    } else if (field === 'transition') {
      for (const [kind, group] of entries) collect(group, `${origin}.${kind}`, `${field}.${kind}`, 'bare')
    } else if (STYLE_FIELDS.includes(field)) {
      styles[field] = {
        ...styles[field],
        ...(hasWrappedValue(value) ? unwrapStyles(value, origin, skip) : value),
      }
    } else if (field === 'keyframes') Object.assign(keyframes, value)
    else if (COMPONENT_FIELDS.has(field)) {
      for (const [name] of entries) skip(`${origin}.${name}`, COMPONENT_FIELDS.get(field) as string)
    } else if (field === 'styles') skip(origin, 'a theme holds no global styles. Pass them to GlobalStyles.')
    else collect(value, origin, field, 'bare')
  }

  // Panda's `extend` comes last. In each part, a semantic token replaces a plain one of its name.
  const { extend, ...main } = source
  for (const [start, part] of [
    ['', main],
    ['extend.', extend],
  ] as const) {
    const { semanticTokens, ...others } = isPlain(part) ? part : {}
    for (const [field, value] of Object.entries({ ...others, semanticTokens })) {
      if (isBlank(value)) continue
      try {
        if (typeof value !== 'object') refuse('it holds no tokens, and has no counterpart here')
        readField(field, start + field, value as Fields)
      } catch (error) {
        skip(start + field, (error as Error).message)
      }
    }
  }
  return { found, styles, keyframes }
}

/** Makes the function that writes each reference in a value as `{scale.name}`, with our names for the scales. */
function createReferenceWriter(paths: Set<string>) {
  const byVariable = new Map([...paths].map((path) => [path.replaceAll('.', '-'), path]))
  const toReference = (written: string, scale: string) => {
    const path = written.replace(/^\w+/, toScaleName).replace(/\.DEFAULT\b/, '')
    const exists = (candidate: string) =>
      paths.has(candidate) || paths.has(candidate.replace(/\/[\d.]+$/, ''))
    // Chakra lets a reference leave out its scale.
    return `{${[path, `${scale}.${written}`, `colors.${written}`].find(exists) ?? path}}`
  }
  return (value: unknown, scale: string) => {
    if (typeof value !== 'string') return value
    const braced = value
      .replace(TOKEN_CALL, '{$1}')
      .replace(CHAKRA_VARIABLE, (call, name) => (byVariable.has(name) ? `{${byVariable.get(name)}}` : call))
    try {
      return replaceReferences(braced, (path) => toReference(path, scale))
    } catch {
      // The check for broken tokens reports it.
      return value
    }
  }
}

/**
 * Converts a Chakra 2 theme, or the `theme` of a Chakra 3 or Panda config. What cannot come along is listed in
 * `skipped`, with the cause.
 *
 * @example
 * const { theme, skipped } = fromChakraTheme(theirTheme)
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

  const [inherited = new Map<string, string>()] = resolveTokens(base as Fields, SCALES).values()
  const paths = new Set([...found.keys(), ...inherited.keys()])
  const withReferences = createReferenceWriter(paths)
  const [light, dark] = (['light', 'dark'] as const).map((mode) => {
    const values = new Map<string, unknown>()
    for (const [path, token] of found) {
      const [scale = ''] = token.parts
      const value = token[mode] ?? token.light
      const named = `${scale}.${value}`
      const isReference = token.hasBareReferences && named !== path && paths.has(named)
      if (value !== undefined) values.set(path, isReference ? `{${named}}` : withReferences(value, scale))
    }
    return values
  }) as [Map<string, unknown>, Map<string, unknown>]
  dropBroken([light, dark], inherited, (path, reason) => skip(found.get(path)?.origin ?? path, reason))

  const treeOf = (values: [string, unknown][]) =>
    toTokenTree(values.map(([path, value]) => [found.get(path)?.parts ?? [], value]))
  const theme: Fields = { ...treeOf([...light]), ...styles }
  // A mode of the base may have its own value, which this one must replace too.
  const changed = [...dark].filter(
    ([path, value]) => value !== light.get(path) || (base.modes && inherited.has(path)),
  )
  if (changed.length > 0) theme.modes = { dark: treeOf(changed) }
  if (Object.keys(keyframes).length > 0) {
    theme.keyframes = convertKeyframes(keyframes, skip, (written) => {
      const value = withReferences(written, '')
      resolveText('', value, (path) => (light.has(path) || inherited.has(path) ? 'x' : undefined))
      return value
    })
  }
  return { theme: extendTheme(base, theme as Theme), skipped }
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
