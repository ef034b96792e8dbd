// Runs the benchmarks named on the command line, or all of them: render, core, types.
import { execFileSync } from 'node:child_process'
import { cpus } from 'node:os'
import { bundle, here } from './build.js'

const programs = { render: 'render.js', core: '.tmp/core.cjs', types: 'types.js' }
const chosen = process.argv.length > 2 ? process.argv.slice(2) : Object.keys(programs)

console.log(`Node ${process.version}, ${cpus().length} x ${cpus()[0].model}\n`)
await bundle("import './core.js'", { platform: 'node', outfile: here(programs.core) })
for (const name of chosen) {
  if (!Object.hasOwn(programs, name))
    throw new Error(`No benchmark "${name}". Choose from: ${Object.keys(programs).join(', ')}`)
  execFileSync(process.execPath, [here(programs[name])], { stdio: 'inherit' })
}
