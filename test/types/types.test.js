import { cpSync, mkdirSync, readFileSync, statSync, symlinkSync, writeFileSync } from 'node:fs'
import { join } from 'node:path'
import { expect, test } from 'vitest'
import { root, scratchFolder } from '../support/install.js'
import { typeCheck } from '../support/typeCheck.js'

const folder = scratchFolder()

test('the built declarations accept and reject what they should, and a library can emit its own', () => {
  // A copy under node_modules, so that the compiler can name only what the package exports.
  for (const name of ['package.json', 'dist'])
    cpSync(join(root, name), join(folder, 'node_modules/propweave', name), { recursive: true })
  mkdirSync(join(folder, 'node_modules/@types'))
  for (const name of ['@types/react', 'csstype', 'react-router'])
    symlinkSync(join(root, 'node_modules', name), join(folder, 'node_modules', name), 'junction')
  cpSync(join(root, 'test/types/fixtures'), folder, { recursive: true })
  writeFileSync(join(folder, 'package.json'), '{"type":"module"}')

  expect(typeCheck(folder, { declaration: true, emitDeclarationOnly: true })).toBe('')
  const emitted = join(folder, 'out/library.d.ts')
  expect(readFileSync(emitted, 'utf8')).toMatch(/const Button: .*StyledComponent<"button"/)
  expect(statSync(emitted).size).toBeLessThan(100_000)
})
