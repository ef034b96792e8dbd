import { css as themeUiCss } from '@theme-ui/css'
import * as exported from '@theme-ui/presets'
import { createSystem } from 'propweave'
import { fromDesignTokens } from 'propweave/theme'
import { createElement } from 'react'
import { renderToStaticMarkup } from 'react-dom/server'
import { expect, test } from 'vitest'
import { withBlankPage } from '../support/blankPage.js'
import { exampleNames, leavesIn, loadExample, openProps, tokensIn } from '../support/tokenSets.js'

withBlankPage()

const PROP_OF_SCALE = {
  colors: 'color',
  space: 'marginTop',
  sizes: 'maxWidth',
  fonts: 'fontFamily',
  fontSizes: 'fontSize',
  fontWeights: 'fontWeight',
  lineHeights: 'lineHeight',
  letterSpacings: 'letterSpacing',
  borders: 'border',
  borderWidths: 'borderTopWidth',
  borderStyles: 'borderTopStyle',
  radii: 'borderRadius',
  shadows: 'boxShadow',
  zIndices: 'zIndex',
  opacities: 'opacity',
  transitions: 'transition',
}
const strictSystem = (theme, more) =>
  createSystem({
    theme,
    onInvalid({ message }) {
      throw new Error(message)
    },
    ...more,
  })

/** Computes each `[prop, token, inlineStyle]` through the library and through the style attribute. */
function computeBoth(page, system, cases, mode) {
  const sheet = system.createSheet()
  const elements = cases.flatMap(([prop, token, style]) =>
    [{ className: sheet.css({ [prop]: token }) }, { style }].map((props) =>
      createElement('p', { ...props, title: prop }),
    ),
  )
  const html = renderToStaticMarkup(createElement('main', { 'data-mode': mode }, ...elements))
  return page.evaluate((markup) => {
    document.body.innerHTML = `<style>p{border-style:solid}</style>${markup}`
    const values = [...document.querySelectorAll('p')].map((p) => getComputedStyle(p)[p.title])
    return [0, 1].map((side) => values.filter((_, index) => index % 2 === side))
  }, sheet.toStyleTag() + html)
}

const presets = { ...exported }
const themeNames = Object.keys(presets).filter(
  (name) => name !== 'default' && typeof presets[name] === 'object',
)

test('there are 14 Theme UI presets', () => expect(themeNames).toHaveLength(14))

test.for(themeNames)("each token of Theme UI's %s computes as it does there", async (name, { page }) => {
  const theme = presets[name]
  const { modes = {}, ...colors } = theme.colors
  for (const mode of [undefined, ...Object.keys(modes)]) {
    const flat = { ...theme, colors: { ...colors, ...modes[mode] } }
    const cases = Object.entries(PROP_OF_SCALE).flatMap(([scale, prop]) =>
      leavesIn(flat[scale])
        .filter(([, value]) => value != null)
        .map(([token]) => [prop, token, themeUiCss({ [prop]: token })(flat)]),
    )
    const [ours, theirs] = await computeBoth(page, strictSystem(theme), cases, mode)
    expect(cases.length).toBeGreaterThan(5)
    const label = (value, index) => `${cases[index][0]} ${cases[index][1]}: ${value}`
    expect(ours.map(label)).toEqual(theirs.map(label))
  }
})

test("Figma's design tokens compute to their stated values, light and dark", async ({ page }) => {
  const { documents, modes } = loadExample('figma-sds')
  const system = strictSystem(
    fromDesignTokens(documents, { modes, scales: { 'size.space': 'space', 'size.radius': 'radii' } }).theme,
  )
  for (const mode of ['light', 'dark']) {
    const source = new Map([...documents, ...(modes[mode] ?? [])].flatMap((document) => tokensIn(document)))
    const follow = (value) => (typeof value === 'string' ? follow(source.get(value.slice(1, -1))) : value)
    const cases = [...source].flatMap(([path, written]) => {
      const [, group, name] = /^(color|size\.space|size\.radius)\.(.*?)(\.\$root)?$/.exec(path) ?? []
      if (!group) return []
      const { hex, alpha, value, unit } = follow(written)
      if (group === 'color')
        return [
          [
            'color',
            name,
            {
              color: `rgba(${hex
                .slice(1, 7)
                .match(/../g)
                .map((byte) => Number.parseInt(byte, 16))},${alpha ?? 1})`,
            },
          ],
        ]
      const prop = group === 'size.space' ? 'marginTop' : 'borderRadius'
      return [[prop, name, { [prop]: value + unit }]]
    })
    const [ours, stated] = await computeBoth(page, system, cases, mode)
    expect(cases.length).toBeGreaterThan(200)
    expect(ours).toEqual(stated)
  }
  const look = async (mode) =>
    (
      await computeBoth(
        page,
        system,
        [
          ['color', 'background.default', {}],
          ['fontSize', 'titleHero', {}],
        ],
        mode,
      )
    )[0]
  expect([await look('light'), await look('dark')]).toEqual([
    ['rgb(255, 255, 255)', '72px'],
    ['rgb(30, 30, 30)', '72px'],
  ])
})

test("Open Props' tokens compute as its own variables do", async ({ page }) => {
  const document = openProps()
  const { theme } = fromDesignTokens(document, {
    scales: { size: 'space', radius: 'radii', layer: 'zIndices' },
  })
  await page.addStyleTag({
    content: `:root{${tokensIn(document)
      .map(([name, value]) => `${name}:${value};`)
      .join('')}}`,
  })
  const groups = [
    ['colors', 'color', ''],
    ['space', 'marginTop', 'size-'],
    ['radii', 'borderRadius', 'radius-'],
    ['zIndices', 'zIndex', 'layer-'],
    ['easings', 'animationTimingFunction', ''],
  ]
  const cases = groups.flatMap(([scale, prop, start]) =>
    leavesIn(theme[scale]).map(([token]) => [prop, token, { [prop]: `var(--${start}${token})` }]),
  )
  const [ours, theirs] = await computeBoth(page, strictSystem(theme), cases)
  expect(cases.length).toBeGreaterThan(400)
  expect(ours).toEqual(theirs)
})

test.for(exampleNames)('every value imported from %s is valid CSS', async (name, { page }) => {
  const { documents, modes } = loadExample(name)
  const { theme } = fromDesignTokens(documents, { modes })
  const system = strictSystem(theme, { variables: 'none' })
  const scales = Object.entries({
    ...PROP_OF_SCALE,
    durations: 'transitionDuration',
    easings: 'transitionTimingFunction',
  })
  const declarations = scales.flatMap(([scale, prop]) =>
    leavesIn(theme[scale]).map(([token]) => system.toCss({ [prop]: token }).slice(0, -1)),
  )
  expect(declarations.length).toBeGreaterThan(10)
  expect(
    await page.evaluate((all) => all.filter((declaration) => !CSS.supports(declaration)), declarations),
  ).toEqual([])
})
