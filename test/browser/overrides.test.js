import { expect, test } from 'vitest'
import { BLUE, DARK_PRIMARY, GREEN, PRIMARY, RED, withBlankPage } from '../support/blankPage.js'
import { computed } from '../support/browser.js'

withBlankPage()

test.for([
  [[{ pt: 4 }, { p: 0 }], 'padding-top', '0px'],
  [[{ py: 4 }, { pt: 0 }], 'padding', '0px 0px 32px'],
  [[{ p: 4 }, { pt: 0 }], 'padding', '0px 32px 32px'],
  [[{ css: { 'body &': { p: 4 } } }, { css: Array(12).fill({ p: 1 }) }], 'padding', '32px'],
  [[{ gap: 4 }, { gap: 1 }], 'gap', '4px'],
  [[{ p: { md: 4 } }, { pl: 1 }], 'padding', '32px 32px 32px 4px'],
  [[{ pl: 4 }, { ps: 1 }], 'padding-left', '4px'],
  [[{ p: 4, pt: 3 }, { py: 2 }, { pb: 1 }], 'padding', '8px 32px 4px'],
  [[{ color: 'red' }, { color: 'blue' }, { color: 'green' }], 'color', GREEN],
  [[{ color: 'red !important' }, { color: 'blue' }], 'color', RED],
])('through className, %j gives %s %s', async ([layers, property, value], { page }) => {
  await page.setViewportSize({ width: 900, height: 600 })
  await page.addStyleTag({ content: 'div { padding: 99px }' })
  await page.evaluate((all) => {
    const { h, Box } = app
    const reset = { p: 0 }
    const Outermost = [reset, ...all].reduce(
      (Inner, style) => (props) => h(Box, { as: Inner, ...style, ...props }),
      'div',
    )
    app.render(h(Outermost, { id: 'x', className: 'foreign' }))
  }, layers)
  expect(await computed(page, '#x.foreign', property)).toBe(value)
})

test.for([
  [{ pt: 4 }, { p: 0 }, 'padding-top', '0px'],
  [{ p: 4 }, { pt: 0 }, 'padding', '0px 32px 32px'],
  [{ py: 4 }, { pt: 0 }, 'padding', '0px 0px 32px'],
  [{ p: [4, 3] }, { p: 1 }, 'padding', '4px'],
  [{ p: 4 }, { p: { md: 1 } }, 'padding', '4px'],
  [{ borderTop: '1px solid red' }, { borderColor: 'blue' }, 'border-top', `1px solid ${BLUE}`],
  [{ _first: { color: 'red' } }, { _first: { color: 'blue' } }, 'color', BLUE],
  [{ '--a': 1 }, { '--a': 2 }, '--a', '2'],
])('cx puts %j under %j in either rule order', async ([earlier, later, property, value], { page }) => {
  await page.setViewportSize({ width: 900, height: 600 })
  const results = await page.evaluate(
    ([styles, name]) => {
      const [a, b] = styles.map((style) => app.system.atomic(style))
      const rules = [...a.rules, ...b.rules].map(({ css }) => css)
      return [rules, rules.toReversed()].map((list) => {
        document.body.innerHTML = `<p class="${app.system.cx(a.className, null, b.className, 'own')}"></p><style>p{padding:0}${list.join('')}</style>`
        return app.read('p.own', name)
      })
    },
    [[earlier, later], property],
  )
  expect(results).toEqual([value, value])
})

test("an ancestor's rule ranks against an element's own by specificity", async ({ page }) => {
  await page.setViewportSize({ width: 900, height: 600 })
  await page.evaluate(() => {
    const { h, Box } = app
    const css = { '& > li': { color: 'red' }, ':where(&) > *': { bg: 'red' } }
    app.render(
      h(Box, { as: 'ul', css }, h(Box, { as: 'li', color: ['green', 'green', 'green'], bg: 'blue' })),
    )
  })
  expect([await computed(page, 'li', 'color'), await computed(page, 'li', 'background-color')]).toEqual([
    RED,
    BLUE,
  ])
})

test('two systems with one prefix keep their own tokens', async ({ page }) => {
  const colors = await page.evaluate(() => {
    const { h, read } = app
    const theme = { colors: { primary: '#05c' }, modes: { dark: { colors: { primary: 'red' } } } }
    const Other = app.createComponents(app.createSystem({ theme })).Box
    app.render(
      h(
        'div',
        { 'data-mode': 'dark' },
        h(app.Box, { id: 'a', color: 'primary' }),
        h(Other, { id: 'b', color: 'primary' }),
      ),
    )
    return [read('#a', 'color'), read('#b', 'color')]
  })
  expect(colors).toEqual([DARK_PRIMARY, RED])
})

const defineButton = () => {
  window.Button = app.styled('button', {
    base: { p: 1, color: 'primary', _disabled: { color: 'green' } },
    variants: {
      size: { small: { p: 2, mt: 1 }, large: { p: 4 } },
      loud: { true: { _hover: { color: 'red' } } },
    },
    compoundVariants: [{ size: ['large'], loud: true, css: { pl: 0 } }],
    defaultVariants: { size: 'small' },
  })
}

test('recipes: defaults, compounds, style props and styled(Styled)', async ({ page }) => {
  await page.evaluate(defineButton)
  const paddings = await page.evaluate(() => {
    const Wide = app.styled(Button, { base: { px: 3 }, defaultVariants: { size: 'large' } })
    const cases = [
      [Button],
      [Button, { size: 'large', loud: true }],
      [Button, { pt: 0 }],
      [Wide],
      [Wide, { size: 'small', pr: 1 }],
    ]
    return cases.map(([type, props]) => {
      app.render(app.h(type, props))
      return app.read('button', 'padding')
    })
  })
  expect(paddings).toEqual(['8px', '32px 32px 32px 0px', '0px 8px 8px', '32px 16px', '8px 4px 8px 16px'])
  expect(await computed(page, 'button', 'color')).toBe(PRIMARY)
})

test("a variant's hover does not beat the base's disabled", async ({ page }) => {
  await page.evaluate(defineButton)
  await page.evaluate(() => app.render(app.h(Button, { loud: true }, 'a')))
  await page.hover('button')
  expect(await computed(page, 'button', 'color')).toBe(RED)
  await page.evaluate(() => app.render(app.h(Button, { loud: true, 'aria-disabled': true }, 'a')))
  expect(await computed(page, 'button', 'color')).toBe(GREEN)
})

test('a responsive variant leaves nothing behind at the next width', async ({ page }) => {
  await page.evaluate(defineButton)
  await page.evaluate(() => app.render(app.h(Button, { size: { md: 'large' }, loud: [false, true] })))
  const look = async () => [
    await computed(page, 'button', 'padding'),
    await computed(page, 'button', 'margin-top'),
  ]
  await page.setViewportSize({ width: 767, height: 600 })
  expect(await look()).toEqual(['8px', '4px'])
  await page.setViewportSize({ width: 768, height: 600 })
  expect(await look()).toEqual(['32px 32px 32px 0px', '0px'])
})
