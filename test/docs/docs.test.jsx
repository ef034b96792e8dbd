// @vitest-environment jsdom
import { existsSync, mkdirSync, readdirSync, readFileSync, rmSync, writeFileSync } from 'node:fs'
import { basename, dirname, join, resolve } from 'node:path'
import { renderToString } from 'react-dom/server'
import { expect, test, vi } from 'vitest'
import { typeCheck } from '../support/typeCheck.js'

const folder = resolve('.tmp/docs')
const pages = [
  'README.md',
  'CONTRIBUTING.md',
  ...readdirSync('docs')
    .filter((name) => name.endsWith('.md'))
    .map((name) => `docs/${name}`),
]

rmSync(folder, { recursive: true, force: true })
mkdirSync(folder, { recursive: true })
const examples = pages.flatMap((page) =>
  [...readFileSync(page, 'utf8').matchAll(/^```(tsx?)\n(.*?)^```/gms)].map(([, extension, code], index) => {
    const file = join(folder, `${basename(page, '.md')}-${index + 1}.${extension}`)
    const checked = code.replace(/^(.+) \/\/ => (.+)$/gm, ';same($1, $2)')
    writeFileSync(file, `import { deepStrictEqual as same } from 'node:assert'\n${checked}`)
    return { name: basename(file), file }
  }),
)

test('the examples compile', () => {
  expect(examples.length).toBeGreaterThan(15)
  expect(typeCheck(folder, { noEmit: true, skipLibCheck: true, types: ['node'], module: 'preserve' })).toBe(
    '',
  )
})

// They load here, outside any test, because one of them declares a test of its own.
const warn = vi.spyOn(console, 'warn')
for (const { name, file } of examples) {
  const loaded = await import(file).catch((error) => error)
  test(`${name} runs`, () => {
    if (loaded instanceof Error) throw loaded
    for (const [exportName, Example] of Object.entries(loaded)) {
      if (/^[A-Z]/.test(exportName) && exportName !== 'GlobalStyles')
        expect(renderToString(<Example />)).toContain('<')
    }
    expect(warn).not.toHaveBeenCalled()
  })
}

test.each(pages)('the links in %s lead somewhere', (page) => {
  const broken = [...readFileSync(page, 'utf8').matchAll(/\]\((?!https:)([^)#]*)#?([^)]*)\)/g)].filter(
    ([, path, anchor]) => {
      const target = path ? join(dirname(page), path) : page
      if (!existsSync(target)) return true
      const anchorOf = (heading) =>
        heading
          .toLowerCase()
          .replace(/^#+ |[^\w -]/g, '')
          .replaceAll(' ', '-')
      return (
        anchor &&
        !readFileSync(target, 'utf8')
          .match(/^#+ .*/gm)
          .map(anchorOf)
          .includes(anchor)
      )
    },
  )
  expect(broken.map(([link]) => link)).toEqual([])
})
