// The site as static files, under a path of a host that knows nothing of it.
import { readdirSync, readFileSync } from 'node:fs'
import { join, posix } from 'node:path'
import { afterAll, beforeAll, expect, test } from 'vitest'
import { pages as markdownFiles } from '../docs/manual.js'
import { overflowOf, VIEWS, violationsIn } from '../support/axe.js'
import { computed, launchChromium, serveFiles } from '../support/browser.js'
import { root, run, scratchFolder } from '../support/install.js'
import { openTestPage } from '../support/testPage.js'

const folder = scratchFolder()
const [, NARROW] = VIEWS
let files
let htmlFiles
let host
let browser

beforeAll(async () => {
  run(root, process.execPath, 'site/write.js', join(folder, 'manual'))
  const paths = readdirSync(folder, { recursive: true }).filter((path) => /\.(html|js|svg)$/.test(path))
  files = Object.fromEntries(paths.map((path) => [path, readFileSync(join(folder, path), 'utf8')]))
  htmlFiles = paths.filter((path) => path.endsWith('.html'))
  host = await serveFiles(files)
  browser = await launchChromium()
})
afterAll(async () => {
  host?.close()
  await browser?.close()
})

async function visit(path, options) {
  const page = await openTestPage(browser, options)
  await page.goto(`${host.url}/manual/${path}`)
  return page
}

test('each doc has a page, and every link leads to a file and an anchor', () => {
  expect(htmlFiles.filter((path) => path.startsWith('manual/docs/'))).toHaveLength(markdownFiles.length - 1)
  const links = htmlFiles.flatMap((path) =>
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
      ({ target, anchor }) => !files[target] || (anchor && !files[target].includes(` id="${anchor}"`)),
    ),
  ).toEqual([])
})

test('a doc is styled, and shows its Markdown, without JavaScript', async () => {
  const page = await visit('docs/concepts/style-props.html', { javaScriptEnabled: false })
  expect(await computed(page, 'h1', 'font-size')).toBe('36px')
  expect(await page.textContent('pre')).toContain('<Box as="a" href="/"')
  expect(await computed(page, 'pre .tok-keyword', 'color')).not.toBe(await computed(page, 'pre', 'color'))
  expect(await page.textContent('th')).toBe('You write')
  await page.click('text=getting started >> nth=-1')
  expect(page.url()).toBe(`${host.url}/manual/docs/getting-started/vite.html#2-make-your-components`)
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
  for (const path of htmlFiles.filter((path) => !path.endsWith('playground.html'))) {
    await page.goto(`${host.url}/${path}`)
    if ((await overflowOf(page)) > 0) problems.push(`${path} is too wide`)
    for (const violation of await violationsIn(page, { rules })) problems.push(`${path}: ${violation}`)
  }
  expect([...problems, ...page.logs]).toEqual([])
})

test.each(VIEWS)('axe-core finds no violation, contrast included, $name', async (view) => {
  const page = await visit('index.html', view)
  expect(await violationsIn(page)).toEqual([])
  await page.goto(`${host.url}/manual/docs/concepts/style-props.html`)
  expect(await violationsIn(page)).toEqual([])
})
