import { afterAll, beforeAll, expect, test } from 'vitest'
import { bundle, launchChromium, openPage } from '../support/browser.js'

const count = Number(process.env.FUZZ_INPUTS ?? 60_000)
let browser
let page

beforeAll(async () => {
  browser = await launchChromium()
  page = await openPage(browser)
  await page.addScriptTag({ content: await bundle(new URL('pages/fuzz.js', import.meta.url)) })
})
afterAll(() => browser?.close())

test('no text adds a rule, swallows the next one or ends the style tag', async () => {
  const { faults, accepted } = await page.evaluate((options) => app.fuzz(options), {
    seed: Number(process.env.FUZZ_SEED ?? 1),
    count,
  })
  expect(faults.slice(0, 5)).toEqual([])
  for (const place of [
    'value',
    'custom',
    'customName',
    'selector',
    'relative',
    'atRule',
    'token',
    'modeToken',
  ]) {
    expect(accepted[place], `inputs accepted as a ${place}`).toBeGreaterThan(count / 2000)
  }
})

test('the judge sees each kind of harm', async () => {
  const harms = ['.card{color:red}p{top:0}', '.card{color:rgb(1}', '.card{color:red;top:0}']
  expect(await page.evaluate((list) => list.map(app.judge), harms)).toEqual([
    'added a rule',
    'swallowed the next rule',
    'added a declaration',
  ])
})
