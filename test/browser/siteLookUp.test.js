// The parts of the site that help a reader to find and take something.
import { createSystem } from 'propweave'
import { standard } from 'propweave/presets'
import { withPalettes } from 'propweave/theme'
import { expect, test } from 'vitest'
import { examplesIn } from '../docs/manual.js'
import { overflowOf, VIEWS, violationsIn } from '../support/axe.js'
import { computed } from '../support/browser.js'
import { withStaticSite } from '../support/staticSite.js'

const site = withStaticSite()
const [WIDE, NARROW] = VIEWS
const CLIPBOARD = { permissions: ['clipboard-read', 'clipboard-write'] }
const COMPONENTS = 'docs/guides/components'

const poll = (read) => expect.poll(read, { timeout: 20_000 })
const copied = (page) => page.evaluate(() => navigator.clipboard.readText())
const results = (page) => page.locator('#search-results a > :first-child').allTextContents()

/** Presses a shortcut until the page's script has started. */
const openSearch = (page, keys) =>
  poll(async () => {
    await page.keyboard.press(keys)
    return page.locator('dialog[open]').count()
  }).toBe(1)

test('the search finds a heading from the keyboard alone', async () => {
  const page = await site.visit('docs/concepts/themes.html')
  await openSearch(page, '/')
  await page.keyboard.type('first paint')
  await poll(async () => (await results(page))[0]).toBe('Dark mode › The first paint')
  for (const key of ['ArrowDown', 'ArrowUp', 'Enter']) await page.keyboard.press(key)
  await page.waitForURL(`${site.url}/manual/docs/guides/dark-mode.html#the-first-paint`)

  await openSearch(page, 'Control+k')
  for (const [query, title] of [
    ['withPal', 'Themes › A brand colour'],
    ['forbidRuntme', 'The compiler › The report'],
    ['_userInvalid', 'Presets › Widths and states'],
    ['tarball pnpm', 'Overview › Install'],
    ['radii', 'The standard theme › Radii'],
  ]) {
    await page.keyboard.press('ControlOrMeta+a')
    await page.keyboard.type(query)
    await poll(() => results(page)).toContain(title)
  }
  await page.getByLabel('Search the manual').fill('<qqqq/>((')
  await poll(() => page.textContent('dialog [role=status]')).toBe('Nothing was found.')
  await page.keyboard.press('Escape')
  await poll(() => page.locator('dialog[open]').count()).toBe(0)
  expect(page.logs).toEqual([])
})

test('every passage of the search is at an anchor of a page', () => {
  const passages = JSON.parse(site.files['manual/search.json'])
  const isThere = ([path, anchor]) =>
    site.files[`manual/${path}`]?.includes(anchor ? ` id="${anchor}"` : '<h1')
  expect(passages.length).toBeGreaterThan(150)
  expect(passages.map(({ id }) => id.split('#')).filter((place) => !isThere(place))).toEqual([])
})

test('a search that cannot load says so, and works when it is opened again', async () => {
  const page = await site.visit('index.html')
  await page.route('**/search.json', (route) => route.abort(), { times: 1 })
  await openSearch(page, '/')
  await poll(() => page.textContent('dialog [role=status]')).toContain('could not be loaded')
  await page.keyboard.press('Escape')
  await page.getByLabel('Search the manual').waitFor({ state: 'detached' })
  await openSearch(page, '/')
  await page.keyboard.type('nonce')
  await poll(async () => (await results(page)).length).toBeGreaterThan(0)
})

test("a page lists its headings on a wide screen, and a button copies a block's code", async () => {
  const page = await site.visit('docs/getting-started/vite.html', { ...WIDE, ...CLIPBOARD })
  const headings = page.getByRole('navigation', { name: 'On this page' })
  expect(await headings.getByRole('link').allTextContents()).toEqual(
    await page.locator('main h2').allTextContents(),
  )
  await page.getByRole('button', { name: 'Copy the code' }).nth(1).click()
  await poll(() => copied(page)).toBe(examplesIn('docs/getting-started/vite.md')['src/ui.ts'].trimEnd())
  expect(await page.textContent('#copied')).toBe('Copied the code')
  await page.setViewportSize(NARROW.viewport)
  expect(await headings.isVisible()).toBe(false)
})

