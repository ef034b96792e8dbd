// Compares imported tokens with what their publishers' own tools make of them, by computed style.
import { readFileSync } from 'node:fs'
import { register } from '@tokens-studio/sd-transforms'
import { createSystem } from 'propweave'
import { fromDesignTokens } from 'propweave/theme'
import StyleDictionary from 'style-dictionary'
import { expect, test } from 'vitest'
import { withBlankPage } from '../support/blankPage.js'
import {
  homesIn,
  installed,
  loadGitLab,
  loadPrimer,
  loadSpectrum,
  loadUtrecht,
  tokensIn,
} from '../support/tokenSets.js'
import { dictionary3, studio } from './studioTokens.js'

withBlankPage()

const PROPERTY_OF_SCALE = {
  colors: 'color',
  shadows: 'box-shadow',
  borders: 'border',
  opacities: 'opacity',
  fonts: 'font-family',
  fontWeights: 'font-weight',
  lineHeights: 'line-height',
  durations: 'transition-duration',
  easings: 'transition-timing-function',
  borderStyles: 'border-style',
  zIndices: 'z-index',
  ...Object.fromEntries(
    ['space', 'sizes', 'radii', 'borderWidths', 'fontSizes', 'letterSpacings', 'breakpoints'].map((scale) => [
      scale,
      'margin',
    ]),
  ),
}

/** Computes both values of each case. Colours in any notation are compared as sRGB, to the nearest of 255 levels. */
function compute({ css, attributes, cases }) {
  document.body.innerHTML = `<style>${css}</style><main ${attributes}><p style="display:none"></p></main>`
  const probe = document.querySelector('p')
  const computed = (property, value) => {
    probe.style.cssText = `display:none;${property}:${value}`
    return probe.style.getPropertyValue(property)
      ? getComputedStyle(probe).getPropertyValue(property)
      : `invalid ${value}`
  }
  const inLevels = (color) =>
    computed('color', `color(from ${color} srgb r g b)`)
      .match(/-?[\d.]+(e-\d+)?/g)
      .map((share) => Math.round(255 * share))
  return cases.map(([, property, ...values]) =>
    values.map((value) => computed(property, value).replace(/(rgba?|color|(ok)?l(ab|ch))\(.*?\)/g, inLevels)),
  )
}

/** `published` has each token's path and the publisher's CSS for it. Returns how many were compared, and those that differ. */
async function compare(page, theme, published, { css = '', attributes = '', levels = 0 } = {}) {
  const system = createSystem({ theme })
  const homesOf = homesIn(theme)
  const cases = published.flatMap(([path, theirs, scale]) => {
    const home = homesOf(path).find((candidate) => !scale || scale.test(candidate))
    // A stroke's width may be published with no unit.
    const property = home?.includes('.stroke.width') ? 'stroke-width' : PROPERTY_OF_SCALE[home?.split('.')[0]]
    return property ? [[path, property, system.token(home), theirs]] : []
  })
  const variables = system.toCss({ '--all': cases.map(([, , ours]) => ours).join(' ') }, 'none')
  const results = await page.evaluate(compute, { css: css + variables, attributes, cases })
  const isClose = (ours, theirs) => {
    const [first, second] = [ours, theirs].map((text) => text.split(/(-?\d+(?:,-?\d+){2,3})/))
    const isNear = (part, other = '') =>
      part.split(',').length === other.split(',').length &&
      part.split(',').every((level, index) => Math.abs(level - other.split(',')[index]) <= levels)
    return (
      first.length === second.length &&
      first.every((part, index) => (index % 2 ? isNear(part, second[index]) : part === second[index]))
    )
  }
  const differences = results.flatMap(([ours, theirs], index) =>
    isClose(ours, theirs) && !ours.startsWith('invalid') ? [] : `${cases[index][0]}: ${ours}, not ${theirs}`,
  )
  return { compared: cases.length, differences }
}

