// What a new app meets first: the starting page, a brand colour, and tokens outside a style.
import { expect, test } from 'vitest'
import { withBlankPage } from '../support/blankPage.js'
import { box, read, show } from '../support/trees.js'

withBlankPage({ mode: 'development' })

const readAll = (page, rows) =>
  Promise.all(
    rows.map(async ([selector, property]) => [selector, property, await read(page, property, selector)]),
  )

test.for([
  ['light', 'rgb(255, 255, 255)', 'rgb(23, 24, 27)', 'rgb(217, 219, 222)'],
  ['dark', 'rgb(17, 18, 21)', 'rgb(246, 247, 247)', 'rgb(61, 64, 70)'],
])('preflight in %s mode', async ([mode, back, text, line], { page }) => {
  const styles = await page.evaluate((name) => {
    document.documentElement.dataset.mode = name
    return app.preflight
  }, mode)
  await show(page, [
    'main',
    {},
    ['GlobalStyles', { styles }],
    ['a', { href: '/' }, 'link'],
    ['button', {}, 'button'],
    ['input', {}],
    ['Box', { as: 'button', id: 'own', borderWidth: 1, bg: '#00f', p: 1 }],
    ['Stack', { id: 'hidden', hidden: true }],
    ['dialog', { style: { width: 100, height: 100 } }],
  ])
  await page.$eval('dialog', (dialog) => dialog.showModal())
  const rows = [
    ['body', 'background-color', back],
    ['body', 'font-family', 'system-ui, sans-serif'],
    ['a', 'color', text],
    ['a', 'text-decoration-line', 'none'],
    ...['button', 'input'].flatMap((control) => [
      [control, 'color', text],
      [control, 'background-color', 'rgba(0, 0, 0, 0)'],
      [control, 'border-top-width', '0px'],
      [control, 'padding', '0px'],
      [control, 'font-size', '16px'],
    ]),
    ['#own', 'border', `1px solid ${line}`],
    ['#own', 'background-color', 'rgb(0, 0, 255)'],
    ['#own', 'padding', '4px'],
    ['#hidden', 'display', 'none'],
    ['dialog', 'margin', '250px 150px'],
    ['dialog', 'color', text],
  ]
  expect(await readAll(page, rows)).toEqual(rows)
})

test('a hue from withPalettes is a palette, and follows the mode', async ({ page }) => {
  const theme = await page.evaluate(() => app.withPalettes(app.standard.theme, { brand: 'rgb(37, 99, 235)' }))
  const fill = { layerStyle: 'fill.solid' }
  await show(
    page,
    ['Box', { colorPalette: 'brand' }, box(fill), ['Box', { id: 'y', 'data-mode': 'dark', ...fill }]],
    { theme },
  )
  const rows = [
    ['#x', 'background-color', 'rgb(37, 99, 235)'],
    ['#x', 'color', 'rgb(255, 255, 255)'],
    ['#y', 'color', 'rgb(17, 18, 21)'],
  ]
  expect(await readAll(page, rows)).toEqual(rows)
})

test('a token in an inline style follows the mode, though no style has used it, and needs no nonce', async ({
  page,
}) => {
  await page.evaluate(() => {
    const policy = Object.assign(document.createElement('meta'), {
      httpEquiv: 'Content-Security-Policy',
      content: "style-src 'none'",
    })
    document.head.append(policy)
    const { token } = app.createSystem({ presets: [app.standard] })
    const part = (id, path) => app.h('p', { id, style: { color: token(path) } })
    app.render(
      app.h('div', { 'data-mode': 'dark' }, part('x', 'colors.red.fg'), part('y', 'colors.colorPalette.fg')),
    )
  })
  expect([await read(page, 'color'), await read(page, 'color', '#y')]).toEqual([
    'rgb(255, 168, 159)',
    'rgb(192, 194, 200)',
  ])
})

test.for([
  [
    'a variable carries a token to an inline style',
    box({ 'data-mode': 'dark', css: { '--ink': '{colors.red.fg}' }, style: { color: 'var(--ink)' } }),
    'color',
    'rgb(255, 168, 159)',
  ],
  [
    'data-selected counts when it is "false"',
    box({ 'data-selected': false, _selected: { order: 1 } }),
    'order',
    '1',
  ],
  [
    'and not when it is undefined',
    box({ 'data-selected': undefined, _selected: { order: 1 } }),
    'order',
    '0',
  ],
  [
    'the outer of two Boxes wins under asChild',
    ['Box', { asChild: true, p: 1 }, box({ p: 5 })],
    'padding',
    '4px',
  ],
  [
    "false leaves a recipe's truncate",
    box({ _recipe: { truncate: true }, truncate: false }),
    'text-overflow',
    'ellipsis',
  ],
  [
    'and undoes it under base',
    box({ _recipe: { truncate: true }, truncate: { base: false } }),
    'text-overflow',
    'clip',
  ],
])('as the docs say, %s', async ([, tree, property, value], { page }) => {
  await show(page, tree)
  expect(await read(page, property)).toBe(value)
})

test("Panda's sizes work on a theme that lacks them, and a theme's own win", async ({ page }) => {
  const style = {
    w: '1/2',
    h: 'screen',
    maxW: 'screen',
    minH: 'dvh',
    translateX: '-1/2',
    translate: 'auto',
    gridRow: '1/2',
  }
  await show(page, ['Box', { w: '200px' }, box(style)], { theme: {} })
  const rows = Object.entries({
    width: '100px',
    height: '600px',
    'max-width': '400px',
    'min-height': '600px',
    translate: '-50%',
    'grid-row': '1 / 2',
  }).map((row) => ['#x', ...row])
  expect(await readAll(page, rows)).toEqual(rows)
  await show(page, box(style), { theme: { sizes: { screen: 7, '1/2': 5, dvh: 0 } } })
  expect([await read(page, 'width'), await read(page, 'height')]).toEqual(['5px', '7px'])
})