/** Each swatch whose colour is not what a style gives its name, in that place on the page. */
async function wrongSwatches(page, theme, within) {
  const system = createSystem({ presets: [standard], theme })
  const swatches = page.locator(`${within} [aria-label^="Copy "][title]`)
  const names = await swatches.evaluateAll((buttons) => buttons.map((button) => button.dataset.copy))
  const rules = [...new Set(names)].map((name) => system.toCss({ color: name }, `[data-copy="${name}"]>span`))
  await page.addStyleTag({ content: rules.join('') })
  const wrong = await swatches.evaluateAll((buttons) =>
    buttons.flatMap(({ title, firstChild }) => {
      const { color, backgroundColor } = getComputedStyle(firstChild)
      return color === backgroundColor ? [] : title
    }),
  )
  return { count: names.length, wrong }
}

test("the theme's page shows each colour as a style has it, in both modes, and copies a name", async () => {
  const page = await site.visit('theme.html', CLIPBOARD)
  const { count, wrong } = await wrongSwatches(
    page,
    withPalettes(standard.theme, { brand: '#d6368a' }),
    'main',
  )
  // Twelve hues and the brand's, each with eleven steps, and eight roles in two modes.
  expect(count).toBeGreaterThan(13 * 27)
  expect(wrong).toEqual([])
  expect(await computed(page, '[data-copy="full"] span', 'border-radius')).toBe('9999px')
  await page.getByRole('group', { name: 'teal in dark mode' }).getByLabel('Copy teal.solid').click()
  await poll(() => copied(page)).toBe('teal.solid')
})

test("a brand's colour shows its hue and the line to paste, and a bad one says why", async () => {
  const page = await site.visit('theme.html', CLIPBOARD)
  const field = page.getByLabel('Your colour')
  const line = 'const theme = withPalettes(standard.theme, { brand: "gold" })'
  await poll(async () => {
    await field.fill('gold')
    return page.textContent('#brand pre')
  }).toBe(line)
  expect(await wrongSwatches(page, withPalettes(standard.theme, { brand: 'gold' }), '#brand')).toEqual({
    count: 27,
    wrong: [],
  })

  await field.fill('<b>')
  await field.press('/')
  await poll(() => page.textContent('#brand-problem')).toContain('"<b>/", which is not a colour')
  await page.locator('#brand').getByLabel('Copy the code').click()
  await poll(() => copied(page)).toBe(line)
  expect(page.logs).toEqual([])
})

test('the components to copy run beside their code, and each opens in the playground', async () => {
  const page = await site.visit(`${COMPONENTS}.html`)
  const names = Object.keys(examplesIn(`${COMPONENTS}.md`))
  await poll(async () => {
    await page.getByRole('button', { name: 'Delete project' }).click()
    return page.getByRole('dialog', { name: 'Delete this project?' }).count()
  }).toBe(1)
  expect(await computed(page, '[role=dialog]', 'padding')).toBe('24px')
  await page.keyboard.press('Escape')
  // Gray is the standard theme's palette, and the site has another.
  expect(await computed(page, '[data-demo="Badge.tsx"] span', 'background-color')).toBe('rgb(234, 235, 237)')

  const demos = []
  for (const name of names) {
    const href = await page.getByText(`Open ${name} in the playground`).evaluate((link) => link.href)
    demos.push([href, await page.textContent(`[data-demo="${name}"]`)])
  }
  expect(demos).toHaveLength(8)
  const preview = page.frameLocator('[title=Preview]')
  for (const [href, text] of demos) {
    await page.goto(href)
    await poll(() => preview.locator('#root').textContent()).toBe(text)
    expect(await page.locator('#warnings li').allTextContents()).toEqual([])
  }
  expect(page.logs).toEqual([])
})

test.each(VIEWS)('axe-core finds no violation in these parts, $name', async (view) => {
  const page = await site.visit('theme.html', view)
  expect(await violationsIn(page)).toEqual([])
  await page.goto(`${site.url}/manual/${COMPONENTS}.html`)
  expect(await violationsIn(page, { within: '[data-demo]' })).toEqual([])
  await openSearch(page, '/')
  await page.keyboard.type('hover')
  await poll(async () => (await results(page)).length).toBeGreaterThan(5)
  expect(await violationsIn(page, { within: 'dialog' })).toEqual([])
  expect(await overflowOf(page)).toBe(0)
})
