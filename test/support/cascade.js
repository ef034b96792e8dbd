import { expect, onTestFinished } from 'vitest'
import { bundle, serveFiles } from './browser.js'

const WIDTHS = [390, 650, 800, 1200]
const BATCH = 125

/** Serves the cascade test's page until the test ends, and returns its address. */
export async function serveCascadePage() {
  const script = await bundle(new URL('../browser/pages/cascade.js', import.meta.url))
  const ownStyles = await bundle(new URL('../browser/pages/ownStyles.js', import.meta.url), 'development')
  const server = await serveFiles({
    'index.html': '<!doctype html><body><script src="/ownStyles.js"></script><script src="/app.js"></script>',
    'ownStyles.js': `${ownStyles};var ownStyles = app`,
    'app.js': script,
  })
  onTestFinished(server.close)
  return server.url
}

/**
 * Runs the cascade comparison in `page`, across widths and pointer states, and expects no difference.
 * It uses only calls that Playwright, Puppeteer and webkit.js share.
 */
export async function expectExactCascade(page, resize, total) {
  const firstSeed = Number(process.env.CASCADE_SEED ?? 1)
  const fired = { hover: 0, focus: 0, active: 0 }
  const differences = []
  for (let batch = 0; batch * BATCH < total; batch++) {
    const pointer = batch % 3
    await resize({ width: WIDTHS[batch % WIDTHS.length], height: 600 })
    await page.evaluate(() => document.getElementById('subject').blur())
    await page.mouse.move(30, pointer ? 16 : 500)
    if (pointer === 2) await page.mouse.down()
    const result = await page.evaluate((options) => app.compare(options), {
      seed: firstSeed + batch * BATCH,
      count: BATCH,
    })
    if (pointer === 2) await page.mouse.up()
    differences.push(...result.differences)
    for (const state in fired) fired[state] += result.states[state]
    expect(result.families).toBeGreaterThan(100)
  }
  expect({ count: differences.length, first: differences.slice(0, 3) }).toEqual({ count: 0, first: [] })
  for (const state in fired)
    expect(fired[state], `styles compared while :${state} held`).toBeGreaterThan(total / 5)
}

/** Expects the generated overlaps and units to be those of the browser in `page`, but for `knownPairs`. */
export async function expectTrueTable(page, knownPairs) {
  const { faults, overlaps } = await page.evaluate(() => app.checkTable())
  const wronglyReplaced = faults.wronglyReplaced.filter((pair) => !knownPairs?.test(pair))
  expect({ ...faults, wronglyReplaced }).toEqual({ unranked: [], wronglyReplaced: [], wrongUnit: [] })
  expect(overlaps).toBeGreaterThan(1500)
}

/** Expects rules for other elements to give one result, whichever comes first. */
export async function expectOrderlessReach(page) {
  expect(await page.evaluate(() => app.checkOtherElements())).toEqual({ faults: [], tried: 44 })
}

/** Expects what browsers lack, or want prefixed, to work in the one in `page`. */
export async function expectWorkingStandIns(page) {
  expect(await page.evaluate(() => app.checkStandIns())).toEqual([])
}

/** Expects the reset and the standard preset to cause no warning in the browser in `page`. */
export async function expectQuietPresets(page) {
  expect(await page.evaluate(() => ownStyles.warningsForOwnStyles())).toEqual([
    expect.stringContaining('flexx'),
  ])
}
