import { describe, expect, test } from 'vitest'
import { BLACK, BLUE, GREEN, LINE, PRIMARY, RED, withBlankPage } from '../support/blankPage.js'
import { computed } from '../support/browser.js'

withBlankPage()

const show = (page, props) =>
  page.evaluate((given) => app.render(app.h(app.Box, { id: 'x', ...given }, 'text')), props)
const read = (page, property, pseudo) => computed(page, '#x', property, pseudo)

describe.each(['first', 'after its props in reverse'])('mounted %s', (order) => {
  test.for([
    [{ m: 4, mt: 1 }, { 'margin-top': '4px' }],
    [{ mt: 1, m: 4 }, { 'margin-top': '32px' }],
    [
      { m: 3, mx: 1 },
      { 'margin-left': '4px', 'margin-right': '4px', 'margin-top': '16px' },
    ],
    [
      { px: 3, pl: 0 },
      { 'padding-left': '0px', 'padding-right': '16px' },
    ],
    [{ borderLeft: '3px dotted', borderColor: 'primary' }, { 'border-left': `3px dotted ${PRIMARY}` }],
    [
      { borderTop: { base: 'none', md: '2px solid' }, borderColor: 'line' },
      { 'border-top': `2px solid ${LINE}` },
    ],
    [
      { ps: 4, pl: 1 },
      { 'padding-left': '4px', 'padding-right': '0px' },
    ],
    [
      { dir: 'rtl', ps: 4, pl: 1 },
      { 'padding-left': '4px', 'padding-right': '32px' },
    ],
    [{ p: { xl: 4, sm: 1, md: 2 } }, { padding: '32px' }],
    [
      { p: { md: 4 }, pt: 1 },
      { 'padding-top': '4px', 'padding-left': '32px' },
    ],
    [{ p: { md: 4 }, css: { p: 1 } }, { padding: '4px' }],
    [
      { css: [{ p: 1, color: 'red' }, false, [{ pt: 2 }]], pt: 4 },
      { 'padding-top': '8px', color: RED },
    ],
    [{ color: 'red', css: { color: 'not-a-colour' } }, { color: RED }],
  ])('%j', async ([props, expected], { page }) => {
    await page.setViewportSize({ width: 1920, height: 600 })
    if (order !== 'first') await show(page, Object.fromEntries(Object.entries(props).reverse()))
    await show(page, props)
    for (const [property, value] of Object.entries(expected))
      expect(await read(page, property), property).toBe(value)
  })
})

test.for([
  [{ '--ext': '5px', mt: '-ext' }, 'margin-top', '-5px'],
  [{ pos: 'relative', top: -2 }, 'top', '-8px'],
  [{ ml: '-gutter' }, 'margin-left', '-24px'],
  [{ p: 0.5 }, 'padding', '2px'],
  [{ w: '120' }, 'width', '120px'],
  [{ color: ' primary ' }, 'color', PRIMARY],
  [{ color: 'red;' }, 'color', RED],
  [{ color: 'gray' }, 'color', 'rgb(128, 128, 128)'],
  [{ color: 'link' }, 'color', PRIMARY],
  [{ color: 'primary/50' }, 'color', 'color(srgb 0 0.333333 0.8 / 0.5)'],
  [{ outline: '2px dashed {colors.primary}' }, 'outline-color', PRIMARY],
  [{ color: 'primary !important', style: { color: 'red' } }, 'color', PRIMARY],
  [{ '--ext': '5px', mt: '-ext!important', style: { marginTop: 1 } }, 'margin-top', '-5px'],
  [{ '--u': '//x', '--v': 1 }, '--u', '//x'],
  [{ '--rowCount': 3, '--rowcount': 0 }, '--rowCount', '3'],
  [{ WebkitLineClamp: 3 }, '-webkit-line-clamp', '3'],
  [{ bgImage: 'url(data:image/gif;base64,AAAA)' }, 'background-image', 'url("data:image/gif;base64,AAAA")'],
  [{ bgImage: 'url("data:,pic(1).png")' }, 'background-image', 'url("data:,pic(1).png")'],
  [{ bgImage: 'url(data:,<svg></svg>)' }, 'background-image', 'url("data:,<svg></svg>")'],
  [{ gridTemplateAreas: '\r\n "a b"\r\n "c d"\r\n' }, 'grid-template-areas', '"a b" "c d"'],
  [{ content: '";}"' }, 'content', '";}"'],
  [{ content: '"a !important"' }, 'content', '"a !important"'],
  [{ content: '"</StYlE><i>"' }, 'content', '"</StYlE><i>"'],
  [{ content: '' }, 'content', '""'],
  [{ css: { '&::-moz-range-thumb': { color: 'blue' }, '&': { color: 'red' } } }, 'color', RED],
  [{ title: 'a,&b', css: { '&[title="a,&b"]': { color: 'red' } } }, 'color', RED],
  [{ css: { ':first-child': { color: 'red' } } }, 'color', RED],
  [{ dir: 'rtl', _rtl: { color: 'red' }, _ltr: { color: 'blue' } }, 'color', RED],
])('%j computes %s as %s', async ([props, property, value], { page }) => {
  await show(page, props)
  expect(await read(page, property)).toBe(value)
  expect(await page.evaluate(() => app.messages)).toEqual([])
})

