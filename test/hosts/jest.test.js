import { spawnSync } from 'node:child_process'
import { beforeAll, expect, test } from 'vitest'
import { run, scratchFolder } from '../support/install.js'
import { writeFiles } from '../support/writeFiles.js'
import { createProject } from './project.js'

const folder = scratchFolder()
let project
beforeAll(() => {
  const tools = [
    'jest@30',
    'jest-environment-jsdom@30',
    'ts-jest@29',
    'typescript@5.9',
    '@types/jest@30',
    '@types/react@19',
  ]
  const library = ['@testing-library/react@16', '@testing-library/dom@10', '@testing-library/jest-dom@6']
  project = createProject(folder, {}, [...tools, ...library])
})

function jest(...args) {
  const env = { ...process.env, NODE_ENV: undefined }
  return spawnSync(process.execPath, ['node_modules/jest/bin/jest.js', ...args], {
    cwd: project,
    encoding: 'utf8',
    env,
  }).stderr
}

test('Jest loads every entry point with no configuration', () => {
  writeFiles(project, {
    'plain.test.js': `
      const { createElement } = require('react')
      const { renderToString } = require('react-dom/server')
      test('renders', () => {
        const { Box } = require('propweave/react')
        expect(renderToString(createElement(Box, { p: 2 }))).toContain('padding:.5rem')
      })
      test('has the rest', () => {
        const { defaultTheme } = require('propweave/theme')
        const style = require('propweave/transformer').default().setProps({ p: { big: 'large' } })({ p: 'big' })
        const mapped = require('propweave/reshape').compile({ m: 'p' })(style)
        expect(require('propweave').createSystem({ theme: defaultTheme }).toCss(mapped)).toBe('margin:2rem;')
      })`,
  })
  expect(jest('plain')).toMatch(/Tests: +2 passed, 2 total/)
})

test('ts-jest type-checks and runs a jsdom test under module: commonjs', () => {
  writeFiles(project, {
    'tsconfig.json': JSON.stringify({
      compilerOptions: { module: 'commonjs', target: 'es2022', jsx: 'react-jsx', strict: true },
    }),
    'card.test.tsx': `
      import '@testing-library/jest-dom'
      import { render } from '@testing-library/react'
      import { createSystem } from 'propweave'
      import { createComponents } from 'propweave/react'
      import { defaultTheme } from 'propweave/theme'
      import transformed from 'propweave/transformer'

      const { Box } = createComponents(createSystem({ theme: defaultTheme, variables: 'none' }))
      test('the card has a tight top', () => {
        const { getByText } = render(<Box p={4} pt={1} color="primary">card</Box>)
        expect(getByText('card')).toHaveStyle({ paddingTop: '.25rem', color: '#15c' })
        expect(transformed()({})).toEqual({})
        // @ts-expect-error the types are really there
        expect(<Box colr="red" />).toBeTruthy()
      })`,
  })
  expect(jest('--preset=ts-jest', '--env=jsdom', 'card')).toMatch(/Tests: +1 passed, 1 total/)
})

test('in Node, require and import give one SheetProvider and one Box', () => {
  const program = `
    import { createRequire } from 'node:module'
    import { createSystem } from 'propweave'
    import { Box } from 'propweave/react'
    import { createElement as h } from 'react'
    import { renderToString } from 'react-dom/server'
    const { SheetProvider } = createRequire(process.cwd() + '/')('propweave/react')
    const sheet = createSystem().createSheet()
    console.log(renderToString(h(SheetProvider, { sheet }, h(Box, { p: 2 }))), sheet.toString())`
  expect(run(project, process.execPath, '--input-type=module', '-e', program)).toMatch(
    /^<div class="(\S+)"><\/div> \.\1\{padding/,
  )
})
