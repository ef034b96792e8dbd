import { onTestFinished } from 'vitest'
import { openPage } from './browser.js'

/** Opens a page, as `openPage` does, that closes when the test ends. */
export async function openTestPage(browser, options) {
  const page = await openPage(browser, options)
  onTestFinished(() => page.close())
  return page
}
