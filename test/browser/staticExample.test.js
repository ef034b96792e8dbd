import { join } from 'node:path'
import { pathToFileURL } from 'node:url'
import { expect, onTestFinished, test } from 'vitest'
import { computed, launchChromium, openPage } from '../support/browser.js'
import { root, run, scratchFolder } from '../support/install.js'

const PRIMARY = 'rgb(17, 85, 204)'
const folder = scratchFolder()

test('the static example writes a styled page and email', async () => {
  run(root, process.execPath, 'examples/static/build.js', folder)
  const browser = await launchChromium()
  onTestFinished(() => browser.close())
  const page = await openPage(browser)
  await page.goto(pathToFileURL(join(folder, 'index.html')).href)
  expect([await computed(page, 'main', 'padding'), await computed(page, 'a', 'color')]).toEqual([
    '32px',
    PRIMARY,
  ])
  await page.click('a')
  expect([await computed(page, 'p', 'color'), await computed(page, 'p', 'font-family')]).toEqual([
    PRIMARY,
    '"Helvetica Neue", sans-serif',
  ])
  expect(await page.content()).not.toContain('var(')
})
