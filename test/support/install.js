import { execFileSync } from 'node:child_process'
import { cpSync, mkdirSync, mkdtempSync, readFileSync, writeFileSync } from 'node:fs'
import { rm } from 'node:fs/promises'
import { tmpdir } from 'node:os'
import { join } from 'node:path'
import { fileURLToPath } from 'node:url'
import { afterAll } from 'vitest'

export const root = fileURLToPath(new URL('../..', import.meta.url))

const manifest = JSON.parse(readFileSync(join(root, 'package.json'), 'utf8'))
const { peerDependencies, devDependencies } = manifest

/** The packages that the compiler needs, as `npm install` takes them. */
export const COMPILER_PEERS = Object.keys(peerDependencies)
  .filter((name) => !name.includes('react'))
  .map((name) => `${name}@${devDependencies[name]}`)

/** Runs a program and returns its output. If it fails, the error has that output. */
export function run(cwd, command, ...args) {
  try {
    return execFileSync(command, args, {
      cwd,
      encoding: 'utf8',
      stdio: 'pipe',
      env: { ...process.env, NODE_ENV: undefined },
    })
  } catch (error) {
    throw new Error(`${error.message}\n${error.stdout}`)
  }
}

export const npmInstall = (cwd, ...args) =>
  run(cwd, 'npm', 'install', '--no-audit', '--no-fund', '--prefer-offline', ...args)

/** A folder outside the checkout, removed after the file's tests. */
export function scratchFolder() {
  const folder = mkdtempSync(join(tmpdir(), 'propweave-'))
  afterAll(() => rm(folder, { recursive: true, force: true, maxRetries: 10 }))
  return folder
}

/** Packs the built package into `folder`, and returns the tarball's path. */
export function pack(folder) {
  // `npm pack` would run `prepare`, and rebuild dist/ under the other tests. So it packs a copy with no scripts.
  const copy = join(folder, 'package')
  mkdirSync(copy)
  for (const name of ['README.md', 'LICENSE', 'dist', 'src', 'theme'])
    cpSync(join(root, name), join(copy, name), { recursive: true })
  writeFileSync(join(copy, 'package.json'), JSON.stringify({ ...manifest, scripts: undefined }, null, 2))
  return join(folder, run(copy, 'npm', 'pack', '--silent', '--pack-destination', folder).trim())
}

/** Copies one of the examples into `folder`, set to install the packed package. It returns the copy's path. */
export function copyExample(name, folder) {
  const app = join(folder, 'app')
  cpSync(join(root, 'examples', name), app, {
    recursive: true,
    filter: (path) => !/[\\/](node_modules|\.next|dist|package-lock\.json)$/.test(path),
  })
  run(app, 'npm', 'pkg', 'set', `dependencies.propweave=file:${pack(folder)}`)
  return app
}
