import { hasEnv } from '../../src/util/env.js'
import type { Theme } from '../types.js'
import { importTokens, type SkippedToken } from './importTokens.js'
import type { ScaleGroups } from './place.js'
import { toSources, unwrapModule } from './sources/planDocuments.js'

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
  /** Told when a set or a document replaces another's tokens, or is read as a mode. The default warns, in development. */
  onNote?: (note: string) => void
}

function warn(note: string) {
  if (hasEnv && process.env.NODE_ENV !== 'production') console.warn(`propweave: ${note}`)
}

/**
 * Turns design tokens into a theme. It reads the DTCG format and its resolvers, Tokens Studio, Style Dictionary and
 * Spectrum. Each token ends up in `theme` as valid CSS, or in `skipped`. It throws if the import is over its budget.
 *
 * @example
 * fromDesignTokens({ ink: { $type: 'color', $value: '#111' } }).theme.colors // => { ink: '#111' }
 */
export function fromDesignTokens(
  documents: TokenDocuments,
  options: DesignTokenOptions = {},
): { theme: Theme; skipped: SkippedToken[] } {
  const { modes = {}, scales = {}, base, readFile, onNote = warn } = options
  return importTokens({
    sources: toSources(documents),
    modes: new Map(Object.entries(modes).map(([mode, own]) => [mode, toSources(own, ` of mode "${mode}"`)])),
    scales,
    base,
    readFile: readFile && ((path) => unwrapModule(readFile(path)) as object),
    note: onNote,
  })
}
