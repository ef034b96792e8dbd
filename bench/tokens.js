// Times the tokens command, under a heap of 1 GB: on large files, and on files that are over its budget.
import { spawnSync } from 'node:child_process'
import { mkdirSync, writeFileSync } from 'node:fs'
import { fileURLToPath } from 'node:url'
import { tokenBombs } from '../test/support/tokenBombs.js'
import { interleave, isFullRun, printTable, ratios, spread, time } from './timing.js'

const folder = fileURLToPath(new URL('.tmp/tokens/', import.meta.url))
const command = fileURLToPath(new URL('../dist/cli.js', import.meta.url))
mkdirSync(folder, { recursive: true })

/** Groups of a hundred tokens: colours, lengths, arithmetic and aliases. */
function tokensFile(count) {
  const tokenAt = (group, index) =>
    [
      { $type: 'color', $value: `#${(0x100000 + group * 100 + index).toString(16)}` },
      { $type: 'dimension', $value: `${group}.${index}px` },
      { $type: 'dimension', $value: `{g${group}.t${index - 1}} * 2` },
      { $value: `{g${group}.t${index - 3}}` },
    ][index % 4]
  const numbered = (length, start, make) =>
    Object.fromEntries(Array.from({ length }, (_, index) => [start + index, make(index)]))
  return JSON.stringify(
    numbered(count / 100, 'g', (group) => numbered(100, 't', (index) => tokenAt(group, index))),
  )
}

/** Makes the job that imports a file, and checks how the command ended. */
function importing(text, index, ending) {
  writeFileSync(`${folder}${index}.json`, text)
  const args = ['--max-old-space-size=1024', command, 'tokens', `${index}.json`, '--out', 'theme.ts']
  return () =>
    time(() => {
      const { stdout, stderr } = spawnSync(process.execPath, args, { cwd: folder, encoding: 'utf8' })
      if (!ending.test(stdout + stderr)) throw new Error(`It ended with: ${(stdout + stderr).slice(0, 500)}`)
    })
}

const rounds = isFullRun ? 5 : 3
const large = Object.fromEntries(
  [50_000, 500_000].map((count) => [count, importing(tokensFile(count), count, /Skipped 0\./)]),
)
const times = await interleave(large, rounds, 0)
const rows = Object.entries(times).map(([count, own]) => [
  count,
  spread(own, 0),
  spread(ratios(own, times[50_000])),
])
printTable('Importing tokens', ['ms', 'ratio to 50,000'], rows)

const bombs = Object.entries(tokenBombs).map(([name, text], index) => [
  name,
  importing(text, index, /over the import's budget/),
])
const refusals = await interleave(Object.fromEntries(bombs), rounds, 0)
printTable(
  'Refusing a file',
  ['ms'],
  Object.entries(refusals).map(([name, own]) => [name, spread(own, 0)]),
)
