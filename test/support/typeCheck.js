import { spawnSync } from 'node:child_process'
import { writeFileSync } from 'node:fs'
import { join, resolve } from 'node:path'

/** The checkout's own compiler. */
export const latestTsc = resolve('node_modules/typescript/bin/tsc')

/** Compiles the TypeScript files in `folder` strictly into `folder/out`, and returns the errors as text. */
export function typeCheck(folder, options, tsc = latestTsc) {
  const compilerOptions = {
    strict: true,
    target: 'es2023',
    module: 'nodenext',
    jsx: 'react-jsx',
    types: [],
    rootDir: '.',
    outDir: 'out',
    ...options,
  }
  writeFileSync(
    join(folder, 'tsconfig.json'),
    JSON.stringify({ compilerOptions, include: ['*.ts', '*.tsx'] }),
  )
  const { stdout, stderr, status } = spawnSync(process.execPath, [tsc, '-p', folder], { encoding: 'utf8' })
  return status ? stdout + stderr || `tsc ended with ${status}` : ''
}
