import { withPages } from './site.js'

const BATCH = 50
const DELIVERIES = ['client', 'server', 'sheet']
const WIDTHS = [390, 650, 800, 1200]

async function lookAtBatch(page, batch, seeds) {
  await page.setViewportSize({ width: WIDTHS[batch % WIDTHS.length], height: 600 })
  await page.emulateMedia({ colorScheme: batch % 5 < 2 ? 'dark' : 'light' })
  await page.reload()
  const delivery = DELIVERIES[batch % DELIVERIES.length]
  // One string crosses from the page much faster than many small ones.
  return JSON.parse(
    await page.evaluate(
      ([list, way]) => JSON.stringify(list.map((seed) => app.look(seed, way))),
      [seeds, delivery],
    ),
  )
}

/** The computed values that differ between the two builds, in seeded random trees. */
export function compareTrees(released, candidate, { browser, trees }) {
  return withPages(browser, [released, candidate], 'trees', async (pages) => {
    const firstSeed = Number(process.env.RELEASE_SEED ?? 1)
    const differences = []
    let compared = 0
    for (let batch = 0; batch * BATCH < trees; batch++) {
      const seeds = Array.from({ length: BATCH }, (_, index) => firstSeed + batch * BATCH + index)
      const [before, after] = await Promise.all(pages.map((page) => lookAtBatch(page, batch, seeds)))
      for (const [index, seed] of seeds.entries()) {
        const [was, is] = [before[index], after[index]]
        compared += was.length
        const changed = [...was.keys()].filter((at) => was[at] !== is[at])
        if (changed.length === 0) continue
        const facts = await pages[0].evaluate((args) => app.explain(...args), [seed, changed])
        differences.push(...changed.map((at, nth) => ({ seed, was: was[at], is: is[at], ...facts[nth] })))
      }
    }
    return { compared, differences }
  })
}
