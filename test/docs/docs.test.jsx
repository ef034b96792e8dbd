// @vitest-environment jsdom
import { existsSync, readFileSync, rmSync } from 'node:fs'
import { dirname, join, resolve } from 'node:path'
import { renderToString } from 'react-dom/server'
import { MemoryRouter } from 'react-router'
import { expect, test, vi } from 'vitest'
import { typeCheck } from '../support/typeCheck.js'
import { writeFiles } from '../support/writeFiles.js'
import { examplesIn, pages } from './manual.js'

const folder = resolve('.tmp/docs')
/** These need a page or a framework around them. gettingStarted.test.js and migration.test.js build and drive them. */
const ENTRY_FILES = ['src/main.tsx', 'app/root.tsx', 'chakra/Provider.tsx']

rmSync(folder, { recursive: true, force: true })
writeFiles(folder, { 'ui.ts': examplesIn('docs/getting-started/vite.md')['src/ui.ts'] })
const examples = pages.flatMap((page) => {
  const home = join(folder, page.replaceAll(/[/.]/g, '-'))
  writeFiles(home, { 'ui.ts': "export * from '../ui'" })
  return Object.entries(examplesIn(page)).map(([name, code]) => {
    const checked = code.replace(/^(.+) \/\/ => (.+)$/gm, ';same($1, $2)')
    writeFiles(home, { [name]: `import { deepStrictEqual as same } from 'node:assert'\n${checked}` })
    return { page, name, file: join(home, name) }
  })
})

test('the examples compile', () => {
  expect(examples.length).toBeGreaterThan(60)
  const options = { include: ['**/*'], noEmit: true, skipLibCheck: true, types: ['node'], module: 'preserve' }
  expect(typeCheck(folder, options)).toBe('')
})

const warn = vi.spyOn(console, 'warn')
for (const { page, name, file } of examples.filter(({ name }) => !ENTRY_FILES.includes(name))) {
  // They load here, outside any test, because one of them declares a test of its own.
  const loaded = await import(file).catch((error) => error)
  const warnings = warn.mock.calls.splice(0)
  test(`${name} of ${page} runs`, () => {
    if (loaded instanceof Error) throw loaded
    warn.mockClear()
    // A file with an `Example` shows its other components there.
    for (const [exportName, Example] of Object.entries(
      loaded.Example ? { Example: loaded.Example } : loaded,
    )) {
      const isComponent = exportName === 'default' ? typeof Example === 'function' : /^[A-Z]/.test(exportName)
      if (!isComponent || exportName === 'GlobalStyles') continue
      const needsRouter = page.endsWith('react-router.md')
      const example = needsRouter ? (
        <MemoryRouter>
          <Example />
        </MemoryRouter>
      ) : (
        <Example />
      )
      expect(renderToString(example)).toContain('<')
    }
    expect([...warnings, ...warn.mock.calls]).toEqual([])
  })
}

const anchorOf = (heading) =>
  heading
    .toLowerCase()
    .replace(/^#+ |[^\w -]/g, '')
    .replaceAll(' ', '-')
const anchorsIn = (page) =>
  readFileSync(page, 'utf8')
    .match(/^#+ .*/gm)
    .map(anchorOf)

test.each(pages)('the links in %s lead somewhere', (page) => {
  const broken = [...readFileSync(page, 'utf8').matchAll(/\]\((?!https:)([^)#]*)#?([^)]*)\)/g)].filter(
    ([, path, anchor]) => {
      const target = path ? join(dirname(page), path) : page
      return !existsSync(target) || (anchor && !anchorsIn(target).includes(anchor))
    },
  )
  expect(broken.map(([link]) => link)).toEqual([])
})

test("the README's table of docs, which is the site's menu, lists every page", () => {
  const [, table] = readFileSync('README.md', 'utf8').split('## Docs')
  expect(pages.filter((page) => !table.includes(`(${page})`))).toEqual(['README.md'])
})
