import { expect, test } from 'vitest'
import { BLUE, RED, withBlankPage } from '../support/blankPage.js'
import { read } from '../support/trees.js'

withBlankPage({ mode: 'development' })

test('asChild gives its child the styles, and joins classes, inline styles, handlers and refs', async ({
  page,
}) => {
  const seen = await page.evaluate(() => {
    const { Box } = app.createComponents(app.createSystem({ presets: [app.standard] }))
    const calls = []
    const note = (text) => () => void calls.push(text)
    const childRef = app.React.createRef()
    const ownRef = () => {
      calls.push('attached')
      return note('detached')
    }
    const render = () =>
      app.render(
        app.h(
          Box,
          {
            asChild: true,
            p: 2,
            color: '#f00',
            className: 'a',
            style: { order: 1, zIndex: 1 },
            title: 'box',
            lang: 'cy',
            onClick: note('box'),
            ref: ownRef,
          },
          app.h(
            'button',
            {
              id: 'x',
              className: 'b',
              style: { order: 2 },
              title: 'child',
              lang: undefined,
              onClick: note('child'),
              ref: childRef,
            },
            'Go',
          ),
        ),
      )
    render()
    render()
    const button = childRef.current
    button.click()
    const facts = [
      button.parentElement.parentElement.tagName,
      button.textContent,
      button.title,
      button.lang,
      button.matches('.a.b'),
    ]
    const styles = ['padding', 'color', 'order', 'z-index'].map((name) => app.read(button, name))
    app.render(null)
    return { facts, styles, calls, left: childRef.current }
  })
  expect(seen).toEqual({
    facts: ['BODY', 'Go', 'child', 'cy', true],
    styles: ['8px', RED, '2', '1'],
    calls: ['attached', 'child', 'box', 'detached'],
    left: null,
  })
})

test("asChild leaves a child's own props to it, and a Box child keeps its styles under the parent's", async ({
  page,
}) => {
  await page.evaluate(() => {
    const system = app.createSystem({ presets: [app.standard] })
    const { Stack, Text } = app.createLayout(system)
    const Badge = ({ color, className }) => app.h('p', { id: 'y', className, title: color })
    app.render([
      app.h(
        Stack,
        { key: 1, asChild: true, color: '#f00' },
        app.h(Text, { id: 'x', color: '#00f', bg: '#00f', align: 'end' }),
      ),
      app.h(Stack, { key: 2, asChild: true, color: '#f00' }, app.h(Badge, { color: 'loud' })),
    ])
  })
  const results = ['display', 'color', 'background-color', 'text-align'].map((name) => read(page, name))
  expect(await Promise.all(results)).toEqual(['flex', RED, BLUE, 'end'])
  expect([await read(page, 'color', '#y'), await page.getAttribute('#y', 'title')]).toEqual([RED, 'loud'])
})

test("parts take the nearest root's variants, and render again only when those change", async ({ page }) => {
  const seen = await page.evaluate(() => {
    const sized = (order) => ({ root: { order }, title: { order: order + 10 } })
    const card = app.slotRecipe(app.system, {
      name: 'Card',
      slots: ['root', 'title'],
      variants: { size: { sm: sized(1), md: sized(2), lg: sized(3) } },
      defaultVariants: { size: 'sm' },
    })
    const { styledRoot, styledPart } = app.createParts(card)
    let renders = 0
    const Counted = (props) => {
      renders++
      return app.h('p', props)
    }
    const [Card, Title] = [styledRoot('article', 'root'), styledPart('h2', 'title')]
    const content = [
      app.h(styledPart(Counted, 'title'), { id: 'a' }),
      app.h(Title, { id: 'b', size: 'md' }),
      app.h(Card, null, app.h(Title, { id: 'c' })),
      app.h(Title, { id: 'd', order: 7 }),
    ]
    const orders = (size) => {
      app.render(app.h('div', null, app.h(Card, { id: 'x', size }, ...content), app.h(Title, { id: 'e' })))
      return `${[...'xabcde'].map((id) => app.read(`#${id}`, 'order'))} after ${renders}`
    }
    const results = [orders({ base: 'lg', xl: 'sm' }), orders({ base: 'lg', xl: 'sm' }), orders('md')]
    return [...results, Title.displayName, document.querySelector('[size]')]
  })
  expect(seen).toEqual([
    '3,13,12,11,7,11 after 1',
    '3,13,12,11,7,11 after 1',
    '2,12,12,11,7,11 after 2',
    'Card.title',
    null,
  ])
})
