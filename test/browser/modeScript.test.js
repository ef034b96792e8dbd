// A stored mode, with no `useMode` on the page.
import { readFileSync } from 'node:fs'
import { afterAll, beforeAll, describe, expect, test } from 'vitest'
import { DARK_PRIMARY, withBlankPage } from '../support/blankPage.js'
import { serve } from '../support/browser.js'

let site
let html = ''
beforeAll(async () => {
  site = await serve((_, response) =>
    response.writeHead(200, { 'content-type': 'text/html' }).end(`<!doctype html>${html}`),
  )
})
afterAll(() => site.close())

function defineApp() {
  const { h, Box, ModeScript } = app
  window.Page = ({ text = 'served', children }) =>
    h(
      'html',
      { suppressHydrationWarning: true },
      h('head', null, h(ModeScript)),
      h('body', null, h(Box, { id: 'x', color: 'primary' }, text), children),
    )
  window.Crash = () => {
    throw new Error('crash')
  }
  window.Boundary = class extends app.React.Component {
    state = {}
    static getDerivedStateFromError = () => ({ hasFailed: true })
    render() {
      const errorPage = h('html', null, h('body', null, h(Box, { id: 'x', color: 'primary' }, 'error')))
      return this.state.hasFailed ? errorPage : this.props.children
    }
  }
}

describe.each(['production', 'development'])('in %s', (mode) => {
  withBlankPage({ mode, module: 'withServer' })

  test.for(['a new key', 'a mismatch', 'an error page', 'an error while hydrating', 'a client-only render'])(
    'the page stays dark through %s',
    async (event, { page, open }) => {
      html = ''
      await open(site.url)
      await page.evaluate(defineApp)
      html = await page.evaluate(() => {
        localStorage.setItem('propweave-mode', 'dark')
        return app.renderToStaticMarkup(app.h(Page))
      })
      await open(site.url)
      await page.evaluate(defineApp)
      const look = await page.evaluate(async (what) => {
        const { h } = app
        const { flushSync } = app.ReactDOM
        const quiet = { onRecoverableError() {}, onCaughtError() {} }
        const tree = (props, ...children) => h(Boundary, null, h(Page, props, ...children))
        const first =
          { 'a mismatch': tree({ text: 'changed' }), 'an error while hydrating': tree(null, h(Crash)) }[
            what
          ] ?? tree()
        const second = { 'a new key': tree({ key: 'new' }), 'an error page': tree(null, h(Crash)) }[what]
        let root
        flushSync(() => {
          if (what !== 'a client-only render') root = app.hydrateRoot(document, first, quiet)
          else app.createRoot(document).render(first)
        })
        if (second) flushSync(() => root.render(second))
        await new Promise(requestAnimationFrame)
        return [
          document.documentElement.dataset.mode,
          app.read('#x', 'color'),
          document.querySelector('#x').textContent,
        ]
      }, event)
      const text = event.includes('error') ? 'error' : event === 'a mismatch' ? 'changed' : 'served'
      expect(look).toEqual(['dark', DARK_PRIMARY, text])
    },
  )

  test.for([
    ['dark', undefined],
    [null, 'dark'],
  ])(
    'with no server, a stored %s and a default %s apply at once',
    async ([stored, defaultMode], { page, open }) => {
      html = '<body>'
      await open(site.url)
      const color = await page.evaluate(
        ([choice, fallback]) => {
          localStorage.clear()
          if (choice) localStorage.setItem('propweave-mode', choice)
          app.render(
            app.h(
              'div',
              null,
              app.h(app.ModeScript, { defaultMode: fallback }),
              app.h(app.Box, { id: 'x', color: 'primary' }),
            ),
          )
          return app.read('#x', 'color')
        },
        [stored, defaultMode],
      )
      expect(color).toBe(DARK_PRIMARY)
    },
  )

  test("a page with only ModeScript follows another tab's choice at once", async ({ page, open }) => {
    html = '<body>'
    await open(site.url)
    await page.evaluate(() => {
      localStorage.clear()
      app.render(app.h('div', null, app.h(app.ModeScript), app.h(app.Box, { id: 'x', color: 'primary' })))
      // A frame stands for the other tab. Its changes to storage reach this window as an event too.
      document.body
        .appendChild(document.createElement('iframe'))
        .contentWindow.localStorage.setItem('propweave-mode', 'dark')
    })
    await page.waitForSelector('html[data-mode=dark]')
    const seen = await page.evaluate(() => {
      const color = app.read('#x', 'color')
      app.render(app.h(() => app.h('p', null, app.useMode().mode)))
      return [color, document.querySelector('p').textContent]
    })
    expect(seen).toEqual([DARK_PRIMARY, 'dark'])
  })

  test("the manual's snippet applies the mode before the body is parsed", async ({ page }) => {
    const [, snippet] = /```html\n(.*?)```/s.exec(
      readFileSync(new URL('../../docs/guides/dark-mode.md', import.meta.url), 'utf8'),
    )
    html = `<head>${snippet}<script>window.early = document.documentElement.dataset.mode</script></head>`
    await page.goto(site.url)
    await page.evaluate(() => localStorage.setItem('propweave-mode', 'dark'))
    await page.reload()
    expect(await page.evaluate(() => window.early)).toBe('dark')
  })
})
