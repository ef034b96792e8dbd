import { Readable } from 'node:stream'
import { renderToPipeableStream, renderToString } from 'react-dom/server'
import { renderToReadableStream } from 'react-dom/server.edge'
import { prerender } from 'react-dom/static.edge'
import { afterAll, beforeAll, describe, expect, onTestFinished, test } from 'vitest'
import { BLUE, DARK_PRIMARY, GREEN, LINE, PRIMARY, RED } from '../support/blankPage.js'
import { bundle, computed, launchChromium, openPage, serve } from '../support/browser.js'
import { hasStyleNonce } from '../support/reactVersion.js'
import { Page, system } from './pages/hydrated.jsx'

const nonce = 'c2VjcmV0'
const scripts = {}
const VIEW = { viewport: { width: 900, height: 600 } }
let browser
let usualPage

beforeAll(async () => {
  browser = await launchChromium()
  usualPage = await openPage(browser, VIEW)
  for (const mode of ['development', 'production'])
    scripts[mode] = await bundle(new URL('pages/hydrated.jsx', import.meta.url), mode)
})
afterAll(() => browser?.close())

const pipe = (response, stream) => Readable.fromWeb(stream).pipe(response)
const renderers = {
  renderToString: { send: (response) => response.end(`<!doctype html>${renderToString(<Page />)}`) },
  prerender: { send: async (response) => pipe(response, (await prerender(<Page />)).prelude) },
  renderToReadableStream: {
    streams: true,
    send: async (response, gate) => pipe(response, await renderToReadableStream(<Page gate={gate} />)),
  },
  renderToPipeableStream: {
    streams: true,
    send(response, gate) {
      const stream = renderToPipeableStream(<Page gate={gate} />, {
        onShellReady: () => stream.pipe(response),
      })
    },
  },
  'a stream under a nonce policy': {
    isUnsupported: !hasStyleNonce,
    streams: true,
    client: { nonce },
    async send(response, gate) {
      pipe(
        response,
        await renderToReadableStream(<Page gate={gate} nonce={nonce} />, {
          nonce: { script: nonce, style: nonce },
        }),
      )
    },
  },
  'a sheet under a nonce policy': {
    client: { nonce, withSheet: true },
    send(response) {
      const sheet = system.createSheet({ nonce })
      const html = renderToString(<Page sheet={sheet} nonce={nonce} />)
      response.end(`<!doctype html>${html.replace('</head>', () => `${sheet.toStyleTag()}</head>`)}`)
    },
  },
}

/** Opens the page, with its late boundary held back until `release`, and no script until `hydrate`. */
async function visit({ send, client = {} }, { mode = 'development', prepare } = {}) {
  let release
  const gate = new Promise((resolve) => {
    release = resolve
  })
  const server = await serve((request, response) => {
    if (request.url !== '/') return response.writeHead(404).end()
    response.setHeader('content-type', 'text/html')
    if (client.nonce)
      response.setHeader('content-security-policy', `style-src 'nonce-${nonce}'; script-src 'nonce-${nonce}'`)
    send(response, gate)
  })
  // A new page is slow to open, so only a test that prepares one gets its own.
  const page = prepare ? await openPage(browser, VIEW) : usualPage
  page.logs = []
  onTestFinished(() =>
    (prepare ? page.close() : page.emulateMedia({ colorScheme: 'light' })).finally(server.close),
  )
  await prepare?.(page)
  await page.goto(server.url, { waitUntil: 'commit' })
  await page.waitForSelector('#mode')
  const hydrate = async () => {
    await page.evaluate(`${scripts[mode]};app.hydrate(${JSON.stringify(client)})`)
    await page.waitForSelector('#shell output:not(:empty)')
  }
  return { page, release, hydrate }
}

const shellLook = (page) =>
  Promise.all([
    computed(page, '#next', 'color'),
    computed(page, '#shell', 'padding'),
    computed(page, '#text', 'content', '::after'),
    computed(page, 'path', 'stroke'),
    computed(page, 'td', 'padding-left'),
    computed(page, 'option', 'color'),
  ])
const SHELL = [PRIMARY, '32px', '"</StYlE><i>"', LINE, '16px', GREEN]

async function expectLateContent(page) {
  await page.waitForSelector('#fallback', { state: 'detached' })
  expect(await shellLook(page)).toEqual(SHELL)
  expect([
    await computed(page, '#late', 'color'),
    await computed(page, '#late', 'padding'),
    await computed(page, 'li', 'color'),
  ]).toEqual([PRIMARY, '4px', RED])
  expect(await page.locator('ul > *').count()).toBe(3)
  expect(await page.locator('i, b').count()).toBe(0)
}

const countCopies = (page, text) =>
  page.evaluate(
    (part) =>
      [...document.styleSheets]
        .flatMap((sheet) => [...sheet.cssRules])
        .map((rule) => rule.cssText)
        .join('')
        .split(part).length - 1,
    text,
  )

