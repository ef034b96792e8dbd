import { cpSync, readFileSync, writeFileSync } from 'node:fs'
import { join } from 'node:path'
import { expect, onTestFinished, test } from 'vitest'
import { computed, openPage } from '../support/browser.js'
import { run } from '../support/install.js'
import { nextCommandIn, startNext, waitForHydration } from './app.js'

const LOOK = [
  ['#stack', 'gap', '24px'],
  ['#stack', 'background-color', 'rgb(1, 2, 3)'],
  ['#mirrored', 'padding-top', '12px'],
  ['#dark', 'padding-top', '20px'],
  ['#dark', 'opacity', '0.123456'],
  ['#cloned.cloned', 'padding', '8px'],
  ['#counter', 'margin', '4px'],
]

async function expectWorkingPage(page) {
  for (const [selector, property, value] of LOOK)
    expect(await computed(page, selector, property), `${selector} ${property}`).toBe(value)
  await waitForHydration(page, 'counter')
  await page.click('#counter')
  await expect.poll(() => computed(page, '#counter', 'margin')).toBe('16px')
}

/** Tests the compiler in a second app, inside the installed one whose packages it shares. */
export function testCompiler(context) {
  function copyApp(name) {
    const app = join(context().app, name)
    cpSync(new URL('compiled', import.meta.url), app, { recursive: true })
    return app
  }

  async function open(app, mode) {
    const server = await startNext(app, mode)
    const page = await openPage(context().browser)
    onTestFinished(() => Promise.all([page.close(), server.close()]))
    // The development server compiles a page when it is first asked for.
    await fetch(server.url)
    return { page, url: server.url }
  }

  test.for(['turbopack', 'webpack'])(
    'compiled with %s, a page works under a policy with no inline styles',
    async (bundler) => {
      const app = copyApp(bundler)
      const printed = run(app, 'node', nextCommandIn(app), 'build', `--${bundler}`)
      expect(printed).toContain('compiled 6 of 7 elements')
      expect(printed).toContain('app/left/page.jsx:4 <Box> has a "w" that is not a literal')

      const { page, url } = await open(app, 'production')
      const received = []
      page.on('response', (response) => /\.(js|css)/.test(response.url()) && received.push(response.text()))
      expect((await page.goto(url)).headers()['content-security-policy']).toBe("style-src 'self'")
      await expectWorkingPage(page)
      const sent = (await Promise.all(received)).join('')
      expect(sent.match(/.{0,20}(propweave|123px).{0,20}/g)).toBeNull()

      await page.click('a')
      await expect.poll(() => computed(page, '#other', 'width')).toBe('123px')
      expect(page.logs).toEqual([])
    },
  )

  test('the development server shows an edit to a compiled style, or to the theme', async () => {
    const app = copyApp('edited')
    const { page, url } = await open(app, 'development')
    await page.goto(url)
    await expectWorkingPage(page)
    for (const [file, before, after, property, value] of [
      ['app/page.jsx', 'gap={6}', 'gap={8}', 'gap', '32px'],
      ['ui.js', 'rgb(1, 2, 3)', 'rgb(4, 5, 6)', 'background-color', 'rgb(4, 5, 6)'],
    ]) {
      writeFileSync(join(app, file), readFileSync(join(app, file), 'utf8').replace(before, after))
      await expect.poll(() => computed(page, '#stack', property), { timeout: 30_000 }).toBe(value)
    }
    expect(await page.locator('style[data-precedence*=pw], style[data-precedence*=propweave]').count()).toBe(
      0,
    )
    expect(page.logs).toEqual([])
  })
}
