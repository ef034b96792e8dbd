// How a Box's rules reach the page, and stay there.
import { describe, expect, onTestFinished, test } from 'vitest'
import { BLACK, BLUE, RED, withBlankPage } from '../support/blankPage.js'
import { serve } from '../support/browser.js'
import { hasActivity } from '../support/reactVersion.js'

describe.each(['production', 'development'])('in %s', (mode) => {
  withBlankPage({ mode, module: 'withServer' })

  test('a tag has one class and one rule, in written order, and a component has atoms', async ({ page }) => {
    const result = await page.evaluate(() => {
      const { h, Box, styled } = app
      const style = { color: 'red', p: 2, m: 1 }
      const Inner = ({ className }) => h('i', { className })
      const Card = styled('b', { name: 'Card', base: style })
      app.render(h('div', null, h(Box, { as: 'p', ...style }), h(Box, { as: Inner, ...style }), h(Card)))
      const [p, i, b] = ['p', 'i', 'b'].map((tag) => document.querySelector(tag))
      const matching = [...document.styleSheets[0].cssRules].filter((rule) =>
        p.matches(rule.selectorText ?? 'none'),
      )
      return [
        p.classList.length,
        matching.map((rule) => rule.style.cssText),
        i.classList.length,
        b.className,
        Card.displayName,
      ]
    })
    expect(result).toEqual([
      1,
      ['color: red; padding: 8px; margin: 4px;'],
      3,
      expect.stringMatching(/^pw-Card-\w+$/),
      'Card',
    ])
  })

  test.for(['body', 'shadow host'])(
    "markup in a popup in the %s can leave without taking the page's rules",
    async (where, { page }) => {
      const padding = await page.evaluate((place) => {
        const popup = document.body.appendChild(document.createElement('div'))
        const holder = place === 'body' ? popup : popup.attachShadow({ mode: 'open' })
        holder.innerHTML = app.renderToStaticMarkup(app.h(app.Box, { p: 2 }))
        const inPopup = app.read(holder.querySelector('div'), 'padding')
        app.render(app.h(app.Box, { id: 'x', p: 2 }))
        popup.remove()
        return [inPopup, app.read('#x', 'padding')]
      }, where)
      expect(padding).toEqual(['8px', '8px'])
    },
  )

  test('markup that is rendered in the browser has its rules, even if the page has them too', async ({
    page,
  }) => {
    const html = await page.evaluate(() => {
      app.render(app.h(app.Box, { p: 2 }))
      return app.renderToStaticMarkup(app.h(app.Box, { p: 2 }))
    })
    expect(html).toContain('padding:8px')
  })

  test("a hydrated island keeps its rules when another island's tag leaves", async ({ page }) => {
    const padding = await page.evaluate(async () => {
      const { h, Box } = app
      const first = document.body.appendChild(document.createElement('section'))
      const second = document.body.appendChild(document.createElement('section'))
      first.innerHTML = app.renderToStaticMarkup(h(Box, { p: 2 }))
      // One response sends a rule once, so the second island has no tag of its own.
      second.innerHTML = first.querySelector('div').outerHTML
      await new Promise(requestAnimationFrame)
      app.ReactDOM.flushSync(() => app.hydrateRoot(second, h(Box, { p: 2 })))
      first.remove()
      await null
      return app.read(second.firstChild, 'padding')
    })
    expect(padding).toBe('8px')
  })

  test.for(['replaced', 'emptied'])(
    'rules and global styles come back, with no render, when <head> is %s',
    async (how, { page }) => {
      const look = await page.evaluate(async (swap) => {
        const { h, Box, GlobalStyles, SheetProvider } = app
        document.head.innerHTML = app.renderToStaticMarkup(h(Box, { p: 2 })).split('<div')[0]
        const sheet = app.system.createSheet({ target: document })
        const global = h(SheetProvider, { sheet }, h(GlobalStyles, { styles: { body: { m: 3 } } }))
        app.render(h('div', null, h(Box, { id: 'served', p: 2 }), h(Box, { id: 'own', p: 1 }), global))
        const results = []
        for (let times = 0; times < 2; times++) {
          if (swap === 'emptied') document.head.replaceChildren()
          else document.head.replaceWith(document.createElement('head'))
          await null
          results.push([
            app.read('#served', 'padding'),
            app.read('#own', 'padding'),
            app.read('body', 'margin'),
          ])
        }
        return results
      }, how)
      expect(look).toEqual(Array(2).fill(['8px', '4px', '16px']))
    },
  )

  test('a shadow root holds no element of ours, so its first and last children are its own', async ({
    page,
  }) => {
    const colors = await page.evaluate(() => {
      const { h, Box, GlobalStyles, SheetProvider } = app
      const target = document.body.appendChild(document.createElement('div')).attachShadow({ mode: 'open' })
      const item = h(Box, { _first: { color: 'red' }, _last: { color: 'blue' } })
      const global = h(GlobalStyles, { styles: { div: { m: 2 } } })
      const tree = h(SheetProvider, { sheet: app.system.createSheet({ target }) }, global, item, item, item)
      app.ReactDOM.flushSync(() => app.createRoot(target).render(tree))
      return [...target.children].map((child) => `${app.read(child, 'color')} ${app.read(child, 'margin')}`)
    })
    expect(colors).toEqual([RED, BLACK, BLUE].map((color) => `${color} 8px`))
  })

  test('server-rendered SVG Boxes are their own siblings, before and after hydration', async ({ page }) => {
    const result = await page.evaluate(() => {
      const { h, Box } = app
      const tree = (r) =>
        h(
          'svg',
          null,
          Array.from({ length: 1000 }, (_, key) =>
            h(Box, { key, as: 'circle', r, fill: 'red', stroke: 'primary', _even: { fill: 'blue' } }),
          ),
        )
      const stage = document.body.appendChild(document.createElement('div'))
      stage.innerHTML = app.renderToStaticMarkup(tree(1))
      const circles = [...stage.querySelectorAll('circle')]
      const look = () => [
        ...circles.slice(-3).map((circle) => app.read(circle, 'fill')),
        stage.querySelectorAll('style').length,
      ]
      const served = look()
      let root
      app.ReactDOM.flushSync(() => {
        root = app.hydrateRoot(stage, tree(1))
      })
      app.ReactDOM.flushSync(() => root.render(tree(2)))
      return [served, look()]
    })
    expect(result).toEqual([
      [BLUE, RED, BLUE, 1000],
      [BLUE, RED, BLUE, 0],
    ])
  })

  test('a description in server-rendered SVG holds only its text, and a link has no style beside it', async ({
    page,
  }) => {
    const result = await page.evaluate(() => {
      const { h, Box } = app
      const tree = () =>
        h(
          'svg',
          null,
          h(Box, { as: 'title', fill: 'red' }, 'Sales'),
          h(Box, { as: 'desc', fill: 'red' }, 'By month'),
          h(Box, { as: 'a', href: '/', _last: { fill: 'blue' } }, h('circle')),
        )
      const stage = document.body.appendChild(document.createElement('div'))
      stage.innerHTML = app.renderToStaticMarkup(tree())
      const [title, desc, ...others] = stage.firstChild.children
      const look = () => [
        title.textContent,
        desc.textContent,
        stage.firstChild.children.length,
        app.read(others[0], 'fill'),
      ]
      const served = look()
      let root
      app.ReactDOM.flushSync(() => {
        root = app.hydrateRoot(stage, tree())
      })
      app.ReactDOM.flushSync(() => root.render(tree()))
      return [served, look()]
    })
    expect(result).toEqual(Array(2).fill(['Sales', 'By month', 3, BLUE]))
  })

  test.for(['fragment', 'div', 'g', 'a'])(
    'the content of a %s Box stays mounted after hydration',
    async (as, { page }) => {
      const stays = await page.evaluate((name) => {
        const { h, Box, React } = app
        const content = [h('mark', { key: 'a' }), h('mark', { key: 'b' })]
        const box = () => h(Box, name === 'fragment' ? { as: React.Fragment } : { as: name, p: 2 }, content)
        const tree = () => h(name === 'g' ? 'svg' : 'div', null, box())
        const stage = document.body.appendChild(document.createElement('div'))
        stage.innerHTML = app.renderToStaticMarkup(tree())
        const first = stage.querySelector('mark')
        let root
        app.ReactDOM.flushSync(() => {
          root = app.hydrateRoot(stage, tree())
        })
        app.ReactDOM.flushSync(() => root.render(tree()))
        return first.isConnected
      }, as)
      expect(stays).toBe(true)
    },
  )

  test.for(['props', 'attrs', 'styled'])(
    "a router link's functions are composed with ours, through %s",
    async (way, { page }) => {
      const look = await page.evaluate((through) => {
        const { h, Box, MemoryRouter, NavLink, dynamic } = app
        const functions = {
          className: ({ isActive }) => (isActive ? 'here' : undefined),
          style: ({ isActive }) => ({ order: isActive ? 1 : 2 }),
        }
        const Inner = app.styled(NavLink, { base: { pt: 4 } })
        const given = {
          props: { as: NavLink, ...functions },
          attrs: { as: NavLink, attrs: functions },
          styled: { as: Inner, ...functions },
        }[through]
        const link = (to) => h(Box, { to, p: 2, ml: dynamic(7), ...given })
        app.render(h(MemoryRouter, null, link('/'), link('/away')))
        return [...document.querySelectorAll('a')].map((a) => [
          [...a.classList].filter((name) => !name.startsWith('pw-')),
          ...['padding', 'margin-left', 'order'].map((property) => app.read(a, property)),
        ])
      }, way)
      expect(look).toEqual([
        [['here'], '8px', '7px', '1'],
        [[], '8px', '7px', '2'],
      ])
    },
  )

  describe.each([false, true])('global styles (with a sheet: %s)', (withSheet) => {
    test.runIf(hasActivity).for(
      [
        ['hidden', 'visible', 'hidden'],
        ['visible', 'hidden', 'visible'],
      ].map((list) => [list]),
    )('are off while an Activity is hidden: %j', async ([modes], { page }) => {
      const margins = await page.evaluate(
        async ([list, useSheet]) => {
          const { h, React } = app
          const sheet = useSheet ? app.system.createSheet({ target: document }) : undefined
          const results = []
          for (const [index, activity] of list.entries()) {
            const global = h(app.GlobalStyles, { styles: { body: { m: `${index + 1}px` } } })
            app.render(
              h(
                React.StrictMode,
                null,
                h(
                  app.SheetProvider,
                  { sheet },
                  h(React.Activity, { mode: activity }, global, h('p', { id: `n${index}` })),
                ),
              ),
            )
            // Hidden content renders when React is idle.
            while (!document.getElementById(`n${index}`)) await new Promise(requestAnimationFrame)
            results.push(app.read('body', 'margin'))
          }
          return results
        },
        [modes, withSheet],
      )
      expect(margins).toEqual(
        modes.map((activity, index) => (activity === 'hidden' ? '8px' : `${index + 1}px`)),
      )
    })

    test('stay behind a fallback, and go if they unmount there', async ({ page }) => {
      const margins = await page.evaluate(async (useSheet) => {
        const { h, React } = app
        const sheet = useSheet ? app.system.createSheet({ target: document }) : undefined
        const never = new Promise(() => {})
        const Wait = ({ isWaiting }) => isWaiting && React.use(never)
        const boundary = (isWaiting) =>
          h(
            React.Suspense,
            { fallback: 'wait' },
            h(app.GlobalStyles, { styles: { body: { m: 1 } } }),
            h(Wait, { isWaiting }),
          )
        const results = []
        for (const content of [boundary(false), boundary(true), null]) {
          app.render(h(app.SheetProvider, { sheet }, content))
          await new Promise(requestAnimationFrame)
          results.push(app.read('body', 'margin'))
        }
        return results
      }, withSheet)
      expect(margins).toEqual(['4px', '4px', '8px'])
    })

    test("do not fetch one's font again when another changes", async ({ page, open }) => {
      const requests = []
      const site = await serve(({ url }, response) => {
        if (url.endsWith('.woff2')) requests.push(url)
        response
          .writeHead(200, { 'cache-control': 'no-store', 'content-type': 'text/html' })
          .end('<!doctype html><body>')
      })
      onTestFinished(site.close)
      await open(site.url)
      for (const m of [1, 2, 3, 4]) {
        await page.evaluate(
          async ([url, useSheet, margin]) => {
            const { h, GlobalStyles } = app
            window.sheet ??= useSheet ? app.system.createSheet({ target: document }) : undefined
            const font = {
              '@font-face': { fontFamily: 'Probe', src: `url(${url}/font.woff2)` },
              body: { fontFamily: 'Probe' },
            }
            app.render(
              h(
                app.SheetProvider,
                { sheet: window.sheet },
                h(GlobalStyles, { styles: font }),
                h(GlobalStyles, { styles: { body: { m: margin } } }),
                'text',
              ),
            )
            await document.fonts.load('1em Probe').catch(() => {})
          },
          [site.url, withSheet, m],
        )
      }
      expect(requests).toEqual(['/font.woff2'])
      // The file is no font, which the browser points out.
      page.logs = page.logs.filter((log) => !/font|OTS/.test(log))
    })
  })
})
