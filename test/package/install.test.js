import { cpSync, mkdirSync, readdirSync, readFileSync, writeFileSync } from 'node:fs'
import { join } from 'node:path'
import { pathToFileURL } from 'node:url'
import { beforeAll, expect, test } from 'vitest'
import { npmInstall, pack, root, run, scratchFolder } from '../support/install.js'

const folder = scratchFolder()
let tarball

beforeAll(() => {
  tarball = pack(folder)
})

function gitUrl() {
  const repository = join(folder, 'repository')
  for (const name of ['package-lock.json', 'tsconfig.json', '.gitignore', 'scripts', 'src', 'theme']) {
    cpSync(join(root, name), join(repository, name), { recursive: true })
  }
  // npm installs every development package before it builds. Most are only test data, and slow to unpack.
  const manifest = JSON.parse(readFileSync(join(root, 'package.json'), 'utf8'))
  const isForBuild = ([name]) =>
    name in manifest.peerDependencies || /^(@types\/|(typescript|json5|vite)$)/.test(name)
  manifest.devDependencies = Object.fromEntries(Object.entries(manifest.devDependencies).filter(isForBuild))
  writeFileSync(join(repository, 'package.json'), JSON.stringify(manifest))
  const git = (...args) =>
    run(
      repository,
      'git',
      '-c',
      'user.name=test',
      '-c',
      'user.email=test@example.com',
      '-c',
      'commit.gpgsign=false',
      ...args,
    )
  git('init')
  git('add', '.')
  git('commit', '-m', 'Snapshot')
  return `git+${pathToFileURL(repository)}`
}

const CORE = `
const { createSystem } = require('propweave')
const { defaultTheme } = require('propweave/theme')
const { standard } = require('propweave/presets')
const { compile } = require('propweave/reshape')
const engine = require('propweave/transformer').default().setProps({ p: { big: 'large' } })
console.log(createSystem({ presets: [standard], theme: defaultTheme }).toCss(engine(compile({ p: '~big' })({}))))`

const REACT = `
import { Box } from 'propweave/react'
import { createElement } from 'react'
import { renderToString } from 'react-dom/server'
console.log(renderToString(createElement(Box, { p: 2 })))`

test.each([
  ['the tarball', () => tarball],
  ['a git URL', gitUrl],
])('installed from %s, the core runs without React, and Box with it', (name, source) => {
  const app = join(folder, name.replaceAll(' ', '-'))
  mkdirSync(app)
  writeFileSync(join(app, 'package.json'), '{"private":true}')
  npmInstall(app, source())
  expect(run(app, process.execPath, '-e', CORE)).toBe('padding:2rem;\n')
  writeFileSync(join(app, 'a.json5'), "{ ink: { value: '#111' } }")
  expect(run(app, 'npx', '--no', '--', 'propweave', 'tokens', 'a.json5', '--out', 'theme.ts')).toContain(
    'Wrote 1 token',
  )
  expect(readdirSync(join(app, 'node_modules')).filter((entry) => !entry.startsWith('.'))).toEqual([
    'csstype',
    'propweave',
  ])
  npmInstall(app, 'react@19', 'react-dom@19')
  expect(run(app, process.execPath, '--input-type=module', '-e', REACT)).toMatch(
    /\.(\S+?)\{padding:\.5rem\}<\/style><div class="\1">/,
  )
})

test('publint and arethetypeswrong find nothing', () => {
  expect(run(root, 'npx', '--no', '--', 'publint', 'run', '--strict', tarball)).toContain('All good')
  expect(run(root, 'npx', '--no', '--', 'attw', '--no-definitely-typed', tarball)).toContain(
    'propweave/react',
  )
})
