import { cpSync, mkdirSync, writeFileSync } from 'node:fs'
import { join } from 'node:path'
import { gzipSync } from 'node:zlib'
import { afterAll, beforeAll, expect, onTestFinished, test } from 'vitest'
import { computed, launchChromium, openPage } from '../support/browser.js'
import { npmInstall, pack, root, run, scratchFolder } from '../support/install.js'
import { startServer } from '../support/startServer.js'

const [PRIMARY, DARK_PRIMARY, ACCENT, DANGER, SURFACE] = [
  '17, 85, 204',
  '153, 187, 255',
  '136, 34, 187',
  '187, 34, 34',
  '244, 245, 247',
].map((channels) => `rgb(${channels})`)
const folder = scratchFolder()
let server
let browser

beforeAll(async () => {
  process.env.NEXT_TELEMETRY_DISABLED = '1'
  const app = join(folder, 'app')
  cpSync(join(root, 'examples/next'), app, {
    recursive: true,
    filter: (path) => !/[\\/](node_modules|\.next|package-lock\.json)$/.test(path),
  })
  mkdirSync(join(app, 'app/nonce/server'))
  writeFileSync(
    join(app, 'app/nonce/server/page.jsx'),
    "export { default } from '../../about/page.jsx'\nexport const dynamic = 'force-dynamic'",
  )
  run(app, 'npm', 'pkg', 'set', `dependencies.propweave=file:${pack(folder)}`)
  npmInstall(app)
  run(app, 'npm', 'run', 'build')
  server = await startServer(['node_modules/next/dist/bin/next', 'start', '-H', '127.0.0.1'], {
    cwd: app,
    env: { NODE_ENV: 'production' },
  })
  browser = await launchChromium()
})
afterAll(async () => {
  server?.close()
  await browser?.close()
})

/** Opens a page. With `scripts: false`, the app's bundles never arrive. */
async function visit(path, { scripts = true, waitUntil = 'load' } = {}) {
  const page = await openPage(browser, { viewport: { width: 900, height: 600 } })
  onTestFinished(() => page.close())
  if (!scripts)
    await page.route('**/*.js', (route) => route.fulfill({ contentType: 'text/javascript', body: '' }))
  await page.goto(server.url + path, { waitUntil })
  return page
}

const fetchText = async (path, headers) => (await fetch(server.url + path, { headers })).text()

async function clickWhenHydrated(page) {
  await page.waitForFunction(() =>
    Object.keys(document.querySelector('#counter')).some((key) => key.startsWith('__reactProps')),
  )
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

test('a page of server Boxes ships none of our JavaScript', async () => {
  const shipsLibrary = async (path) => {
    const sources = new Set((await fetchText(path)).match(/\/_next\/static\/[^"\\]+\.js/g))
    expect(sources.size).toBeGreaterThan(0)
    return (await Promise.all([...sources].map((source) => fetchText(source)))).some((code) =>
      code.includes('propweave'),
    )
  }
  expect([await shipsLibrary('/about'), await shipsLibrary('/')]).toEqual([false, true])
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
