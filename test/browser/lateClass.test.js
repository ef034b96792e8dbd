// In production, a tag hydrates with no class worked out. None of this may cost a style.
import { expect, test } from 'vitest'
import { RED, withBlankPage } from '../support/blankPage.js'

withBlankPage({ module: 'withServer' })

/** Gives the page `Box`, of a system with no `onInvalid` whose `tint` counts its reads, and `hydrate`. */
const setUp = (page) =>
  page.evaluate(() => {
    window.reads = 0
    const count = (value) => {
      window.reads++
      return value
    }
    const boxOf = () =>
      app.createComponents(
        app.createSystem({ theme: app.theme, props: [[['tint'], null, [count], { properties: 'color' }]] }),
      ).Box
    /** Renders `toTree(Box)` as a server would, lets `change` edit the markup, and hydrates it with a new system. */
    window.hydrate = async (toTree, change = (html) => html) => {
      const stage = document.body.appendChild(document.createElement('div'))
      stage.innerHTML = change(app.renderToStaticMarkup(toTree(boxOf())))
      await new Promise((resolve) => setTimeout(resolve, 40))
      window.reads = 0
      const Box = boxOf()
      let root
      app.ReactDOM.flushSync(() => {
        root = app.hydrateRoot(stage, toTree(Box))
      })
      return { stage, render: (toNext = toTree) => app.ReactDOM.flushSync(() => root.render(toNext(Box))) }
    }
    window.aWhile = () => new Promise((resolve) => setTimeout(resolve, 60))
  })

test.for(['div', 'a', 'input'])(
  'a %s reads no style to hydrate, and keeps its handlers and its place',
  async (as, { page }) => {
    await setUp(page)
    const result = await page.evaluate(async (tag) => {
      let clicks = 0
      const tree = (Box) =>
        app.h(Box, { as: tag, id: 'x', tint: 'red', className: 'own', attrs: { onClick: () => clicks++ } })
      // The first gives the page a server's tag, so that the second is also written with a late class.
      await hydrate((Box) => app.h(Box, { p: 1 }))
      const { render } = await hydrate(tree)
      const element = document.getElementById('x')
      element.click()
      await aWhile()
      const hydrated = [reads, clicks, app.read(element, 'color'), element.classList.contains('own')]
      render()
      return [...hydrated, element.isConnected, app.read(element, 'color')]
    }, as)
    expect(result).toEqual([0, 1, RED, true, true, RED])
  },
)

test("a render with the same style leaves another script's class, and one with a new style applies it", async ({
  page,
}) => {
  await setUp(page)
  const result = await page.evaluate(async () => {
    const { render } = await hydrate((Box) => app.h(Box, { id: 'x', p: 2 }))
    const { classList } = document.getElementById('x')
    classList.add('seen')
    render()
    render()
    const stays = classList.contains('seen')
    const paddings = [3, 2].map((p) => {
      render((Box) => app.h(Box, { id: 'x', p }))
      return app.read('#x', 'padding')
    })
    return [stays, ...paddings]
  })
  expect(result).toEqual([true, '16px', '8px'])
})

test.for([
  ['one of its rules', /\.pw-\w+\{padding:8px\}/, true],
  ['all its tags', /<style.*?<\/style>/g, false],
])('markup that has lost %s gets them', async ([, { source, flags }, isLate], { page }) => {
  await setUp(page)
  const padding = await page.evaluate(
    async ([pattern, waits]) => {
      const without = (html) => {
        const lost = /pw-\w+(?=\{padding:8px)/.exec(html)[0]
        return html.replace(new RegExp(...pattern), '').replace(new RegExp(`(data-href="[^"]*)${lost}`), '$1')
      }
      await hydrate((Box) => app.h(Box, { m: 1 }, app.h(Box, { id: 'x', p: 2 })), without)
      if (waits) await aWhile()
      return app.read('#x', 'padding')
    },
    [[source, flags], isLate],
  )
  expect(padding).toBe('8px')
})

test("the rules come back when the server's tags leave, and a sheet of the page has them", async ({
  page,
}) => {
  await setUp(page)
  const result = await page.evaluate(async () => {
    await hydrate((Box) => app.h(Box, { id: 'x', p: 2 }))
    const text = `${app.system.createSheet({ target: document })}`
    for (const tag of document.querySelectorAll('style')) tag.remove()
    await null
    return [app.read('#x', 'padding'), text.includes('padding:8px')]
  })
  expect(result).toEqual(['8px', true])
})

test('a dynamic value is set, and can be taken away again', async ({ page }) => {
  await setUp(page)
  const result = await page.evaluate(async () => {
    await hydrate((Box) => app.h(Box, { p: 1 }))
    const { render } = await hydrate((Box) =>
      app.h(Box, { id: 'x', css: { p: { base: app.dynamic('7px') } } }),
    )
    const before = app.read('#x', 'padding')
    render((Box) => app.h(Box, { id: 'x', p: 2 }))
    return [before, app.read('#x', 'padding'), document.getElementById('x').style.length]
  })
  expect(result).toEqual(['7px', '8px', 0])
})

test('markup that is written in a hydrated page is what a server writes, and leaves the page alone', async ({
  page,
}) => {
  await setUp(page)
  const [first, late, sheets] = await page.evaluate(async () => {
    const { Box } = app.createComponents(app.createSystem())
    const Id = () => app.React.useId()
    const tree = app.h(
      Box,
      { p: 9 },
      app.h(Box, { as: 'a', m: 9 }, app.h(Id)),
      app.h(Box, { as: 'my-tag', p: 8 }),
    )
    const atOnce = app.renderToStaticMarkup(tree)
    await hydrate((Other) => app.h(Other, { p: 1 }))
    const html = app.renderToStaticMarkup(tree)
    await aWhile()
    return [atOnce, html, document.styleSheets.length]
  })
  expect(late).toBe(first)
  expect([late.includes('margin:9px'), sheets]).toEqual([true, 1])
})
