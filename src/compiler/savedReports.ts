// Loaders run in other processes, and not at all for a file that the bundler has cached. So each file's report is saved.
import { createHash } from 'node:crypto'
import { existsSync, mkdirSync, readdirSync, readFileSync, renameSync, rmSync, writeFileSync } from 'node:fs'
import { join, relative } from 'node:path'
import type { CompilerReport } from './options.js'

const folderIn = (root: string) => join(root, 'node_modules/.cache/propweave')
const hashOf = (content: string | Buffer) => createHash('sha256').update(content).digest('hex')

/** Saves one file's report. */
export function saveReport(root: string, file: string, report: CompilerReport) {
  const name = relative(root, file)
  const path = join(folderIn(root), hashOf(name))
  // Two processes may compile one file at once, for the server and for the browser.
  const draft = `${path}.${process.pid}.${Math.random()}`
  mkdirSync(folderIn(root), { recursive: true })
  writeFileSync(draft, JSON.stringify({ name, content: hashOf(readFileSync(file)), report }))
  renameSync(draft, `${path}.json`)
}

/** The reports of the files that are as they were when they were compiled. The others are removed. */
export function readReports(root: string): CompilerReport[] {
  const folder = folderIn(root)
  const saved = existsSync(folder) ? readdirSync(folder).filter((name) => name.endsWith('.json')) : []
  return saved.flatMap((entry) => {
    const { name, content, report } = JSON.parse(readFileSync(join(folder, entry), 'utf8'))
    const file = join(root, name)
    if (existsSync(file) && hashOf(readFileSync(file)) === content) return report
    rmSync(join(folder, entry))
    return []
  })
}
