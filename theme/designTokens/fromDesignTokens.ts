import type { Fields } from '../../src/util/isPlain.js'
import { refuse } from '../../src/util/limits.js'
import { scaleNames } from '../scaleNames.generated.js'
import { toTokenTree } from '../tokenTree.js'
import type { Theme } from '../types.js'
import { collect } from './collect.js'
import { type Converted, convert } from './convert.js'
import { toStandardForm, type Variant } from './dialects.js'
import type { ScaleGroups } from './place.js'
import { type Skip, toModeName } from './sources/plan.js'
import { planDocuments } from './sources/planDocuments.js'

/** One parsed token file, or several that merge in order. */
export type TokenDocuments = object | readonly object[]

/** How to read a set of design tokens. */
export interface DesignTokenOptions {
  /** For each mode, the documents that go on top of the base ones. */
  modes?: Readonly<Record<string, TokenDocuments>>
  /** Which scale a group feeds, where its type and name do not tell: `{ 'size.blur': 'sizes' }`. */
  scales?: ScaleGroups
  /** Which of the documents' own themes, contexts or sets is the base. The others become modes. */
  base?: string
  /** Gives the parsed content of a file that a resolver names. */
  readFile?: (path: string) => object
}

/** A token that is not in the theme. */
export interface SkippedToken {
  /** Its dotted path in the documents. */
  path: string
  /** The cause, and the fix. */
  reason: string
  /** Set if only this mode's value was skipped. */
  mode?: string
}

const SCALES: string[] = [...scaleNames, 'breakpoints', 'gradients', 'fontStyles']

const nest = (values: [string, string][]) =>
  toTokenTree(values.map(([path, value]) => [path.split('.'), value]))

/** What a mode changes. Breakpoints and text styles are the same in every mode, so `skip` is told where they differ. */
function changesIn(mode: Converted, base: Converted, skip: Skip) {
  const FIXED = 'a mode cannot change this, so it keeps its base value. Use a second theme for it.'
  const changed = [...mode.values].filter(([path, value]) => value !== base.values.get(path))
  for (const [source, home] of mode.homes) {
    if (home.startsWith('breakpoints.') && mode.values.get(home) !== base.values.get(home))
      skip(source, FIXED)
  }
  for (const [name, style] of mode.textStyles) {
    const usual = base.textStyles.get(name) ?? {}
    for (const [prop, value] of Object.entries(style)) {
      if (value !== usual[prop] && !value.startsWith('{')) skip(`${name}.${prop}`, FIXED)
    }
  }
  return nest(changed.filter(([path]) => !path.startsWith('breakpoints.')))
}

/**
 * Turns design tokens into a theme. It reads the DTCG format and its resolvers, Tokens Studio, Style Dictionary and
 * Spectrum. Each token ends up in `theme` or in `skipped`.
 *
 * @example
 * fromDesignTokens({ ink: { $type: 'color', $value: '#111' } }).theme.colors // => { ink: '#111' }
 */
export function fromDesignTokens(
  documents: TokenDocuments,
  options: DesignTokenOptions = {},
): { theme: Theme; skipped: SkippedToken[] } {
  const { modes = {}, scales = {} } = options
  for (const [group, scale] of Object.entries(scales)) {
    if (!SCALES.includes(scale))
      refuse(`propweave: scales["${group}"] must name a scale: ${SCALES.join(', ')}`)
  }

  // What is skipped in the base is not listed again for each mode.
  const skipped: SkippedToken[] = []
  const told = new Set<string>()
  const skipIn =
    (mode?: string): Skip =>
    (path, reason) => {
      const [inBase, inMode] = [undefined, mode].map((where) => JSON.stringify([where, path, reason])) as [
        string,
        string,
      ]
      if (!told.has(inBase) && !told.has(inMode)) skipped.push({ path, reason, ...(mode && { mode }) })
      told.add(inMode)
    }

  const plan = planDocuments(documents, 'the documents', options, skipIn())
  for (const [mode, own] of Object.entries(modes)) {
    const { base } = planDocuments(own, `the documents of mode "${mode}"`, options, skipIn(mode))
    plan.modes.set(mode, [...(plan.modes.get(mode) ?? plan.base), ...base])
  }

  function read(list: Fields[], mode?: string, settled = new Map<string, string>()) {
    const variant: Variant = {
      mode: mode && toModeName(mode),
      base: toModeName(options.base ?? 'light'),
      // A token with a value for each mode makes those modes.
      found(name) {
        if (name && name !== 'system' && !plan.modes.has(name)) plan.modes.set(name, plan.base)
      },
    }
    const [unlisted, listed] = [plan.unlisted, list].map((some) =>
      some.map((document) => toStandardForm(document, variant)),
    ) as [Fields[], Fields[]]
    const own = collect(listed, skipIn(mode))
    const all = unlisted.length > 0 ? collect([...unlisted, ...listed], () => {}) : own
    return convert(all, [...own.tokens.keys()], scales, settled, skipIn(mode))
  }

  const base = read(plan.base)
  const theme = nest([...base.values])
  if (base.textStyles.size > 0) theme.textStyles = Object.fromEntries(base.textStyles)
  // A map also visits what is added to it on the way.
  const changes = new Map<string, Fields>()
  for (const [mode, list] of plan.modes)
    changes.set(mode, changesIn(read(list, mode, base.homes), base, skipIn(mode)))
  if (changes.size > 0) theme.modes = Object.fromEntries(changes)
  return { theme, skipped }
}
