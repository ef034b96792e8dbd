import { describe, expect, test } from 'vitest'
import { BLUE, withBlankPage } from '../support/blankPage.js'
import { read, show } from '../support/trees.js'

withBlankPage()

describe.each([[[]], [['standard']]])('with the presets %j', (presets) => {
  test.for([
    [
      'Flex',
      { align: 'center', justify: 'end', wrap: true, inline: true },
      { 'align-items': 'center', 'justify-content': 'end', 'flex-wrap': 'wrap', display: 'inline-flex' },
    ],
    [
      'Flex',
      { alignItems: 'end', align: 'center', css: { direction: 'rtl' } },
      { 'align-items': 'end', direction: 'rtl' },
    ],
    ['Stack', { direction: { lg: 'row' } }, { 'flex-direction': 'column', gap: '8px' }],
    [
      'Stack',
      { direction: ['column', null, 'row'], spacing: { _first: 4 } },
      { 'flex-direction': 'row', gap: '16px', direction: 'ltr' },
    ],
    ['HStack', { gap: 1 }, { 'flex-direction': 'row', 'align-items': 'center', gap: '4px' }],
    ['VStack', { align: 'stretch' }, { 'flex-direction': 'column', 'align-items': 'stretch' }],
    ['Center', {}, { 'align-items': 'center', 'justify-content': 'center' }],
    ['Spacer', {}, { 'flex-grow': '1' }],
    [
      'Grid',
      { w: '300px', columns: { base: 1, md: 3 } },
      { 'grid-template-columns': '100px 100px 100px', 'column-count': 'auto' },
    ],
    ['Grid', { w: '300px', columns: { $dynamic: 2 } }, { 'grid-template-columns': '150px 150px' }],
    ['Grid', { w: '300px', templateColumns: { md: '1fr 2fr' } }, { 'grid-template-columns': '100px 200px' }],
    ['Grid', { w: '300px', minChildWidth: 120 }, { 'grid-template-columns': '300px 0px' }],
    [
      'SimpleGrid',
      { w: '310px', columns: { base: 1, md: 2 }, spacingX: '10px' },
      { 'grid-template-columns': '150px 150px' },
    ],
    ['SimpleGrid', { w: '300px', columns: 5, minChildWidth: '200px' }, { 'grid-template-columns': '300px' }],
    [
      'GridItem',
      { colSpan: { base: 1, md: 2 }, colStart: 3, rowSpan: 'auto', rowEnd: -1 },
      { 'grid-column': '3 / span 2', 'grid-row': 'auto / -1' },
    ],
    ['GridItem', { area: 'main' }, { 'grid-row-start': 'main' }],
    [
      'Wrap',
      { justify: 'center', spacingY: 4 },
      { 'flex-flow': 'row wrap', gap: '16px 8px', 'justify-content': 'center' },
    ],
    ['AspectRatio', { w: '400px' }, { height: '300px' }],
    ['AspectRatio', { w: '400px', ratio: { base: 1, md: 16 / 8 } }, { height: '200px' }],
    ['Span', { color: 'blue' }, { display: 'inline', color: BLUE }],
    ['VisuallyHidden', {}, { position: 'absolute', width: '1px', clip: 'rect(0px, 0px, 0px, 0px)' }],
    ['Container', { maxW: '500px' }, { 'padding-left': '24px', 'margin-left': '168px' }],
    ['Text', { align: 'end', size: 'sm' }, { 'text-align': 'end', 'font-size': '14px' }],
    ['Heading', { size: { md: 'xs' } }, { 'font-weight': '600', 'font-size': '12px' }],
  ])('%s %j', async ([name, props, expected], { page }) => {
    await page.setViewportSize({ width: 900, height: 600 })
    await show(page, [name, { id: 'x', ...props }, 'text'], { presets })
    for (const [property, value] of Object.entries(expected))
      expect(await read(page, property), property).toBe(value)
    expect(
      await page.$eval('#x', (element) => element.getAttributeNames().filter((key) => key !== 'style')),
    ).toEqual(['id', 'class'])
  })
})

