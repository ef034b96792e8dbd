import { gzipSync } from 'node:zlib'
import { afterAll, beforeAll, describe, expect, test } from 'vitest'
import { computed, launchChromium } from '../support/browser.js'
import { run, scratchFolder } from '../support/install.js'
import { openTestPage } from '../support/testPage.js'
import { installApp, startNext, waitForHydration } from './app.js'
import { testCompiler } from './compiler.js'

const [PRIMARY, DARK_PRIMARY, ACCENT, DANGER, SURFACE] = [
  '17, 85, 204',
  '153, 187, 255',
  '136, 34, 187',
  '187, 34, 34',
  '244, 245, 247',
].map((channels) => `rgb(${channels})`)
const folder = scratchFolder()
let app
let server
let browser

beforeAll(async () => {
  app = installApp(folder)
  run(app, 'npm', 'run', 'build')
  server = await startNext(app, 'production')
  browser = await launchChromium()
})
afterAll(async () => {
  await server?.close()
  await browser?.close()
})

/** Opens a page. With `scripts: false`, the app's bundles never arrive. */
async function visit(path, { scripts = true, waitUntil = 'load' } = {}) {
  const page = await openTestPage(browser, { viewport: { width: 900, height: 600 } })
  if (!scripts)
    await page.route('**/*.js', (route) => route.fulfill({ contentType: 'text/javascript', body: '' }))
  await page.goto(server.url + path, { waitUntil })
  return page
}

const fetchText = async (path, headers) => (await fetch(server.url + path, { headers })).text()

async function clickWhenHydrated(page) {
  await waitForHydration(page, 'counter')
  await page.click('#counter')
  await page.waitForSelector('#counter:has-text("Clicked 1 times")')
}

test('a server Box overrides a client component, before and after hydration', async () => {
  for (const scripts of [false, true]) {
    const page = await visit('/', { scripts })
    if (scripts) await clickWhenHydrated(page)
    const look = ['color', 'padding-top', 'margin-left'].map((property) =>
      computed(page, '#counter', property),
    )
    expect(await Promise.all(look)).toEqual([PRIMARY, '8px', scripts ? '1px' : '0px'])
    expect(await computed(page, 'a[href="/about"]', 'color')).toBe(ACCENT)
    expect(page.logs).toEqual([])
  }
})

test('layout components, asChild and slots work in Server Components, before and after hydration', async () => {
  for (const scripts of [false, true]) {
    const page = await visit('/standard', { scripts })
    if (scripts) await waitForHydration(page, 'title')
    const expected = [
      ['#stack', 'flex-direction', 'row'],
      ['#grid', 'grid-template-columns', '50px 50px'],
      ['#text', 'color', 'rgb(199, 9, 29)'],
      ['#text', 'font-size', '24px'],
      ['#stack > #link', 'padding', '12px'],
      ['#stack > #passed', 'padding', '20px'],
      ['#title', 'font-size', '24px'],
      ['nav', 'padding', '8px'],
      ['#item #fills', 'height', '50px'],
      ['#wrap b', 'padding-left', '24px'],
      ['#wrap [aria-orientation=vertical]', 'border-left-width', '1px'],
      ['#unseen', 'position', 'absolute'],
    ]
    for (const [selector, property, value] of expected)
      expect(await computed(page, selector, property), selector).toBe(value)
    expect(page.logs).toEqual([])
  }
})

