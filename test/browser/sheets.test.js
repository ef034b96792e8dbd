import { describe, expect, test } from 'vitest'
import { BLUE, DARK_PRIMARY, PRIMARY, RED, withBlankPage } from '../support/blankPage.js'

describe.each(['production', 'development'])('in %s', (mode) => {
  withBlankPage({ mode })

  test('one Box is styled in the page, two iframes and a shadow root', async ({ page }) => {
    const colors = await page.evaluate(() => {
      const { h, Box, SheetProvider, system } = app
      const add = (tag) => document.body.appendChild(document.createElement(tag))
      const targets = [
        add('iframe').contentDocument,
        add('iframe').contentDocument,
        add('div').attachShadow({ mode: 'open' }),
      ]
      const box = h(Box, { id: 'x', color: 'link' })
      const portals = targets.map((target) =>
        app.ReactDOM.createPortal(
          h(SheetProvider, { sheet: system.createSheet({ target }) }, box),
          target.body ?? target,
        ),
      )
      const look = (roots) => roots.map((root) => app.read(root.querySelector('#x'), 'color'))
      app.render(h('div', null, ...portals))
      const light = look(targets)
      document.documentElement.dataset.mode = 'dark'
      targets[0].body.dataset.mode = 'dark'
      const dark = look(targets)
      app.render(h('div', null, ...portals, box))
      return [light, dark, look([document])]
    })
    expect(colors).toEqual([
      [PRIMARY, PRIMARY, PRIMARY],
      [DARK_PRIMARY, PRIMARY, DARK_PRIMARY],
      [DARK_PRIMARY],
    ])
  })

  test('a shadow root is styled when its host joins the page late, or moves', async ({ page }) => {
    const colors = await page.evaluate(() => {
      const host = document.createElement('div')
      const target = host.attachShadow({ mode: 'open' })
      const sheet = app.system.createSheet({ target })
      const p = target.appendChild(document.createElement('p'))
      p.className = sheet.css({ color: 'red' })
      document.body.append(host)
      const first = app.read(p, 'color')
      p.className = sheet.css({ color: 'blue' })
      document.documentElement.append(host)
      return [first, app.read(p, 'color')]
    })
    expect(colors).toEqual([RED, BLUE])
  })

  test('styles come back on the commit after their element is removed or moved', async ({ page }) => {
    const colors = await page.evaluate(() => {
      const tree = () => app.h(app.Box, { id: 'x', color: 'red' })
      app.render(tree())
      return [(style) => style.remove(), (style) => document.head.prepend(style)].map((disturb) => {
        document.querySelectorAll('style').forEach(disturb)
        app.render(tree())
        return app.read('#x', 'color')
      })
    })
    expect(colors).toEqual([RED, RED])
  })

  test('a rule that the browser rejects, inserted alone, harms no other', async ({ page }) => {
    const colors = await page.evaluate(() =>
      [{ color: 'red' }, { '&::-moz-range-thumb': { color: 'green' } }, { color: 'blue' }].map((css) => {
        app.render(app.h(app.Box, { id: 'x', color: 'red', css }))
        return app.read('#x', 'color')
      }),
    )
    expect(colors).toEqual([RED, RED, BLUE])
  })

  test('thousands of styles, sheets and systems share one element', async ({ page }) => {
    const result = await page.evaluate(() => {
      for (let count = 0; count < 20; count++)
        app.createSystem().createSheet({ target: document }).css({ order: count })
      app.render(
        Array.from({ length: 2000 }, (_, index) =>
          app.h(app.Box, { key: index, id: `n${index}`, h: `${index}px` }),
        ),
      )
      const styles = document.querySelectorAll('style')
      return [
        styles.length,
        app.read('#n5', 'height'),
        app.read('#n1999', 'height'),
        styles[0].textContent.includes('height:5px'),
      ]
    })
    expect(result).toEqual([1, '5px', '1999px', mode === 'development'])
    page.logs = page.logs.filter((log) => !log.includes('dynamic(value)'))
  })

  test('StrictMode, a portal and a discarded render', async ({ page }) => {
    const result = await page.evaluate(() => {
      const { h, Box, React } = app
      const never = new Promise(() => {})
      const Late = () => React.use(never)
      const suspended = h(
        React.Suspense,
        { fallback: h(Box, { id: 'wait', color: 'red' }) },
        h(Box, { color: 'red', order: 77 }, h(Late)),
      )
      app.render(
        h(
          React.StrictMode,
          null,
          suspended,
          app.ReactDOM.createPortal(h(Box, { id: 'out', color: 'blue' }), document.body),
        ),
      )
      const css = [...document.styleSheets[0].cssRules].map((rule) => rule.cssText).join('')
      return [
        app.read('#wait', 'color'),
        app.read('#out', 'color'),
        app.read('#wait', 'order'),
        css.match(/\{ color: red; \}/g).length,
      ]
    })
    expect(result).toEqual([RED, BLUE, '0', 1])
  })

  test.for([false, true])(
    'global styles update and unmount (with a sheet: %s)',
    async (withSheet, { page }) => {
      const colors = await page.evaluate((useSheet) => {
        const { h, GlobalStyles, React } = app
        const sheet = useSheet ? app.system.createSheet({ target: document }) : undefined
        const global = (bg) => bg && h(GlobalStyles, { styles: { body: { bg, color: bg } } })
        return ['white', 'primary', 'white', null].map((bg) => {
          app.render(
            h(
              React.StrictMode,
              null,
              h(
                app.SheetProvider,
                { sheet },
                global(bg),
                h(GlobalStyles, { styles: { body: { color: 'red' } } }),
              ),
            ),
          )
          return [app.read('body', 'background-color'), app.read('body', 'color')]
        })
      }, withSheet)
      expect(colors).toEqual(
        ['rgb(255, 255, 255)', PRIMARY, 'rgb(255, 255, 255)', 'rgba(0, 0, 0, 0)'].map((bg) => [bg, RED]),
      )
    },
  )

  test('sheet.global takes font faces and media queries, and can be undone', async ({ page }) => {
    const result = await page.evaluate(() => {
      const sheet = app.system.createSheet({ target: document })
      const face = (fontWeight) => ({
        fontFamily: 'Probe',
        src: 'local(Nothing)',
        fontWeight,
        unicodeRange: 'U+0-7F',
      })
      const remove = sheet.global({
        '@font-face': [face(400), face(700)],
        '@media screen': { 'html, body': { m: 3 } },
      })
      const look = () => [[...document.fonts].map(({ weight }) => weight), app.read('body', 'margin')]
      const before = look()
      remove()
      return [before, look()]
    })
    expect(result).toEqual([
      [['400', '700'], '16px'],
      [[], '8px'],
    ])
  })
})
