import { launch } from 'puppeteer-core'
import { onTestFinished, test } from 'vitest'
import { bundle, findBrowser, serve } from '../support/browser.js'
import { expectExactCascade, expectTrueTable } from '../support/cascade.js'

const total = Number(process.env.CASCADE_STYLES ?? 1500)

test(`${total} random styles compute as their plain CSS does in Firefox, and the table matches it`, {
  timeout: total * 300,
}, async () => {
  const script = await bundle(new URL('../browser/pages/cascade.js', import.meta.url))
  const server = await serve((request, response) => {
    const isPage = request.url === '/'
    response.setHeader('content-type', `text/${isPage ? 'html' : 'javascript'}; charset=utf-8`)
    response.end(isPage ? '<!doctype html><body><script src="/app.js"></script>' : script)
  })
  onTestFinished(server.close)
  const browser = await launch({
    browser: 'firefox',
    executablePath: findBrowser('FIREFOX_PATH', ['firefox-esr', 'firefox']),
    // A script that holds the page for seconds is expected here.
    extraPrefsFirefox: { 'dom.max_script_run_time': 0 },
  })
  onTestFinished(() => browser.close())
  const page = await browser.newPage()
  await page.goto(server.url)
  await expectExactCascade(page, (size) => page.setViewport(size), total)
  await expectTrueTable(page)
})