test('a page of ordinary server Boxes runs none of our JavaScript, and is sent no styling code', async () => {
  const scriptsOf = async (path) => new Set((await fetchText(path)).match(/\/_next\/static\/[^"\\]+\.js/g))
  const plain = await scriptsOf('/many-plain')
  const addedBy = async (path) =>
    (
      await Promise.all(
        [...(await scriptsOf(path))]
          .filter((source) => !plain.has(source))
          .map((source) => fetchText(source)),
      )
    ).join('')
  expect(await addedBy('/')).toContain('propweave')

  // Turbopack sends every client component that a page's imports could render, even if none is rendered.
  const added = await addedBy('/about')
  console.log(
    `A page of ordinary server Boxes is sent ${gzipSync(added).length} more bytes of script, gzipped.`,
  )
  expect(added).not.toContain('propweave')
  expect(added.length).toBeLessThan(2000)
  expect(await fetchText('/about', { RSC: '1' })).not.toMatch(/Carrier|GlobalStyleTag/)
  expect(await fetchText('/kinds', { RSC: '1' })).toMatch(/Carrier/)
  expect(await computed(await visit('/about', { scripts: false }), '#night', 'color')).toBe(DARK_PRIMARY)
})

test('late content is styled with no app JavaScript, and does not undo the shell', async () => {
  const page = await visit('/stream', { scripts: false, waitUntil: 'commit' })
  expect(await computed(page, '#fallback', 'color')).toBe(DANGER)
  await page.waitForSelector('#late')
  expect([await computed(page, '#late', 'color'), await computed(page, '#streamed', 'padding')]).toEqual([
    DANGER,
    '32px',
  ])
})

test('client navigation, and back', async () => {
  const page = await visit('/')
  await clickWhenHydrated(page)
  await page.evaluate(() => Object.assign(window, { isSameDocument: true }) && 0)
  for (const [href, id] of [
    ['/about', '#about'],
    ['/stream', '#late'],
  ]) {
    await page.click(`a[href="${href}"]`)
    await page.waitForSelector(id)
    expect([await computed(page, id, 'padding'), await computed(page, 'body', 'background-color')]).toEqual([
      '4px',
      'rgba(0, 0, 0, 0)',
    ])
    await page.goBack()
    await page.waitForSelector('#shell')
    const look = [
      computed(page, '#shell', 'padding'),
      computed(page, '#counter', 'color'),
      computed(page, 'body', 'background-color'),
    ]
    expect(await Promise.all(look)).toEqual(['32px', PRIMARY, SURFACE])
  }
  expect(await page.evaluate(() => window.isSameDocument)).toBe(true)
  expect(page.logs).toEqual([])
})

test('the nonce recipe satisfies a strict policy', async () => {
  const early = await visit('/nonce', { scripts: false })
  expect([await computed(early, '#guarded', 'padding'), await computed(early, '#counter', 'color')]).toEqual([
    '16px',
    PRIMARY,
  ])
  const page = await visit('/nonce')
  await clickWhenHydrated(page)
  expect(await computed(page, '#counter', 'margin-left')).toBe('1px')
  expect(page.logs).toEqual([])
})

test('the documented limit holds: Next gives no nonce to the styles of server Boxes', async () => {
  const page = await visit('/nonce/server', { scripts: false })
  expect(await computed(page, '#about', 'padding')).toBe('0px')
})

test("500 server Boxes carry each rule's text once", async () => {
  const [styled, plain] = await Promise.all(
    ['/many', '/many-plain'].map((path) => fetchText(path, { RSC: '1' })),
  )
  const rules = styled.match(/"children":"[.:][^{]*\{.*?\}"/g)
  expect(rules.length).toBeGreaterThan(15)
  expect(new Set(rules).size).toBe(rules.length)
  console.log(
    `Styles add ${styled.length - plain.length} bytes to the payload, ${gzipSync(styled).length - gzipSync(plain).length} gzipped.`,
  )
})

describe.each(['production', 'development'])('in %s', (mode) => {
  beforeAll(async () => {
    if (mode === 'production') return
    await server.close()
    server = await startNext(app, mode)
    // The first page takes the longest to compile, which can outlast a browser's patience.
    await fetchText('/parts')
  })

  test('Radix and Base UI parts take server Boxes as their elements', async () => {
    const page = await visit('/parts')
    await waitForHydration(page, 'base')
    await page.click('#toggle')
    await page.waitForSelector('#toggle[aria-pressed=true]')
    expect([await computed(page, '#toggle', 'color'), await computed(page, '#toggle', 'padding')]).toEqual([
      DANGER,
      '8px',
    ])

    await page.click('#radix')
    expect([
      await computed(page, '#radix[aria-expanded=true]', 'color'),
      await computed(page, '#dialog[role=dialog]', 'padding'),
      await computed(page, '#link', 'color'),
    ]).toEqual([PRIMARY, '16px', ACCENT])
    await page.keyboard.press('Escape')
    // Radix gives the focus back through the ref.
    await page.waitForSelector('#radix:focus')

    await page.click('#base:text("Base UI popover")')
    expect([
      await computed(page, '#base[aria-expanded=true]', 'padding'),
      await computed(page, '#popup', 'padding'),
    ]).toEqual(['8px', '16px'])
    expect(page.logs).toEqual([])
  })

  test('whatever a server Box renders, its parent gets one element that takes props and a ref', async () => {
    const page = await visit('/kinds')
    await waitForHydration(page, 'hide')
    await page.waitForSelector('[data-kind=styled][data-ref]')
    const looks = await page
      .locator('[data-kind]')
      .evaluateAll((all) =>
        all.map((one) => [
          one.dataset.kind,
          getComputedStyle(one).padding,
          'prop' in one.dataset,
          'ref' in one.dataset,
        ]),
      )
    expect(looks).toHaveLength(16)
    expect(looks).toEqual(looks.map(([kind]) => [kind, '8px', true, true]))
    expect([
      await page.textContent('#count'),
      await computed(page, '#async', 'padding'),
      await computed(page, 'option', 'padding'),
      await computed(page, 'circle + circle', 'fill'),
    ]).toEqual(['2', '8px', '8px', 'rgb(0, 0, 255)'])
    const described = await page.$$eval('#described > *', (all) =>
      all.map((one) => (one.localName === 'a' ? getComputedStyle(one).fill : one.textContent)),
    )
    expect(described).toEqual(['Sales', 'By month', 'rgb(0, 0, 255)', 'rgb(0, 128, 0)'])
    expect(page.logs).toEqual([])
  })

  test("a server's global styles are off while an Activity hides them", async () => {
    const page = await visit('/kinds')
    await waitForHydration(page, 'hide')
    for (const margin of ['4px', '8px', '4px']) {
      await expect.poll(() => computed(page, 'body', 'margin')).toBe(margin)
      await page.click('#hide')
    }
  })

  test("one user's props never reach another's response", async () => {
    for (const headers of [{}, { RSC: '1' }]) {
      expect(await fetchText('/user?name=first-user', headers)).toContain('first-user')
      expect(await fetchText('/user?name=second-user', headers)).not.toContain('first-user')
    }
  })
})

describe('with the compiler', () => testCompiler(() => ({ app, browser })))