describe.each(['development', 'production'])('with a %s client', (mode) => {
  test.for(Object.keys(renderers))(
    '%s is styled before any script, and hydrates cleanly',
    async (name, { skip }) => {
      skip(renderers[name].isUnsupported === true)
      const { page, release, hydrate } = await visit(renderers[name], { mode })
      expect(await shellLook(page)).toEqual(SHELL)
      expect(await computed(page, 'body', 'background-color')).toBe(PRIMARY)
      if (renderers[name].streams) expect(await computed(page, '#fallback', 'color')).toBe(PRIMARY)
      release()
      await expectLateContent(page)

      await hydrate()
      await page.waitForSelector('ul + output:not(:empty)')
      await expectLateContent(page)
      expect(
        await page.locator('output').evaluateAll((all) => all.map((one) => one.id === one.textContent)),
      ).toEqual([true, true])
      expect([await countCopies(page, 'padding-left: 16px'), await countCopies(page, 'color: red')]).toEqual([
        1, 1,
      ])

      await page.evaluate(() => Object.assign(document.querySelector('#next'), { isOriginal: true }))
      await page.click('#next')
      expect([
        await computed(page, '#next', 'order'),
        await computed(page, 'path', 'stroke-width'),
        await computed(page, 'body', 'background-color'),
      ]).toEqual(['1', '4px', BLUE])
      await page.click('#next')
      expect(await computed(page, 'body', 'background-color')).toBe('rgba(0, 0, 0, 0)')
      expect(await page.evaluate(() => document.querySelector('#next').isOriginal)).toBe(true)
      expect(await shellLook(page)).toEqual(SHELL)
      expect(page.logs).toEqual([])
    },
  )
})

test.runIf(hasStyleNonce)('a boundary that arrives after hydration is styled', async () => {
  const { page, release, hydrate } = await visit(renderers['a stream under a nonce policy'])
  await hydrate()
  release()
  await page.waitForSelector('ul + output:not(:empty)')
  await expectLateContent(page)
  expect(await countCopies(page, 'color: red')).toBe(1)
  expect(page.logs).toEqual([])
})

test('the policy does block a style with no nonce', async () => {
  const { page } = await visit({ ...renderers.renderToString, client: { nonce } })
  expect(await computed(page, '#shell', 'padding')).toBe('0px')
})

test("the server's rules come back if its tags are removed", async () => {
  const { page, hydrate } = await visit(renderers.renderToString)
  await hydrate()
  await page.evaluate(() => {
    for (const style of document.head.querySelectorAll('style')) style.remove()
  })
  await page.click('#next')
  expect(await shellLook(page)).toEqual(SHELL)
})

test.each(['renderToString', 'a sheet under a nonce policy'])(
  'after %s, a document that remounts from an error is styled',
  async (name) => {
    const { page, hydrate } = await visit(renderers[name], { mode: 'production' })
    await hydrate()
    await page.click('#next')
    await page.evaluate(() => window.remount())
    expect([
      await computed(page, '#next', 'order'),
      await computed(page, 'body', 'background-color'),
    ]).toEqual(['0', PRIMARY])
    expect(await shellLook(page)).toEqual(SHELL)
    expect(await page.getAttribute('html', 'data-mode')).toBe('system')
  },
)

describe('the mode preference', () => {
  test('is applied before the body is parsed, and a new choice is stored', async () => {
    const prepare = (page) =>
      page.addInitScript(() => {
        localStorage.setItem('propweave-mode', localStorage.getItem('propweave-mode') ?? 'dark')
        new MutationObserver(() => {
          if (document.body) window.modeAtBody ??= `${document.documentElement.dataset.mode}`
        }).observe(document, { childList: true, subtree: true })
      })
    const { page, hydrate } = await visit(renderers.renderToString, { prepare })
    expect([await page.evaluate(() => window.modeAtBody), await computed(page, '#next', 'color')]).toEqual([
      'dark',
      DARK_PRIMARY,
    ])
    await hydrate()
    await page.click('#mode:text("dark dark")')
    await page.reload()
    expect(await computed(page, 'path', 'stroke')).toBe('rgb(170, 136, 85)')
    expect(page.logs).toEqual([])
  })

  test('follows the OS, and survives blocked storage', async () => {
    const prepare = (page) =>
      page.addInitScript(() =>
        Object.defineProperty(window, 'localStorage', {
          get() {
            throw new DOMException('blocked', 'SecurityError')
          },
        }),
      )
    const { page, hydrate } = await visit(renderers.renderToString, { prepare })
    await hydrate()
    await page.waitForSelector('#mode:text("system light")')
    await page.emulateMedia({ colorScheme: 'dark' })
    expect(await computed(page, '#next', 'color')).toBe(DARK_PRIMARY)
    await page.click('#mode:text("system dark")')
    await page.waitForSelector('#mode:text("sepia sepia")')
    expect(page.logs).toEqual([])
  })

  test('follows a change in another tab', async () => {
    const { page, hydrate } = await visit(renderers.renderToString)
    await hydrate()
    await page.evaluate(() => {
      document.body
        .appendChild(document.createElement('iframe'))
        .contentWindow.localStorage.setItem('propweave-mode', 'dark')
    })
    await page.waitForSelector('#mode:text("dark dark")')
    expect(await computed(page, '#next', 'color')).toBe(DARK_PRIMARY)
  })
})
