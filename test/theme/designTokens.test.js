import { createSystem } from 'propweave'
import { fromDesignTokens } from 'propweave/theme'
import { expect, test } from 'vitest'
import { deepFreeze } from '../support/deepFreeze.js'
import { exampleNames, leavesIn, loadExample, openProps, tokensIn } from '../support/tokenSets.js'

const px = (value) => ({ value, unit: 'px' })
const token = ($type, $value) => ({ $type, $value })
const shade = { color: '#000', offsetX: px(0), offsetY: '1px', blur: px(2), spread: px(0) }

test.each([
  ['color', '#05c', 'colors', '#05c'],
  ['color', { colorSpace: 'srgb', components: [1, 0, 0.2], alpha: 0.5 }, 'colors', 'rgb(255 0 51 / 0.5)'],
  ['color', { colorSpace: 'hsl', components: ['none', 0, 40] }, 'colors', 'hsl(none 0% 40%)'],
  ['color', { colorSpace: 'oklch', components: [0.7, 0.1, 200] }, 'colors', 'oklch(0.7 0.1 200)'],
  ['color', { colorSpace: 'display-p3', components: [1, 0, 0] }, 'colors', 'color(display-p3 1 0 0)'],
  ['color', { colorSpace: 'cmyk', components: [], hex: '#123456' }, 'colors', '#123456'],
  ['fontFamily', ['Noto Sans 2', 'serif'], 'fonts', '"Noto Sans 2", serif'],
  ['fontFamily', "'A B', serif", 'fonts', "'A B', serif"],
  ['fontWeight', 'semi-bold', 'fontWeights', '600'],
  ['fontWeight', 'extra-black', 'fontWeights', '950'],
  ['duration', { value: 0.2, unit: 's' }, 'durations', '0.2s'],
  ['cubicBezier', [0, 0.5, 1, 1], 'easings', 'cubic-bezier(0, 0.5, 1, 1)'],
  [
    'shadow',
    [shade, { ...shade, inset: true }],
    'shadows',
    '0px 1px 2px 0px #000, inset 0px 1px 2px 0px #000',
  ],
  ['border', { color: 'red', width: px(1), style: { dashArray: [] } }, 'borders', '1px dashed red'],
  [
    'transition',
    { duration: '1s', timingFunction: [0, 0, 1, 1] },
    'transitions',
    '1s cubic-bezier(0, 0, 1, 1) 0ms',
  ],
])('a %s of %j', (type, value, scale, css) => {
  expect(fromDesignTokens(deepFreeze({ a: token(type, value) }))).toEqual({
    theme: { [scale]: { a: css } },
    skipped: [],
  })
})

test('groups pass their type down, and aliases stay references', () => {
  const { theme, skipped } = fromDesignTokens(
    [
      {
        color: { $type: 'color', brand: { $root: { $value: 'red' }, dim: { $value: 'pink' } } },
        gap: { s: token('dimension', px(4)) },
      },
      {
        link: { $value: '{color.brand.$root}' },
        pointer: { $ref: '#/color/brand/dim/$value' },
        copy: { $extends: '{gap}', m: token('dimension', '{gap.s}') },
      },
      { part: token('dimension', { value: { $ref: '#/gap/s/$value/value' }, unit: 'rem' }) },
    ],
    { scales: { gap: 'space', copy: 'radii', part: 'sizes' } },
  )
  expect(skipped).toEqual([])
  expect(theme).toEqual({
    colors: {
      brand: { __default: 'red', dim: 'pink' },
      link: '{colors.brand}',
      pointer: '{colors.brand.dim}',
    },
    space: { s: '4px' },
    radii: { s: '4px', m: '{space.s}' },
    sizes: { part: '4rem' },
  })
})

