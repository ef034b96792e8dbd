import { resolve } from 'node:path'
import { parseArgs } from 'node:util'
import { importTokens } from '../../theme/designTokens/importTokens.js'
import type { ScaleGroups } from '../../theme/designTokens/place.js'
import type { Source } from '../../theme/designTokens/sources/plan.js'
import { createSystem } from '../createSystem.js'
import { refuse } from '../util/limits.js'
import { findTokens, readSource } from './findTokens.js'
import { createProgress, describeSkipped, firstOf } from './report.js'
import { MODULE_NAME, writeTheme } from './writeTheme.js'

/** What `--help` prints. */
export const USAGE = `Usage: propweave tokens <files or folder> --out theme.ts

Writes design tokens as a typed theme module, and lists what was skipped.

  --out <file>             The module to write: .ts, .mts, .js or .mjs
  --mode <name>=<path>     A file or folder that goes on top of the rest, as a mode. It may be repeated.
  --scale <group>=<scale>  The scale that a group of tokens feeds. It may be repeated.
  --base <name>            Which of the files' own themes is the base
  --verbose                List every note and skipped token, and not a summary`

const OPTIONS = {
  out: { type: 'string' },
  mode: { type: 'string', multiple: true },
  scale: { type: 'string', multiple: true },
  base: { type: 'string' },
  verbose: { type: 'boolean' },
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

function run(args: string[], print: (line: string) => void, progress: ReturnType<typeof createProgress>) {
  const { values, positionals } = parseArgs({ args, options: OPTIONS, allowPositionals: true })
  const { out, base, verbose = false } = values
  if (positionals.length === 0) refuse('name the token files, or their folder. See propweave --help.')
  if (!out || !MODULE_NAME.test(out))
    refuse('--out must name a .ts, .mts, .js or .mjs file, as in --out theme.ts')

  const notes: string[] = []
  const note = (text: string) => void notes.push(text)
  const excluded = new Set([resolve(out)])
  const modes = new Map<string, Source[]>()
  for (const [name, path] of toPairs('mode', values.mode))
    modes.set(name, [...(modes.get(name) ?? []), ...findTokens([path], { excluded, note })])
  for (const { name } of [...modes.values()].flat()) excluded.add(resolve(name))
  const sources = findTokens(positionals, { excluded, note })

  // The importer lists a file that it cannot read as skipped. Here that is a reason to stop.
  let unreadable: unknown
  progress.show(() => 'Finding the tokens')
  const { theme, skipped } = importTokens({
    sources,
    modes,
    base,
    note,
    scales: Object.fromEntries(toPairs('scale', values.scale)) as ScaleGroups,
    onProgress: (done, total, mode) =>
      progress.show(() => `Reading token ${done + 1} of ${total}${mode ? ` in ${mode}` : ''}`),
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

  progress.clear()
  for (const line of [...firstOf(notes, verbose), ...describeSkipped(skipped, verbose)]) print(line)
  progress.show(() => `Checking and writing ${out}`)
  const { modes: written = {}, textStyles, ...scales } = theme
  const count = countTokens(scales)
  if (count === 0) refuse(`no token could be imported from ${positionals.join(', ')}`)
  // This throws for a theme that would not load, such as one whose mode has an unusable name.
  createSystem({ theme })
  writeTheme(theme, out)
  progress.clear()
  const inAllModes =
    Object.keys(written).length > 0 ? `, with the modes ${Object.keys(written).join(', ')}` : ''
  print(`Wrote ${count} tokens to ${out}${inAllModes}. Skipped ${skipped.length}.`)
}

/** Runs `propweave tokens`. It throws, having written nothing, if an argument or a file is bad. */
export function runTokens(args: string[], print: (line: string) => void) {
  const progress = createProgress(process.stderr)
  try {
    run(args, print, progress)
  } finally {
    progress.clear()
  }
}
