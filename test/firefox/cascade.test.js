import { launch } from 'puppeteer-core'
import { onTestFinished, test } from 'vitest'
import { findBrowser } from '../support/browser.js'
import {
  expectExactCascade,
  expectOrderlessReach,
  expectQuietPresets,
  expectTrueTable,
  expectWorkingStandIns,
  serveCascadePage,
} from '../support/cascade.js'

const total = Number(process.env.CASCADE_STYLES ?? 1500)

test(`${total} random styles compute as their plain CSS does in Firefox, and the table matches it`, {
  timeout: total * 300,
}, async () => {
  const browser = await launch({
    browser: 'firefox',
    executablePath: findBrowser('FIREFOX_PATH', ['firefox-esr', 'firefox']),
    // A script that holds the page for seconds is expected here.
    extraPrefsFirefox: { 'dom.max_script_run_time': 0 },
  })
  onTestFinished(() => browser.close())
  const page = await browser.newPage()
  await page.goto(await serveCascadePage())
  await expectExactCascade(page, (size) => page.setViewport(size), total)
  await expectOrderlessReach(page)
  await expectWorkingStandIns(page)
  await expectQuietPresets(page)
  await expectTrueTable(page)
})
