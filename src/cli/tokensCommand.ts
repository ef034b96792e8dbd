import { resolve } from 'node:path'
import { parseArgs } from 'node:util'
import { fromDesignTokens, type SkippedToken } from '../../theme/designTokens/fromDesignTokens.js'
import type { ScaleGroups } from '../../theme/designTokens/place.js'
import { createSystem } from '../createSystem.js'
import { refuse } from '../util/limits.js'
import { findTokens, readSource, type TokenFile } from './findTokens.js'
import { splitOffDark } from './folderModes.js'
import { MODULE_NAME, writeTheme } from './writeTheme.js'

/** What `--help` prints. */
export const USAGE = `Usage: propweave tokens <files or folder> --out theme.ts

Writes design tokens as a typed theme module, and lists what was skipped.

  --out <file>             The module to write: .ts, .mts, .js or .mjs
  --mode <name>=<path>     A file or folder that goes on top of the rest, as a mode. It may be repeated.
  --scale <group>=<scale>  The scale that a group of tokens feeds. It may be repeated.
  --base <name>            Which of the files' own themes is the base`

const OPTIONS = {
  out: { type: 'string' },
  mode: { type: 'string', multiple: true },
  scale: { type: 'string', multiple: true },
  base: { type: 'string' },
} as const

const toPairs = (flag: string, texts: string[] = []) =>
  texts.map((text) => {
    const [, name, value] =
      /^([^=]+)=(.+)$/s.exec(text) ?? refuse(`--${flag} ${text} has no "=". See propweave --help.`)
    return [name, value] as [string, string]
  })

const countTokens = (node: unknown): number =>
  typeof node === 'object' && node
    ? Object.values(node).reduce((sum: number, child) => sum + countTokens(child), 0)
    : 1

const describe = ({ path, mode, reason }: SkippedToken) =>
  `Skipped ${path}${mode ? ` in ${mode}` : ''}: ${reason}`

/** Runs `propweave tokens`. It throws, having written nothing, if an argument or a file is bad. */
export function runTokens(args: string[], print: (line: string) => void) {
  const { values, positionals } = parseArgs({ args, options: OPTIONS, allowPositionals: true })
  const { out, base } = values
  if (positionals.length === 0) refuse('name the token files, or their folder. See propweave --help.')
  if (!out || !MODULE_NAME.test(out))
    refuse('--out must name a .ts, .mts, .js or .mjs file, as in --out theme.ts')

  const modes = new Map<string, TokenFile[]>()
  for (const [name, path] of toPairs('mode', values.mode)) {
    modes.set(name, [...(modes.get(name) ?? []), ...findTokens([path], new Set(), print)])
  }
  const inModes = new Set([...modes.values()].flat().map(({ path }) => resolve(path)))
  const files = splitOffDark(findTokens(positionals, inModes, print), print)
  if (files.dark.length > 0) modes.set('dark', [...files.dark, ...(modes.get('dark') ?? [])])

  // The importer lists a file that it cannot read as skipped. Here that is a reason to stop.
  let unreadable: unknown
  const documentsOf = (list: TokenFile[]) => list.map(({ document }) => document)
  const { theme, skipped } = fromDesignTokens(documentsOf(files.base), {
    base,
    modes: Object.fromEntries([...modes].map(([name, list]) => [name, documentsOf(list)])),
    scales: Object.fromEntries(toPairs('scale', values.scale)) as ScaleGroups,
    readFile(path) {
      try {
        return readSource(path)
      } catch (error) {
        unreadable ??= error
        throw error
      }
    },
  })
  if (unreadable) throw unreadable

  for (const entry of skipped) print(describe(entry))
  const { modes: written = {}, textStyles, ...scales } = theme
  const count = countTokens(scales)
  if (count === 0) refuse(`no token could be imported from ${positionals.join(', ')}`)
  // This throws for a theme that would not load, such as one whose mode has an unusable name.
  createSystem({ theme })
  writeTheme(theme, out)
  const inAllModes =
    Object.keys(written).length > 0 ? `, with the modes ${Object.keys(written).join(', ')}` : ''
  print(`Wrote ${count} tokens to ${out}${inAllModes}. Skipped ${skipped.length}.`)
}