test('a responsive zero applies, and a null base writes nothing', async ({ page }) => {
  await show(page, { gap: { base: 3, md: 0 }, p: [null, 2] })
  expect([await read(page, 'gap'), await read(page, 'padding')]).toEqual(['16px', '0px'])
  await page.setViewportSize({ width: 800, height: 600 })
  expect([await read(page, 'gap'), await read(page, 'padding')]).toEqual(['0px', '8px'])
})

test('states apply in their fixed order', async ({ page }) => {
  const props = { _disabled: { color: 'green' }, _active: { color: 'red' }, _hover: { color: 'blue' } }
  await show(page, props)
  expect(await read(page, 'color')).toBe(BLACK)
  await page.hover('#x')
  expect(await read(page, 'color')).toBe(BLUE)
  await page.mouse.down()
  expect(await read(page, 'color')).toBe(RED)
  await show(page, { ...props, 'aria-disabled': true })
  expect(await read(page, 'color')).toBe(GREEN)
})

test('a later :active beats a :hover inside a media query', async ({ page }) => {
  await show(page, {
    css: { '@media (hover: hover)': { '&:hover': { color: 'blue' } }, '&:active': { color: 'red' } },
  })
  await page.hover('#x')
  expect(await read(page, 'color')).toBe(BLUE)
  await page.mouse.down()
  expect(await read(page, 'color')).toBe(RED)
})

test('print and motion conditions follow the media', async ({ page }) => {
  await show(page, {
    _print: { display: 'none' },
    display: 'flex',
    _motionReduce: { color: 'red' },
    _motionSafe: { color: 'blue' },
  })
  expect([await read(page, 'display'), await read(page, 'color')]).toEqual(['flex', BLUE])
  await page.emulateMedia({ media: 'print', reducedMotion: 'reduce' })
  expect([await read(page, 'display'), await read(page, 'color')]).toEqual(['none', RED])
})

test('own state beats group and peer state, and those beat modes', async ({ page }) => {
  await page.evaluate(() => {
    const { h, Box } = app
    const styles = {
      _hover: { color: 'red' },
      _groupHover: { color: 'blue' },
      _peerChecked: { color: 'green' },
      _dark: { color: 'line' },
    }
    app.render(
      h(
        'div',
        { 'data-mode': 'dark', className: 'group' },
        h('input', { type: 'checkbox', className: 'peer' }),
        h(Box, { id: 'x', ...styles }, 'text'),
      ),
    )
  })
  expect(await read(page, 'color')).toBe(LINE)
  await page.hover('input')
  expect(await read(page, 'color')).toBe(BLUE)
  await page.check('input')
  await page.mouse.move(0, 500)
  expect(await read(page, 'color')).toBe(GREEN)
  await page.hover('#x')
  expect(await read(page, 'color')).toBe(RED)
})

