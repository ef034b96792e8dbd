import axe from 'axe-core'

/** What axe-core finds wrong in a page or a frame, a line for each element. `selector` narrows it to a part. */
export async function violationsIn(page, selector) {
  if (await page.evaluate(() => !window.axe)) await page.evaluate(axe.source)
  return page.evaluate(async (part) => {
    // A sandboxed frame cannot be reached from its page, so each is checked by itself.
    const { violations } = await window.axe.run(part ?? document, {
      iframes: false,
      resultTypes: ['violations'],
    })
    return violations.flatMap(({ id, nodes }) => nodes.map(({ html }) => `${id}: ${html.slice(0, 200)}`))
  }, selector)
}

/** The windows that a page is checked in. */
export const VIEWS = [
  { name: 'wide and light', viewport: { width: 1280, height: 800 }, colorScheme: 'light' },
  { name: 'narrow and dark', viewport: { width: 320, height: 700 }, colorScheme: 'dark' },
]

/** By how many pixels a page is wider than its window. */
export const overflowOf = (page) =>
  page.evaluate(() => document.documentElement.scrollWidth - window.innerWidth)