const builtCss = (path) => readFileSync(installed(path), 'utf8')
const primerCss = (path) =>
  builtCss(`@primer/primitives/dist/css/${path}`).replace(/@import '(.*?)';/g, (_, inner) => primerCss(inner))

test.for(['light', 'dark'])(
  "Primer's colours, shadows and dimensions are those of its %s CSS",
  async (mode, { page }) => {
    const { documents, modes } = loadPrimer()
    const css = primerCss('primitives.css') + primerCss(`functional/themes/${mode}.css`)
    const shipped = new Set(css.match(/--[\w-]+(?=:)/g))
    const variableOf = (path) => `--${path.replace(/\.@$/, '').replaceAll('.', '-')}`
    // A token's name may have lost its first group, which then says its scale.
    const scaleOf = (path) =>
      ({
        borderWidth: /^borderW/,
        borderRadius: /^radii/,
        breakpoint: /^break/,
        space: /^space/,
        boxShadow: /^shadows/,
        shadow: /^shadows/,
        border: /^borders/,
        zIndex: /^zI/,
      })[path.split('.')[0]]
    const published = documents
      .flatMap((document) => tokensIn(document))
      // Typography ships as a `font` shorthand. Its parts are tokens too.
      .filter(([path]) => !path.includes('shorthand'))
      .flatMap(([path]) =>
        shipped.has(variableOf(path)) ? [[path, `var(${variableOf(path)})`, scaleOf(path)]] : [],
      )
    const options = {
      css,
      attributes: `data-mode="${mode}" data-color-mode="${mode}" data-${mode}-theme="${mode}"`,
    }

    const { compared, differences } = await compare(
      page,
      fromDesignTokens(documents, { modes }).theme,
      published,
      options,
    )
    expect(differences).toEqual([])
    expect(compared).toBeGreaterThan(1050)

    const withoutAlpha = JSON.parse(JSON.stringify(documents), (key, value) =>
      key === 'alpha' ? undefined : value,
    )
    expect(
      (await compare(page, fromDesignTokens(withoutAlpha, { modes }).theme, published, options)).differences
        .length,
    ).toBeGreaterThan(100)
  },
)

test.for([
  ['light', 'light', 'desktop'],
  ['dark', 'dark', 'desktop'],
  ['mobile', 'light', 'mobile'],
])("Spectrum's tokens in %s mode are those that it publishes", async ([mode, ...sets], { page }) => {
  const { documents, published } = loadSpectrum()
  const inSets = (token) =>
    token.sets ? inSets(token.sets[sets.find((set) => token.sets[set])]) : token.value
  const values = Object.entries(published)
    .map(([name, token]) => [name, inSets(token), /^(?!font[sW])/])
    // It publishes composites as objects, and leaves three aliases unresolved.
    .filter(([, value]) => typeof value !== 'object' && !`${value}`.startsWith('{'))
  const { compared, differences } = await compare(page, fromDesignTokens(documents).theme, values, {
    attributes: `data-mode="${mode}"`,
  })
  expect(differences).toEqual([])
  expect(compared).toBeGreaterThan(2200)
})

/** Each path that the CSS has a variable for, with the scale that its name tells of where several have that name. */
function shippedAs(paths, css, toVariable) {
  const shipped = new Set(css.match(/--[\w-]+(?=:)/g))
  const scales = {
    'border.radius': /^radii/,
    'font.size': /^fontSizes/,
    'font.weight': /^fontW/,
    'line-height': /^lineH/,
    opacity: /^opac/,
    shadow: /^shadows|^colors\.shadow/,
    zindex: /^zI/,
    'spacing-scale': /^space/,
    'letter-spacing': /^letter/,
    'font.family': /^fonts/,
  }
  return paths.flatMap((path) => {
    const [, scale] = Object.entries(scales).find(([start]) => path.startsWith(`${start}.`)) ?? []
    return shipped.has(toVariable(path)) ? [[path, `var(${toVariable(path)})`, scale]] : []
  })
}

