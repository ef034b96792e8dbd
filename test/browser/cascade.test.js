import { afterAll, beforeAll, expect, test } from 'vitest'
import { bundle, launchChromium, openPage } from '../support/browser.js'
import { expectExactCascade, expectTrueTable } from '../support/cascade.js'

const total = Number(process.env.CASCADE_STYLES ?? 6000)
let browser
let page

beforeAll(async () => {
  browser = await launchChromium()
  page = await openPage(browser)
  await page.setContent('<!doctype html><body>')
  await page.addScriptTag({ content: await bundle(new URL('pages/cascade.js', import.meta.url)) })
})
afterAll(() => browser?.close())

test(`${total} random styles compute as their plain CSS does`, { timeout: total * 100 }, () =>
  expectExactCascade(page, (size) => page.setViewportSize(size), total),
)

test('the comparison fails when ranking is switched off', async () => {
  const { differences } = await page.evaluate(() => app.compare({ seed: 1, count: 300, unranked: true }))
  expect(differences.length).toBeGreaterThan(60)
  expect(new Set(differences.map(({ output }) => output))).toEqual(new Set(['atomic']))
})

test("the table of overlaps and units matches the browser's behaviour", () => expectTrueTable(page))
