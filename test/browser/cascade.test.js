import { expect, test } from 'vitest'
import { withBlankPage } from '../support/blankPage.js'
import {
  expectExactCascade,
  expectOrderlessReach,
  expectTrueTable,
  expectWorkingStandIns,
} from '../support/cascade.js'

const total = Number(process.env.CASCADE_STYLES ?? 6000)

withBlankPage({ module: 'cascade' })

test(`${total} random styles compute as their plain CSS does`, { timeout: total * 100 }, ({ page }) =>
  expectExactCascade(page, (size) => page.setViewportSize(size), total),
)

test('the comparison fails when ranking is switched off', async ({ page }) => {
  const { differences } = await page.evaluate(() => app.compare({ seed: 1, count: 300, unranked: true }))
  expect(differences.length).toBeGreaterThan(60)
  expect(new Set(differences.map(({ output }) => output))).toEqual(new Set(['atomic']))
})

test("the table of overlaps and units matches the browser's behaviour", ({ page }) => expectTrueTable(page))

test('rules for other elements need no order', ({ page }) => expectOrderlessReach(page))

test('line clamps, side radii, prefixes and raw values work', ({ page }) => expectWorkingStandIns(page))