test.for(['light', 'dark'])("GitLab's tokens are those of its %s CSS", async (mode, { page }) => {
  const { documents, paths } = loadGitLab()
  const css = builtCss(`@gitlab/ui/src/tokens/build/css/tokens${mode === 'dark' ? '.dark' : ''}.css`)
  const { theme } = fromDesignTokens(documents)
  const dashed = (path) => path.replaceAll('.', '-')
  const published = [
    ...shippedAs(paths, css, (path) => `--gl-${dashed(path)}`),
    // Its deprecated colours have no prefix.
    ...shippedAs(paths, css, (path) => `--${dashed(path)}`).map(([path, theirs]) => [
      `deprecated.${path}`,
      theirs,
    ]),
  ]
  const { compared, differences } = await compare(page, theme, published, {
    css,
    attributes: `data-mode="${mode}" class="gl-dark-scope"`,
  })
  expect(differences).toEqual([])
  expect(compared).toBeGreaterThan(1050)
})

test.for(['light', 'dark'])("Utrecht's tokens are those of its %s CSS", async (mode, { page }) => {
  const { documents, modes, paths } = loadUtrecht()
  const css = builtCss(`@utrecht/design-tokens/dist/${mode === 'dark' ? 'dark/' : ''}index.css`)
  const published = shippedAs(paths, css, (path) => `--${path.replaceAll('.', '-')}`)
  const attributes = `data-mode="${mode}" class="utrecht-theme utrecht-theme--color-scheme-dark"`
  const { compared, differences } = await compare(
    page,
    fromDesignTokens(documents, { modes }).theme,
    published,
    { css, attributes },
  )
  expect(differences).toEqual([])
  expect(compared).toBeGreaterThan(1150)
})

async function throughStyleDictionary(tokens, config, platform) {
  const dictionary = new StyleDictionary({
    tokens: structuredClone(tokens),
    log: { verbosity: 'silent' },
    platforms: { css: platform },
    ...config,
  })
  const { allTokens } = await dictionary.getPlatformTokens('css')
  return allTokens.map(({ path, value, $value }) => [path.join('.'), `${$value ?? value}`])
}

test.for(['value', '$value'])(
  'Tokens Studio tokens with %s are what sd-transforms makes of them',
  async (key, { page }) => {
    const toDtcg = (node) =>
      'value' in node
        ? { $type: node.type, $value: node.value, $extensions: node.$extensions }
        : Object.fromEntries(Object.entries(node).map(([name, child]) => [name, toDtcg(child)]))
    const tokens = key === 'value' ? studio : JSON.parse(JSON.stringify(toDtcg(studio)))
    await register(StyleDictionary)
    const published = await throughStyleDictionary(
      tokens,
      { preprocessors: ['tokens-studio'] },
      { transformGroup: 'tokens-studio' },
    )
    const { theme, skipped } = fromDesignTokens(tokens)
    // It rounds a modified colour to five digits, which can tip a channel to the next level.
    expect(await compare(page, theme, published, { levels: 1 })).toEqual({
      compared: published.length - 1,
      differences: [],
    })
    expect(skipped.map(({ path }) => path)).toEqual(['step.share'])
  },
)

test('Style Dictionary 3 tokens are what Style Dictionary makes of them', async ({ page }) => {
  // Version 4 goes by a token's type, where version 3 went by its first group.
  const typed = (node, type) =>
    'value' in node
      ? { ...node, type }
      : Object.fromEntries(Object.entries(node).map(([name, child]) => [name, typed(child, type)]))
  const tokens = {
    color: typed(dictionary3.color, 'color'),
    size: typed(dictionary3.size, 'dimension'),
    time: typed(dictionary3.time, 'time'),
  }
  const published = await throughStyleDictionary(tokens, {}, { transformGroup: 'css' })
  const { theme, skipped } = fromDesignTokens(dictionary3)
  expect([await compare(page, theme, published), skipped]).toEqual([{ compared: 9, differences: [] }, []])
})
