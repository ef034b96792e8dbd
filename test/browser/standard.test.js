import { describe, expect, test } from 'vitest'
import { BLACK, BLUE, GREEN, RED, withBlankPage } from '../support/blankPage.js'
import { atWidths, box, read, show } from '../support/trees.js'

withBlankPage()

test.for([
  [{ fontSize: '30px', textStyle: { base: 'xs', md: '2xl' } }, 'font-size', '30px'],
  [{ textStyle: { base: 'xs', md: '2xl' } }, 'font-size', '24px'],
  [{ bg: '#f00', layerStyle: 'fill.solid' }, 'background-color', RED],
  [{ animationDuration: '3s', animationStyle: 'scale-fade-in' }, 'animation-duration', '3s'],
  [{ css: { _first: { fontSize: '30px', textStyle: 'xs' } } }, 'font-size', '30px'],
  [{ p: 7, w: 13 }, 'width', '52px'],
  [
    { ring: 2, ringColor: '#f00', ringOffset: 1 },
    'box-shadow',
    `rgb(255, 255, 255) 0px 0px 0px 1px, ${RED} 0px 0px 0px 3px`,
  ],
  [
    { bgRadial: 'circle', gradientFrom: '#f00', gradientTo: '#00f', gradientToPosition: '80%' },
    'background-image',
    `radial-gradient(circle, ${RED}, ${BLUE} 80%)`,
  ],
  [{ textGradient: 'to-r', gradientFrom: '#f00', gradientTo: '#00f' }, 'background-clip', 'text'],
  [{ transition: 'shadow' }, 'transition', 'box-shadow 0.15s cubic-bezier(0.4, 0, 0.2, 1)'],
  [{ truncate: { base: true, md: false } }, 'text-overflow', 'clip'],
  [{ srOnly: { base: true, md: false } }, 'position', 'static'],
  [{ srOnly: true, _first: { srOnly: false } }, 'position', 'static'],
  [{ p: 1, srOnly: false }, 'padding', '4px'],
  [{ hideFrom: 'md', sm: { display: 'flex' } }, 'display', 'none'],
  [{ dir: 'rtl', roundedStart: 'lg' }, 'border-radius', '0px 8px 8px 0px'],
])('%j', async ([props, property, value], { page }) => {
  await page.setViewportSize({ width: 900, height: 600 })
  await show(page, box(props))
  expect(await read(page, property)).toBe(value)
})

test("a child's effect takes no part from its parent's", async ({ page }) => {
  await show(page, ['Box', { filter: 'auto', blur: 'sm' }, box({ filter: 'auto', invert: 1 })], {
    prefix: 'my',
  })
  expect(await read(page, 'filter')).toBe('invert(1)')
})

test('ranges meet with no gap, and the narrower one wins in any written order', async ({ page }) => {
  const widths = [479, 480, 767, 768, 1023, 1024]
  for (const [props, expected] of [
    [{ lg: { order: 2 }, md: { order: 1 } }, '000112'],
    [{ smDown: { order: 2 }, lgDown: { order: 1 } }, '211110'],
    [{ mdOnly: { order: 2 }, smToLg: { order: 1 } }, '011220'],
    [{ order: { mdDown: 1, md: 2 } }, '111222'],
  ]) {
    await show(page, box(props))
    expect((await atWidths(page, widths, 'order')).join('')).toBe(expected)
  }
  await show(page, box({ hideBelow: 'sm', hideFrom: 'lg', display: 'flex' }))
  expect((await atWidths(page, widths, 'display')).join()).toBe('none,flex,flex,flex,flex,none')
})

test('a state in a breakpoint block follows the same state outside it', async ({ page }) => {
  await show(page, box({ md: { _hover: { order: 2 } }, _hover: { order: 1 } }))
  await page.hover('#x')
  expect(await atWidths(page, [400, 900], 'order')).toEqual(['1', '2'])
})

test.for([
  ['_open', { 'data-state': 'open' }],
  ['_open', { as: 'details', open: true }],
  ['_closed', { 'data-state': 'closed' }],
  ['_checked', { 'data-state': 'checked' }],
  ['_checked', { 'data-checked': '' }],
  ['_indeterminate', { 'aria-checked': 'mixed' }],
  ['_highlighted', { 'data-highlighted': '' }],
  ['_expanded', { 'aria-expanded': true }],
  ['_selected', { 'data-selected': '' }],
  ['_pressed', { 'aria-pressed': true }],
  ['_loading', { 'aria-busy': true }],
  ['_invalid', { 'data-invalid': '' }],
  ['_currentPage', { 'aria-current': 'page' }],
  ['_vertical', { 'data-orientation': 'vertical' }],
  ['_underValue', { 'data-state': 'under-value' }],
  ['_hover', { 'data-hover': '' }],
  ['_focusVisible', { 'data-focus-visible': '' }],
])('%s holds with %j, and not without', async ([condition, attributes], { page }) => {
  const style = { [condition]: { order: 1 } }
  await show(page, ['div', {}, box({ ...style, ...attributes }), box({ ...style, id: 'y' })])
  expect([await read(page, 'order'), await read(page, 'order', '#y')]).toEqual(['1', '0'])
})

