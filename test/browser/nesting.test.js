import { describe, expect, test } from 'vitest'
import { BLACK, BLUE, GREEN, RED, withBlankPage } from '../support/blankPage.js'
import { atWidths, box, read, show } from '../support/trees.js'

withBlankPage()

describe('with no preset', () => {
  const none = { presets: [] }

  test('states in a value come in their order, and follow those outside their breakpoint or mode', async ({
    page,
  }) => {
    const color = {
      _active: '#000',
      md: { _hover: '#008000' },
      _dark: { _hover: '#008000' },
      _hover: '#00f',
      base: '#f00',
    }
    await show(page, box({ color }), none)
    expect(await read(page, 'color')).toBe(RED)
    await page.hover('#x')
    expect(await atWidths(page, [400, 900, 400], 'color')).toEqual([BLUE, GREEN, BLUE])
    await page.evaluate(() => document.body.setAttribute('data-mode', 'dark'))
    expect(await read(page, 'color')).toBe(GREEN)
    await page.mouse.down()
    expect(await read(page, 'color')).toBe(BLACK)
  })

  test('an element name selects descendants, and `p` is padding unless it holds props', async ({ page }) => {
    const css = [
      { p: { md: 4, base: 1 } },
      { p: { p: { $dynamic: 2 } }, 'my-icon': { order: 3 }, path: { _first: { order: 4 } } },
    ]
    await show(page, box({ css }, ['p', {}], ['my-icon', {}], ['svg', {}, ['path', {}]]), none)
    const results = [
      read(page, 'padding'),
      read(page, 'padding', '#x p'),
      read(page, 'order', 'my-icon'),
      read(page, 'order', 'path'),
    ]
    expect(await Promise.all(results)).toEqual(['4px', '8px', '3', '4'])
  })

  test("keyframes in a style clash with no other style's, the theme's or the page's", async ({ page }) => {
    const animated = (id, order, animation = 'spin 1s paused') => [
      'Box',
      { id, animation, css: { '@keyframes spin': { 'from,to': { order } } } },
    ]
    const global = {
      '@keyframes spin': { 'from,to': { order: 9 } },
      '#d': {
        animationName: 'own',
        animationDuration: '1s',
        animationPlayState: 'paused',
        '@keyframes own': { 'from,to': { order: 4 } },
      },
    }
    await show(
      page,
      [
        'div',
        {},
        animated('a', 1),
        animated('b', 2),
        animated('c', 3, { $dynamic: 'spin 2s paused' }),
        ['p', { id: 'd' }],
        box({ animation: 'spin 1s -.5s linear paused' }),
        ['GlobalStyles', { styles: global }],
      ],
      none,
    )
    expect(await Promise.all([...'abcd'].map((id) => read(page, 'order', `#${id}`)))).toEqual([
      '1',
      '2',
      '3',
      '4',
    ])
    expect([await read(page, 'rotate', '#a'), await read(page, 'rotate')]).toEqual(['none', '180deg'])
  })

  test.for(['modes', 'all'])(
    'a theme with a light mode and no dark one has a dark base, with variables: %s',
    async (variables, { page }) => {
      const theme = { colors: { text: 'red', modes: { light: { text: 'blue' } } } }
      const colors = []
      for (const [mode, colorScheme] of [
        [undefined, 'light'],
        ['dark', 'light'],
        ['light', 'dark'],
        ['system', 'light'],
        ['system', 'dark'],
      ]) {
        await page.emulateMedia({ colorScheme })
        await show(page, ['div', { 'data-mode': mode }, box({ color: 'text' })], {
          ...none,
          theme,
          variables,
        })
        colors.push(await read(page, 'color'))
      }
      expect(colors).toEqual([RED, RED, BLUE, BLUE, RED])
    },
  )

  test('a named field on a list of breakpoints takes no slot in an array', async ({ page }) => {
    await page.evaluate(() => {
      const breakpoints = Object.assign(['800px', '1200px'], { phone: '500px', wide: '800px' })
      const { Box } = app.createComponents(app.createSystem({ theme: { breakpoints } }))
      app.render(app.h(Box, { id: 'x', order: [1, 2, 3], zIndex: { phone: 1, wide: 2 } }))
    })
    expect(await atWidths(page, [600, 900, 1300], 'order')).toEqual(['1', '2', '3'])
    expect(await atWidths(page, [400, 600, 900], 'z-index')).toEqual(['auto', '1', '2'])
  })
})