test('typography feeds the font scales, with aliases to unplaced tokens written out', () => {
  const value = {
    fontFamily: 'serif',
    fontSize: '{size}',
    fontWeight: 700,
    lineHeight: 1.2,
    letterSpacing: px(0),
    textCase: 'upper',
  }
  const { theme, skipped } = fromDesignTokens({
    size: token('dimension', px(30)),
    typography: { title: token('typography', value) },
  })
  expect(theme).toEqual({
    fonts: { title: 'serif' },
    fontSizes: { title: '30px' },
    fontWeights: { title: '700' },
    lineHeights: { title: '1.2' },
    letterSpacings: { title: '0px' },
  })
  expect(skipped.map(({ path }) => path)).toEqual(['size', 'typography.title.textCase'])
})

test('a mode holds only what it changes, and reports its own faults', () => {
  const base = { $type: 'color', a: { $value: 'red' }, b: { $value: '{a}' }, c: { $value: 'tan' } }
  const { theme, skipped } = fromDesignTokens(base, {
    modes: { dark: { a: { $value: 'blue' }, c: { $value: '{nope}' } } },
  })
  expect(theme.modes).toEqual({ dark: { colors: { a: 'blue' } } })
  expect(skipped).toEqual([{ path: 'c', mode: 'dark', reason: expect.stringContaining('{nope}') }])
})

test.each([
  [token('color', '{nope}'), /no token/],
  [token('color', '{bad}'), /circular/],
  [token('shadow', { ...shade, color: '{bad}' }), /circular/],
  [token('color', 'red;}'), /unmatched/],
  [token('color', null), /not a valid color/],
  [token('color', { colorSpace: 'cmyk', components: [1, 1, 1] }), /colour space cmyk/],
  [token('dimension', { value: 1, unit: 'dp' }), /dp is no CSS unit/],
  [token('dimension', px(1)), /"scales"/],
  [token('gradient', []), /no CSS form/],
  [token('shadow', { color: 'red' }), /no offsetX/],
  [{ $type: 'color', value: undefined }, /neither a token/],
  [{ $type: 'color' }, /no \$value/],
  [{ $extends: '{bad}' }, /circular/],
  [{ $ref: 'other.json#/a' }, /does not point/],
])('%j is skipped with its reason', (bad, reason) => {
  const { theme, skipped } = fromDesignTokens({ bad, good: token('color', 'red') })
  expect(theme).toEqual({ colors: { good: 'red' } })
  expect(skipped).toEqual([{ path: expect.stringMatching(/^bad/), reason: expect.stringMatching(reason) }])
})

test('names that clash or are reserved are skipped', () => {
  const red = JSON.stringify(token('color', 'red'))
  const { skipped } = fromDesignTokens(
    JSON.parse(`{"a":${red},"color":{"a":${red},"modes":${red}},"__proto__":{"x":${red}}}`),
  )
  expect(skipped.map(({ path }) => path)).toEqual(['color.a', 'color.modes', '__proto__.x'])
  expect({}.x).toBeUndefined()
})

test('bad arguments throw', () => {
  expect(() => fromDesignTokens('{}')).toThrow(/parsed JSON/)
  expect(() => fromDesignTokens({}, { scales: { space: 'size.space' } })).toThrow(
    /scales\["space"\] must name a scale/,
  )
})

test.each([...exampleNames, 'open-props'])('no token of %s vanishes, and the theme loads', (name) => {
  const { documents, modes } = name === 'open-props' ? { documents: [openProps()] } : loadExample(name)
  const { theme, skipped } = fromDesignTokens(documents, { modes })
  expect(() => createSystem({ theme })).not.toThrow()

  const { modes: _, ...scales } = theme
  const names = new Set(Object.values(scales).flatMap((scale) => leavesIn(scale).map(([path]) => path)))
  const reported = new Set(skipped.map(({ path }) => path))
  const isKept = (path) => names.has(path) || names.has(path.replace(/^[^.]*\./, ''))
  const paths = documents.flatMap((document) => tokensIn(document).map(([path]) => path))
  expect(paths.length).toBeGreaterThan(20)
  expect(paths.filter((path) => !reported.has(path) && !isKept(path.replace(/^--|\.\$root$/g, '')))).toEqual(
    [],
  )
})
