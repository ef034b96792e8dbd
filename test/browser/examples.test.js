import { join } from 'node:path'
import { pathToFileURL } from 'node:url'
import { afterAll, beforeAll, expect, onTestFinished, test } from 'vitest'
import { computed, launchChromium, openPage } from '../support/browser.js'
import { root, run, scratchFolder } from '../support/install.js'
import { startServer } from '../support/startServer.js'

const PRIMARY = 'rgb(17, 85, 204)'
const folder = scratchFolder()
let browser
let server

beforeAll(async () => {
  browser = await launchChromium()
  server = await startServer(['examples/showcase/serve.js'], { cwd: root })
})
afterAll(async () => {
  server?.close()
  await browser?.close()
})

async function visit(url, options) {
  const page = await openPage(browser, options)
  onTestFinished(() => page.close())
  await page.goto(url, { waitUntil: 'networkidle' })
  return page
}

test.each([320, 1200])('the showcase is styled without JavaScript, and fits %ipx', async (width) => {
  const page = await visit(server.url, { viewport: { width, height: 700 }, javaScriptEnabled: false })
  expect([
    await computed(page, 'h1', 'font-size'),
    await computed(page, '#preview', 'background-color'),
  ]).toEqual([width > 768 ? '48px' : '32px', PRIMARY])
  expect(await page.evaluate(() => document.documentElement.scrollWidth)).toBe(width)
})

test('the showcase works by keyboard', async () => {
  const page = await visit(server.url, { viewport: { width: 375, height: 700 } })
  const press = async (...keys) => {
    for (const key of keys) await page.keyboard.press(key)
  }
  await press('Tab', 'Tab', 'Enter')
  expect([
    await computed(page, 'body', 'background-color'),
    await computed(page, ':focus', 'outline-width'),
  ]).toEqual(['rgb(17, 17, 34)', '3px'])

  await press('Tab', 'Tab', 'Tab', 'Tab', 'ControlOrMeta+a')
  await page.keyboard.type("{ p: 8, colour: 'red' }")
  expect(await computed(page, '#preview', 'padding')).toBe('32px')
  expect(await page.textContent('#css')).toBe('.preview{padding:2rem;}')
  expect(await page.textContent('#rules')).toContain('{padding:2rem}')
  expect(await page.textContent('#messages')).toContain('Did you mean "color"?')

  await press('Tab', 'Tab', 'Tab', 'Tab', 'Tab', 'Tab', 'Home')
  expect(await computed(page, '#meter', 'width')).toBe('0px')
  expect(page.logs).toEqual([])
})

test('the playground never runs what is typed', async () => {
  const page = await visit(server.url)
  await page.fill('textarea', '{ p: (window.ran = 1) }')
  expect(await page.textContent('#messages')).toContain('invalid character')
  expect(await page.evaluate(() => window.ran)).toBeUndefined()
})

test('the static example writes a styled page and email', async () => {
  run(root, process.execPath, 'examples/static/build.js', folder)
  const page = await visit(pathToFileURL(join(folder, 'index.html')).href)
  expect([await computed(page, 'main', 'padding'), await computed(page, 'a', 'color')]).toEqual([
    '32px',
    PRIMARY,
  ])
  await page.click('a')
  expect([await computed(page, 'p', 'color'), await computed(page, 'p', 'font-family')]).toEqual([
    PRIMARY,
    '"Helvetica Neue", sans-serif',
  ])
  expect(await page.content()).not.toContain('var(')
})
