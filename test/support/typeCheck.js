import { spawnSync } from 'node:child_process'
import { writeFileSync } from 'node:fs'
import { join, resolve } from 'node:path'

/** The checkout's own compiler. */
export const latestTsc = resolve('node_modules/typescript/bin/tsc')

/** Sets up `folder` to compile its TypeScript files strictly into `folder/out`. */
export function writeConfig(folder, { include = ['*.ts', '*.tsx'], ...options }) {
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
  writeFileSync(join(folder, 'tsconfig.json'), JSON.stringify({ compilerOptions, include }))
}

/** Compiles a folder that way, and returns the errors as text. */
export function typeCheck(folder, options, tsc = latestTsc) {
  writeConfig(folder, options)
  const { stdout, stderr, status } = spawnSync(process.execPath, [tsc, '-p', folder], { encoding: 'utf8' })
  return status ? stdout + stderr || `tsc ended with ${status}` : ''
}