test('a state inside a pseudo-element is the state of its element', async ({ page }) => {
  await show(page, { _before: { content: '"a"', _hover: { color: 'red' } } })
  await page.hover('#x')
  expect([await read(page, 'color', '::before'), await read(page, 'color')]).toEqual([RED, BLACK])
})

test('named containers, @supports and @starting-style nest', async ({ page }) => {
  const result = await page.evaluate(() => {
    const { h, Box, read } = app
    const css = {
      transition: 'opacity 100s steps(1)',
      '@container card (min-width: 200px)': {
        '@supports (color: red)': { color: 'red', '@starting-style': { opacity: 0.25 } },
      },
    }
    const card = (id, w) => h(Box, { container: 'card / inline-size', w }, h(Box, { id, css }))
    app.render(h('div', null, card('wide', 300), card('slim', 100)))
    return ['#wide', '#slim'].map((id) => [read(id, 'color'), read(id, 'opacity')])
  })
  expect(result).toEqual([
    [RED, '0.25'],
    [BLACK, '1'],
  ])
})

test("a page's reset loses, and `layer` lets any page rule win", async ({ page }) => {
  await page.addStyleTag({ content: 'h2 { margin: 0 }' })
  await show(page, { as: 'h2', mb: 3 })
  expect(await read(page, 'margin-bottom')).toBe('16px')
  await page.evaluate(() => {
    const { Box } = app.createComponents(app.createSystem({ theme: app.theme, layer: 'ui' }))
    app.render(app.h(Box, { id: 'x', as: 'h2', mb: 3, color: 'primary' }))
  })
  expect([await read(page, 'margin-bottom'), await read(page, 'color')]).toEqual(['0px', PRIMARY])
})

test('a theme animation brings its keyframes along', async ({ page }) => {
  const frames = await page.evaluate(() => {
    const theme = {
      colors: { end: 'red' },
      keyframes: { glow: { from: { opacity: 0 }, to: { opacity: 1, color: 'end' } } },
    }
    const { Box } = app.createComponents(app.createSystem({ theme }))
    app.render(app.h(Box, { animation: 'glow 9s linear' }))
    return document.getAnimations()[0].effect.getKeyframes()
  })
  expect(frames).toMatchObject([{ opacity: '0' }, { opacity: '1', color: RED }])
})

test('dynamic values share one rule, and stay on their own element', async ({ page }) => {
  const result = await page.evaluate(() => {
    const { h, Box, dynamic, read } = app
    const countRules = () => document.querySelector('style').sheet.cssRules.length
    const tree = (x) =>
      h(
        Box,
        { id: 'x', h: dynamic(x), p: { base: dynamic(2), md: dynamic(4) } },
        h(Box, { id: 'in', h: dynamic(null) }),
        h(Box, { id: 'own', h: dynamic(7) }),
      )
    app.render(tree(5))
    const before = countRules()
    for (let x = 0; x <= 20_000; x++) app.render(tree(x))
    return [
      countRules() - before,
      read('#x', 'height'),
      read('#x', 'padding'),
      read('#in', 'height'),
      read('#own', 'height'),
    ]
  })
  expect(result).toEqual([0, '20000px', '8px', '0px', '7px'])
})

test('a dynamic value may be nested, important, or changed in place, and yields to a caller', async ({
  page,
}) => {
  const result = await page.evaluate(() => {
    const { h, Box, dynamic, read } = app
    const Inner = (props) => h(Box, { pt: dynamic(9), ...props })
    const css = { '&:first-child': { top: dynamic(5) }, left: dynamic('6px !important'), '&&': { left: 7 } }
    const look = (callerProps) => {
      app.render(h(Box, { as: Inner, id: 'x', css, ...callerProps }))
      return ['top', 'left', 'padding-top'].map((property) => read('#x', property))
    }
    const first = look()
    css['&:first-child'].top = dynamic(11)
    return [first, look({ p: dynamic(13) })]
  })
  expect(result).toEqual([
    ['5px', '6px', '9px'],
    ['11px', '6px', '13px'],
  ])
})
