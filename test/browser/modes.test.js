import { expect, test } from 'vitest'
import { BLACK, BLUE, DARK_PRIMARY, GREEN, PRIMARY, RED, withBlankPage } from '../support/blankPage.js'
import { computed } from '../support/browser.js'

withBlankPage()

const nested = (page, modes, props) =>
  page.evaluate(
    ([list, own]) =>
      app.render(
        list.reduceRight(
          (inner, mode) => app.h('div', { 'data-mode': mode }, inner),
          app.h(app.Box, { id: 'x', ...own }, 'text'),
        ),
      ),
    [modes, props],
  )

test.for([
  [[], 'light', false],
  [[], 'dark', false],
  [['dark'], 'light', true],
  [['dark', 'light'], 'dark', false],
  [['light', 'dark'], 'light', true],
  [['dark', 'light', 'dark'], 'light', true],
  [['dark', 'sepia'], 'light', false],
  [['system'], 'dark', true],
  [['system'], 'light', false],
  [['dark', 'system'], 'light', false],
  [['system', 'light'], 'dark', false],
])('inside %j, with a %s OS, dark is %s', async ([modes, colorScheme, isDark], { page }) => {
  await page.emulateMedia({ colorScheme })
  const props = { color: 'link', _dark: { bg: 'red' }, bg: 'blue' }
  const expected = isDark ? [DARK_PRIMARY, RED] : [PRIMARY, BLUE]
  const look = async () => [
    await computed(page, '#x', 'color'),
    await computed(page, '#x', 'background-color'),
  ]
  await nested(page, modes, props)
  expect(await look()).toEqual(expected)
  await nested(page, modes.slice(0, -1), { ...props, 'data-mode': modes.at(-1) })
  expect(await look(), 'with the last mode on the element itself').toEqual(expected)
})

test('a hover inside _dark beats the plain hover', async ({ page }) => {
  await nested(page, ['dark'], {
    _dark: { _hover: { color: 'red' } },
    _hover: { color: 'blue' },
    _active: { color: 'green' },
  })
  await page.hover('#x')
  expect(await computed(page, '#x', 'color')).toBe(RED)
  await page.mouse.down()
  expect(await computed(page, '#x', 'color')).toBe(GREEN)
})

test('switching the mode renders only the components that read it', async ({ page }) => {
  const result = await page.evaluate(() => {
    let renders = 0
    let state
    const Card = () => ++renders && app.h(app.Box, { id: 'x', color: 'primary' })
    const Switch = () => {
      state = app.useMode()
    }
    app.render(app.h('div', null, app.h(Card), app.h(Switch)))
    // This page has no origin, so its storage throws.
    app.ReactDOM.flushSync(() => state.setMode('dark'))
    return [renders, state.mode, app.read('#x', 'color')]
  })
  expect(result).toEqual([1, 'dark', DARK_PRIMARY])
})

test('a brand applies to its subtree, through references and modes', async ({ page }) => {
  const colors = await page.evaluate(() => {
    const { h } = app
    const system = app.createSystem({ theme: app.theme, variables: 'all' })
    const { Box } = app.createComponents(system)
    const style = app.brandStyle(system, {
      colors: { primary: 'red' },
      space: { 2: 9 },
      modes: { dark: { colors: { primary: 'green' } } },
    })
    const probe = () => h(Box, { as: 'p', color: 'link', p: 2 })
    const inMode = (mode, child) => h('div', { 'data-mode': mode }, child)
    const branded = (child) => h('div', { style }, child)
    app.render(
      h(
        'div',
        null,
        probe(),
        branded(probe()),
        branded(inMode('dark', probe())),
        inMode('dark', branded(probe())),
        inMode('dark', branded(inMode('light', probe()))),
      ),
    )
    return [...document.querySelectorAll('p')].map((p) => `${app.read(p, 'color')} ${app.read(p, 'padding')}`)
  })
  expect(colors).toEqual([`${PRIMARY} 8px`, `${RED} 9px`, `${GREEN} 9px`, `${GREEN} 9px`, `${RED} 9px`])
})

test('a token that only a mode has is unset outside it', async ({ page }) => {
  const colors = await page.evaluate(() => {
    const { Box } = app.createComponents(
      app.createSystem({ theme: { modes: { dark: { colors: { glow: 'red' } } } } }),
    )
    app.render(
      app.h(
        'div',
        null,
        app.h(Box, { id: 'a', color: 'glow' }),
        app.h(Box, { id: 'b', color: 'glow', 'data-mode': 'dark' }),
      ),
    )
    return [app.read('#a', 'color'), app.read('#b', 'color')]
  })
  expect(colors).toEqual([BLACK, RED])
})
