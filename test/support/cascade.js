import { expect } from 'vitest'

const WIDTHS = [390, 650, 800, 1200]
const BATCH = 125

/**
 * Runs the cascade comparison in `page`, across widths and pointer states, and expects no difference.
 * It uses only calls that Playwright and Puppeteer share.
 */
export async function expectExactCascade(page, resize, total) {
  const firstSeed = Number(process.env.CASCADE_SEED ?? 1)
  const fired = { hover: 0, focus: 0, active: 0 }
  const differences = []
  for (let batch = 0; batch * BATCH < total; batch++) {
    const pointer = batch % 3
    await resize({ width: WIDTHS[batch % WIDTHS.length], height: 600 })
    await page.evaluate(() => document.activeElement.blur())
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

/** Expects the generated overlaps and units to be those of the browser in `page`. */
export async function expectTrueTable(page) {
  const { faults, overlaps } = await page.evaluate(() => app.checkTable())
  expect(faults).toEqual({ unranked: [], wronglyReplaced: [], wrongUnit: [] })
  expect(overlaps).toBeGreaterThan(1500)
}