test('styled builds on a layout component, whose props then beat the recipe', async ({ page }) => {
  const classes = await page.evaluate(() => {
    const Row = app.styled(app.createLayout(app.system).Stack, {
      base: { flexDirection: 'row', alignItems: 'end' },
      variants: { wrap: { loose: { gap: 4 } } },
    })
    app.render(
      app.h(
        app.Box,
        { as: 'div' },
        app.h(Row, { id: 'x', align: 'center', wrap: 'loose' }),
        app.h(app.Box, { as: Row, id: 'y', direction: 'column' }),
      ),
    )
    return document.getElementById('x').classList.length
  })
  const results = [
    read(page, 'flex-flow'),
    read(page, 'align-items'),
    read(page, 'gap'),
    read(page, 'flex-direction', '#y'),
  ]
  expect([classes, ...(await Promise.all(results))]).toEqual([1, 'row nowrap', 'center', '32px', 'column'])
})

test("Theme UI's components find their variants, and functions see colours that follow the mode", async ({
  page,
}) => {
  await page.evaluate(() => {
    const theme = {
      colors: { text: 'red', modes: { dark: { text: 'blue' } } },
      text: { heading: { order: 1 }, title: { order: 2, top: 1, left: 1, right: 1 } },
    }
    const { Heading, Text } = app.createLayout(app.createSystem({ presets: [app.themeUi], theme }))
    const sx = { left: 2, right: 2, color: (given) => given.colors.text }
    app.render(
      app.h(
        Heading,
        { id: 'x', 'data-mode': 'dark' },
        app.h(Text, { id: 'y', right: 3, sx, variant: 'title' }),
      ),
    )
  })
  const results = [
    read(page, 'order'),
    ...['order', 'inset', 'color', 'display'].map((name) => read(page, name, '#y')),
  ]
  expect(await Promise.all(results)).toEqual(['1', '2', '4px 16px auto 8px', BLUE, 'inline'])
})

test("AspectRatio's child fills it, and keeps its own styles", async ({ page }) => {
  await show(page, [
    'AspectRatio',
    { w: '160px', ratio: 'wide' },
    ['Box', { as: 'img', id: 'x', objectFit: 'contain' }],
  ])
  expect(await Promise.all(['width', 'height', 'object-fit'].map((name) => read(page, name)))).toEqual([
    '160px',
    '90px',
    'contain',
  ])
})

test.for([
  [{}, '1px 0px 0px', 'solid', 'rgb(217, 219, 222)', null],
  [{ orientation: 'vertical', size: 'md', color: 'blue' }, '0px 0px 0px 2px', 'solid', BLUE, 'vertical'],
  [
    { orientation: { $dynamic: 'vertical' }, thickness: 5, variant: 'dotted', borderColor: 'blue' },
    '0px 0px 0px 5px',
    'dotted',
    BLUE,
    'vertical',
  ],
  [
    { as: 'hr', orientation: { base: 'vertical', sm: 'horizontal' }, color: 'blue' },
    '0px 0px 0px 1px',
    'solid',
    BLUE,
    null,
  ],
])('Separator %j', async ([props, ...expected], { page }) => {
  await show(page, ['HStack', {}, ['Separator', { id: 'x', ...props }]])
  const line = await Promise.all(
    ['border-width', 'border-style', 'border-color'].map((name) => read(page, name)),
  )
  const separator = page.getByRole('separator')
  expect([...line, await separator.getAttribute('aria-orientation')]).toEqual(expected)
  expect((await separator.boundingBox()).height).toBe(props.orientation ? 16 : 1)
})

test('styled has a Box for each tag, and takes a recipe function', async ({ page }) => {
  const isSame = await page.evaluate(() => {
    const { h, styled, system } = app
    const recipe = system.recipe({ name: 'Tag', base: { p: 1 }, variants: { wide: { true: { px: 4 } } } })
    const Tag = styled(styled.b, recipe)
    app.render(
      h(
        styled.nav,
        { p: 3 },
        h(Tag, { wide: true }),
        h('svg', null, h(styled.circle, { r: 2, fill: 'blue' })),
      ),
    )
    const [first, second] = [styled.nav, styled.nav]
    return first === second
  })
  const seen = [
    read(page, 'padding', 'nav'),
    read(page, 'padding', 'b[class*=Tag]:not([wide])'),
    read(page, 'fill', 'circle[r="2"]'),
  ]
  expect([isSame, ...(await Promise.all(seen))]).toEqual([true, '16px', '4px 32px', BLUE])
})
