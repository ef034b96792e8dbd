import { expect, test } from 'vitest'
import { withBlankPage } from '../support/blankPage.js'

withBlankPage({ mode: 'development', module: 'warnings' })

test.for([
  [{ display: 'flexx' }, 'which this browser rejects for display'],
  [{ w: '10 px' }, 'which this browser rejects for width'],
  [{ fontSize: '2xll' }, 'Did you mean "2xl"?'],
  [{ bg: 'primry !important' }, 'Did you mean "primary"?'],
  [{ border: 'var(--width) solid line' }, 'Did you mean "var(--width) solid {colors.line}"?'],
])('%j gets one warning: %s', async ([style, text], { page }) => {
  const warnings = await page.evaluate((given) => app.warningsFor([given, { _hover: given }]), style)
  expect(warnings).toEqual([expect.stringContaining(text)])
})

test('what is meant for another browser, or has a prefixed twin, gets none', async ({ page }) => {
  const style = {
    w: '-moz-available',
    MozOsxFontSmoothing: 'grayscale',
    unsupported: true,
    h: 'stretch',
    lineClamp: 2,
  }
  expect(await page.evaluate((given) => app.warningsFor(given), style)).toEqual([])
})

test.for([false, true])('valid CSS gets none (with no browser to ask: %s)', async (asServer, { page }) => {
  const { tried, warnings } = await page.evaluate((given) => app.warningsForValidCss(given), asServer)
  expect(tried).toBeGreaterThan(5000)
  expect(warnings).toEqual([])
})
