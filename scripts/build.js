// Compiles src/ and theme/ into a clean dist/.
import { spawnSync } from 'node:child_process'
import { rmSync } from 'node:fs'

rmSync('dist', { recursive: true, force: true })
process.exitCode = spawnSync('tsc', { stdio: 'inherit', shell: true }).status ?? 1
