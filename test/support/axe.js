import axe from 'axe-core'

/** What axe-core finds wrong in a page or a frame, a line for each element. `within` is a selector for a part of it. */
export async function violationsIn(page, { within, rules = {} } = {}) {
  if (await page.evaluate(() => !window.axe)) await page.evaluate(axe.source)
  // A sandboxed frame cannot be reached from its page, so each is checked by itself.
  const options = { iframes: false, resultTypes: ['violations'], rules }
  return page.evaluate(
    async ([part, given]) => {
      const { violations } = await window.axe.run(part ?? document, given)
      return violations.flatMap(({ id, nodes }) => nodes.map(({ html }) => `${id}: ${html.slice(0, 200)}`))
    },
    [within, options],
  )
}

/** The windows that a page is checked in. */
export const VIEWS = [
  { name: 'wide and light', viewport: { width: 1280, height: 800 }, colorScheme: 'light' },
  { name: 'narrow and dark', viewport: { width: 320, height: 700 }, colorScheme: 'dark' },
]

/** By how many pixels a page is wider than its window. */
export const overflowOf = (page) =>
  page.evaluate(() => document.documentElement.scrollWidth - window.innerWidth)
