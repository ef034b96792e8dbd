// Sends styles through the library that they were written for and through its preset, and compares computed styles.
import { createSystem as createChakra3, defaultConfig } from '@chakra-ui/react'
import * as chakra2System from '@chakra-ui/styled-system'
import { theme as chakra2Theme } from '@chakra-ui/theme'
import { serializeStyles } from '@emotion/serialize'
import { css as styledSystemCss } from '@styled-system/css'
import { css as themeUiCss } from '@theme-ui/css'
import { createSystem } from 'propweave'
import { chakra2, standard, styledSystem, themeUi } from 'propweave/presets'
import { extendTheme, fromChakraTheme } from 'propweave/theme'
import parsers from 'styled-system'
import * as stylis from 'stylis'
import { expect, test } from 'vitest'
import { withBlankPage } from '../support/blankPage.js'
import * as inputs from './peerInputs.js'

withBlankPage()

const toCss = (styles, selector) =>
  stylis.serialize(stylis.compile(`${selector}{${serializeStyles([styles]).styles}}`), stylis.stringify)

/** Puts each pair on the page, and lists the properties that differ between its two halves. */
function findDifferences(rules) {
  const inner = '<h3>a</h3><p>b</p>'
  const pairs = rules.map((_, index) =>
    ['theirs', 'ours'].map((side) => `<div><div class="${side}${index}">${inner}</div></div>`).join(''),
  )
  document.body.innerHTML = `<style>*{border:0 solid}body>div{width:400px;height:300px;position:relative}${rules.join('')}</style>${pairs.join('')}`
  const names = [...getComputedStyle(document.body)].filter((name) => !name.startsWith('--'))
  return rules.flatMap((_, index) =>
    ['', ' h3', ' p'].flatMap((part) => {
      const [theirs, ours] = ['theirs', 'ours'].map((side) =>
        getComputedStyle(document.querySelector(`.${side}${index}${part}`)),
      )
      const name = names.find(
        (property) => theirs.getPropertyValue(property) !== ours.getPropertyValue(property),
      )
      return name
        ? [[index, `${part} ${name}: ${theirs.getPropertyValue(name)}, not ${ours.getPropertyValue(name)}`]]
        : []
    }),
  )
}

/** `cases` are styles, each with the theme that it needs. `peer` gives the other library's style object. */
async function differences(page, cases, systemFor, peer, globalCss = '') {
  const rules = cases.map(([style, theme], index) => {
    const theirs = toCss(peer(style, theme), `.theirs${index}`)
    expect(theirs, JSON.stringify(style)).not.toBe('')
    return (index ? '' : globalCss) + theirs + systemFor(theme).toCss(style, `.ours${index}`)
  })
  const found = new Set()
  for (const width of [400, 700, 900, 1300]) {
    await page.setViewportSize({ width, height: 600 })
    for (const [index, text] of await page.evaluate(findDifferences, rules))
      found.add(JSON.stringify(cases[index][0]) + text)
  }
  return [...found]
}

const onInvalid = ({ message }) => expect.fail(message)
const withPresets =
  (presets) =>
  (theme = {}) =>
    createSystem({ presets, theme, onInvalid })

const everyParser = (style, theme) => {
  // A parser remembers the first breakpoints that it sees.
  const groups = [
    'space',
    'color',
    'layout',
    'typography',
    'grid',
    'border',
    'background',
    'shadow',
    'buttonStyle',
    'textStyle',
    'colorStyle',
  ]
  return parsers.compose(...groups.map((name) => parsers[name]))({ theme, ...style })
}

test("styled-system's style props", async ({ page }) => {
  expect(await differences(page, inputs.styleProps, withPresets([styledSystem]), everyParser)).toEqual([])
})

test("styled-system's css", async ({ page }) => {
  const peer = (style, theme) => styledSystemCss(style)(theme)
  expect(await differences(page, inputs.cssInBoth, withPresets([styledSystem]), peer)).toEqual([])
})

test("Theme UI's css", async ({ page }) => {
  const peer = (style, theme) => themeUiCss(style)(theme)
  expect(
    await differences(page, [...inputs.cssInBoth, ...inputs.themeUiOnly], withPresets([themeUi]), peer),
  ).toEqual([])
})

test('the comparison fails with no preset', async ({ page }) => {
  const bare = (theme = {}) => createSystem({ theme, onInvalid() {} })
  expect((await differences(page, inputs.styleProps, bare, everyParser)).length).toBeGreaterThan(15)
})

test("Chakra 3's utilities", async ({ page }) => {
  const chakra = createChakra3(defaultConfig)
  const system = withPresets([standard])(fromChakraTheme(defaultConfig.theme).theme)
  // Its global rule gives each part of a filter or a transform an empty value.
  const parts = { ...defaultConfig.globalCss['*'], fontFeatureSettings: null }
  const globalCss = toCss(chakra.getTokenCss(), '*') + toCss(chakra.css(parts), '[class^=theirs]')
  const cases = inputs.chakra3.map((style) => [style])
  expect(
    await differences(
      page,
      cases,
      () => system,
      (style) => chakra.css(style),
      globalCss,
    ),
  ).toEqual([])
})

test("Chakra 2's utilities", async ({ page }) => {
  const source = { ...chakra2Theme, ...inputs.chakra2Styles }
  await page.evaluate(() => document.documentElement.setAttribute('data-theme', 'light'))
  const theme = chakra2System.toCSSVar(source)
  const system = withPresets([standard, chakra2])(
    extendTheme(fromChakraTheme(source).theme, { notes: source.notes }),
  )
  const peer = ({ sx, ...style }) => chakra2System.css({ ...style, ...sx })(theme)
  const cases = inputs.chakra2.map((style) => [style])
  expect(await differences(page, cases, () => system, peer, toCss(theme.__cssVars, 'body'))).toEqual([])
})
