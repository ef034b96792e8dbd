import { readFileSync } from 'node:fs'
import { posix } from 'node:path'
import { expect, test } from 'vitest'
import { pages as markdownFiles } from '../docs/manual.js'
import { overflowOf, VIEWS, violationsIn } from '../support/axe.js'
import { computed } from '../support/browser.js'
import { withStaticSite } from '../support/staticSite.js'

const site = withStaticSite()
const { visit } = site
const [, NARROW] = VIEWS
const pathsOf = (extension) => Object.keys(site.files).filter((path) => path.endsWith(extension))

test('each doc has a page, and every link leads to a file and an anchor', () => {
  const { files } = site
  expect(pathsOf('.html').filter((path) => path.startsWith('manual/docs/'))).toHaveLength(
    markdownFiles.length - 1,
  )
  const links = pathsOf('.html').flatMap((path) =>
    [...files[path].matchAll(/<[^>]* (?:href|src)="(?!https:)([^"#]*)#?([^"]*)"/g)].map(
      ([, target, anchor]) => ({
        path,
        target: target ? posix.join(posix.dirname(path), target) : path,
        anchor,
      }),
    ),
  )
  expect(links.length).toBeGreaterThan(1000)
  expect(
    links.filter(
      ({ target, anchor }) =>
        !files[target] ||
        (anchor && !anchor.startsWith('code=') && !files[target].includes(` id="${anchor}"`)),
    ),
  ).toEqual([])
})

test('llms.txt lists every doc, the manual in one file has them all, and their links lead to files', () => {
  const { files } = site
  const withoutLinks = (text) => text.replace(/\]\(.*?\)/g, ']')
  const docs = markdownFiles.filter((file) => file !== 'README.md')
  expect(files['manual/llms.txt'].match(/^- \[.+\]\(docs\/.+\.md\): \w/gm)).toHaveLength(docs.length)
  const whole = withoutLinks(files['manual/manual.md'])
  expect(docs.filter((file) => !whole.includes(withoutLinks(readFileSync(file, 'utf8'))))).toEqual([])

  const targets = [...pathsOf('.md'), 'manual/llms.txt'].flatMap((path) =>
    [...files[path].matchAll(/\w`?\]\((?!https:)([\w./-]+)(?:#[\w-]+)?\)/g)].map(([, href]) =>
      posix.join(posix.dirname(path), href),
    ),
  )
  expect(targets.length).toBeGreaterThan(200)
  expect(targets.filter((target) => !files[target])).toEqual([])
})

test('a doc is styled, and shows its Markdown, without JavaScript', async () => {
  const page = await visit('docs/concepts/style-props.html', { javaScriptEnabled: false })
  expect(await computed(page, 'h1', 'font-size')).toBe('36px')
  expect(await page.textContent('pre')).toContain('<Box as="a" href="/"')
  expect(await computed(page, 'pre .tok-keyword', 'color')).not.toBe(await computed(page, 'pre', 'color'))
  expect(await page.textContent('th')).toBe('You write')
  await page.click('text=getting started >> nth=-1')
  expect(page.url()).toBe(`${site.url}/manual/docs/getting-started/vite.html#2-make-your-components`)
})

test('a keyboard can skip the header, and the chosen mode lasts to the next page', async () => {
  const page = await visit('index.html')
  await page.keyboard.press('Tab')
  await page.keyboard.press('Enter')
  await page.keyboard.press('Tab')
  expect(await page.textContent(':focus')).toBe('Get started')
  expect(await computed(page, ':focus', 'outline-width')).toBe('2px')

  await expect
    .poll(
      async () => {
        await page.getByLabel('Site colours').selectOption('dark')
        return computed(page, 'body', 'background-color')
      },
      { timeout: 20_000 },
    )
    .toBe('rgb(17, 18, 21)')
  await page.click('text=Get started')
  await page.waitForURL('**/vite.html')
  expect(await computed(page, 'body', 'background-color')).toBe('rgb(17, 18, 21)')
  await expect.poll(() => page.getByLabel('Site colours').inputValue(), { timeout: 20_000 }).toBe('dark')
  expect(page.logs).toEqual([])
})

test('the playground runs from static files', async () => {
  const page = await visit('playground.html')
  expect(await page.frameLocator('[title=Preview]').locator('h2').textContent()).toContain('Any CSS property')
  expect(page.logs).toEqual([])
})

test('every page fits a phone, and axe-core finds no violation in it', async () => {
  const page = await visit('index.html', NARROW)
  const problems = []
  // Contrast is by far the slowest rule. All pages share their colours, so the next test checks it on a few.
  const rules = { 'color-contrast': { enabled: false } }
  for (const path of pathsOf('.html').filter((path) => !path.endsWith('playground.html'))) {
    await page.goto(`${site.url}/${path}`)
    if ((await overflowOf(page)) > 0) problems.push(`${path} is too wide`)
    for (const violation of await violationsIn(page, { rules })) problems.push(`${path}: ${violation}`)
  }
  expect([...problems, ...page.logs]).toEqual([])
})

test.each(VIEWS)('axe-core finds no violation, contrast included, $name', async (view) => {
  const page = await visit('index.html', view)
  expect(await violationsIn(page)).toEqual([])
  await page.goto(`${site.url}/manual/docs/concepts/style-props.html`)
  expect(await violationsIn(page)).toEqual([])
})