test('_userInvalid waits for the user, a focus ring for focus, and _hover for an enabled element', async ({
  page,
}) => {
  const field = {
    as: 'input',
    id: 'x',
    type: 'email',
    required: true,
    _userInvalid: { order: 1 },
    focusRing: 'outside',
    focusRingColor: '#f00',
  }
  await show(page, [
    'div',
    {},
    ['Box', field],
    box({ as: 'button', id: 'y', disabled: true, _hover: { order: 1 } }),
  ])
  expect([await read(page, 'order'), await read(page, 'outline-style')]).toEqual(['0', 'none'])
  await page.locator('#x').pressSequentially('a')
  expect(await read(page, 'outline')).toBe(`${RED} solid 2px`)
  await page.keyboard.press('Tab')
  await page.hover('#y', { force: true })
  expect([await read(page, 'order'), await read(page, 'order', '#y')]).toEqual(['1', '0'])
})

test.for([
  [[], 'dark', true],
  [['light'], 'dark', true],
  [['dark'], 'light', false],
  [['dark', 'light'], 'light', true],
  [['light', 'dark'], 'light', false],
  [['system'], 'light', true],
  [['system'], 'dark', false],
])(
  'inside %j, with a %s device, _light is %s, and reset gives that colour scheme',
  async ([modes, colorScheme, isLight], { page }) => {
    await page.emulateMedia({ colorScheme })
    const styles = await page.evaluate(() => app.reset)
    const inner = box({ as: 'h1', _light: { order: 1 }, bg: 'light-dark(#f00,#00f)', mt: 1 }, [
      'GlobalStyles',
      { styles },
    ])
    await show(
      page,
      modes.reduceRight((child, mode) => ['div', { 'data-mode': mode }, child], inner),
    )
    expect([await read(page, 'order'), await read(page, 'background-color')]).toEqual(
      isLight ? ['1', RED] : ['0', BLUE],
    )
    expect([await read(page, 'margin'), await read(page, 'box-sizing')]).toEqual([
      '4px 0px 0px',
      'border-box',
    ])
  },
)

describe.each(['modes', 'all'])('with variables: %s, a palette', (variables) => {
  const extra = {
    colors: {
      brand: { __default: '#f00', solid: '#f00', deep: { text: { __default: '#00f' } } },
      flat: { solid: '#000' },
    },
    modes: { dark: { colors: { brand: { solid: '#008000' } } } },
  }
  const palette = (colorPalette, child, more) => ['Box', { colorPalette, ...more }, child]
  const mode = (name, child) => ['div', { 'data-mode': name }, child]
  const solid = box({ color: 'colorPalette.solid' })

  test.for([
    ['is inherited', palette('brand', solid), RED],
    ['gives way to a nearer one', palette('teal', palette('brand', solid)), RED],
    ['follows a mode outside it', mode('dark', palette('brand', solid)), GREEN],
    ['follows a mode on its own element', palette('brand', solid, { 'data-mode': 'dark' }), GREEN],
    ['follows a mode inside it', palette('teal', palette('brand', mode('dark', solid))), GREEN],
    ['follows the nearest mode', mode('dark', palette('brand', mode('dark', mode('light', solid)))), RED],
    ['with one value keeps it in every mode', palette('brand', palette('flat', mode('dark', solid))), BLACK],
    ['may be a group inside another', palette('brand.deep', box({ color: 'colorPalette.text' })), BLUE],
    ['has steps at any depth', palette('brand', box({ color: '{colors.colorPalette.deep.text}' })), BLUE],
    ['has a colour of its own name', palette('brand', box({ color: 'colorPalette' })), RED],
    ['may depend on a condition', palette({ base: 'flat', _first: 'brand' }, solid), RED],
    ['is gray until one is set', solid, 'rgb(42, 43, 48)'],
  ])('%s', async ([, tree, color], { page }) => {
    await show(page, tree, { extra, variables })
    expect(await read(page, 'color')).toBe(color)
  })
})
