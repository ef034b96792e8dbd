// Runs the benchmarks named on the command line, or the usual ones: render, core, types, editor. With --full, each does more.
import { execFileSync } from 'node:child_process'
import { cpus } from 'node:os'
import { bundle, here } from './build.js'

const programs = {
  render: 'render.js',
  core: '.tmp/core.cjs',
  types: 'types.js',
  editor: 'editor.js',
  compiler: 'compiler.js',
  build: 'buildTime.js',
  tokens: 'tokens.js',
}
const flags = process.argv.slice(2).filter((argument) => argument === '--full')
const named = process.argv.slice(2).filter((argument) => argument !== '--full')
const chosen = named.length > 0 ? named : ['render', 'core', 'types', 'editor']

console.log(`Node ${process.version}, ${cpus().length} x ${cpus()[0].model}\n`)
await bundle("import './core.js'", { platform: 'node', outfile: here(programs.core) })
for (const name of chosen) {
  if (!Object.hasOwn(programs, name))
    throw new Error(`No benchmark "${name}". Choose from: ${Object.keys(programs).join(', ')}`)
  execFileSync(process.execPath, [here(programs[name]), ...flags], { stdio: 'inherit' })
}
