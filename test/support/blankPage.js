import { afterAll, afterEach, beforeAll, beforeEach, expect } from 'vitest'
import { bundle, launchChromium, openPage, serveFiles } from './browser.js'

const BLANK =
  '<!doctype html><meta charset=utf-8><script>localStorage.clear()</script><script defer src=/app.js></script><body>'

/**
 * Gives each test in a file a blank page, as `context.page`, with a module from browser/pages in the global `app`.
 * `context.open(url)` does the same at another address. A test fails if its page logs an error or a warning.
 */
export function withBlankPage({ mode = 'production', module = 'library' } = {}) {
  let browser
  let page
  let site
  beforeAll(async () => {
    browser = await launchChromium()
    page = await openPage(browser)
    const script = await bundle(new URL(`../browser/pages/${module}.js`, import.meta.url), mode)
    // From one site and its cache, a page loads five times as fast as when it is sent its script.
    site = await serveFiles({ 'index.html': BLANK, 'app.js': script })
  })
  afterAll(() => {
    site?.close()
    return browser?.close()
  })
  beforeEach(async (context) => {
    context.page = page
    page.logs = []
    await page.mouse.move(0, 599)
    await page.mouse.up()
    await page.setViewportSize({ width: 400, height: 600 })
    await page.emulateMedia({ media: 'screen', colorScheme: 'light', reducedMotion: 'no-preference' })
    context.open = async (url) => {
      await page.goto(url)
      await page.addScriptTag({ url: `${site.url}/app.js` })
    }
    await page.goto(site.url)
  })
  afterEach(() => expect(page.logs).toEqual([]))
}

export const PRIMARY = 'rgb(0, 85, 204)'
export const DARK_PRIMARY = 'rgb(153, 187, 255)'
export const LINE = 'rgb(204, 204, 204)'
export const RED = 'rgb(255, 0, 0)'
export const BLUE = 'rgb(0, 0, 255)'
export const GREEN = 'rgb(0, 128, 0)'
export const BLACK = 'rgb(0, 0, 0)'
