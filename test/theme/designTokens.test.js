import { createSystem } from 'propweave'
import { standard } from 'propweave/presets'
import { fromDesignTokens } from 'propweave/theme'
import { expect, test } from 'vitest'
import { deepFreeze } from '../support/deepFreeze.js'
import { tokenBombs } from '../support/tokenBombs.js'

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
  ['fontFamily', ["Bob's Font", 'Sans (Beta)'], 'fonts', `"Bob's Font", "Sans (Beta)"`],
  ['fontFamily', "Bob's Font, serif", 'fonts', `"Bob's Font", serif`],
  ['color', 'rgba(#f008, 30%)', 'colors', 'rgb(255 0 0 / 0.3)'],
  ['color', 'rgba(var(--channels), 0.3)', 'colors', 'rgba(var(--channels), 0.3)'],
  [' Color', 'CanvasText', 'colors', 'CanvasText'],
  [
    'color',
    'linear-gradient(rgba(rgba(#fff, 0.1), 0.5), rgba(0, 0, 0, 0.5))',
    'colors',
    'linear-gradient(rgb(255 255 255 / 0.5), rgba(0, 0, 0, 0.5))',
  ],
  ['shadow', '0 0 2px rgba(tan, .5)', 'shadows', '0 0 2px color(from tan srgb r g b / 0.5)'],
  ['spacing', '2 + 3 * 4', 'space', '14px'],
  ['spacing', '(2px + 3) * -4 ^ 2 / 8', 'space', '-10px'],
  ['spacing', '4 -2 1-3 auto', 'space', '4px -2px -2px auto'],
  ['spacing', '1rem + 2 * 2px', 'space', 'calc(1rem + 4px)'],
  ['spacing', '(1rem - 2px) / 2', 'space', 'calc(calc(1rem - 2px) / 2)'],
  ['spacing', 'min(2 * 8px, 5vw) clamp(1px, 2vw, 3px)', 'space', 'min(16px,5vw) clamp(1px, 2vw, 3px)'],
  ['borderRadius', '30% 70% / 5px 8', 'radii', '30% 70% / 5px 8px'],
  ['borderRadius', '50% / 20%', 'radii', '50% / 20%'],
  [undefined, '1px solid red', 'borders', '1px solid red'],
  ['dimension', '-2px', 'space', '-2px'],
  ['fontSizes', 'roundTo(16 * 1.25^3, 1)', 'fontSizes', '31.3px'],
  ['lineHeights', '140%', 'lineHeights', '1.4'],
  ['lineHeights', '24', 'lineHeights', '24px'],
  ['lineHeights', 'AUTO', 'lineHeights', 'normal'],
  ['letterSpacing', '-5%', 'letterSpacings', '-0.05em'],
  ['shadow', '0 2 4px #000', 'shadows', '0 2px 4px #000'],
  ['color', 'oklch(#f00 / 0.5)', 'colors', 'rgb(255 0 0 / 0.5)'],
  ['color', 'rgb(oklch(0.5 0.1 20) / 50%)', 'colors', 'color(from oklch(0.5 0.1 20) srgb r g b / 0.5)'],
  ['color', 'hsl(teal)', 'colors', 'teal'],
  ['color', 'hsl(from red h s calc(l / 2))', 'colors', 'hsl(from red h s calc(l / 2))'],
  [
    'fontFamily',
    'Exo 2, Noto Sans, "A, B", 3D, sans-serif',
    'fonts',
    '"Exo 2", Noto Sans, "A, B", "3D", sans-serif',
  ],
  ['opacity', 40, 'opacities', '0.4'],
  ['opacity', '100', 'opacities', '1'],
  [undefined, 'solid', 'borderStyles', 'solid'],
  [undefined, 'ease-out', 'easings', 'ease-out'],
  [undefined, 'transparent', 'colors', 'transparent'],
  ['zIndex', 10, 'zIndices', '10'],
  ['brandColour', '#05c', 'colors', '#05c'],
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

test('typography feeds the font scales and a text style', () => {
  const value = {
    fontFamily: 'serif',
    fontSize: '{big}',
    fontWeight: 'Bold Italic',
    lineHeight: 1.2,
    letterSpacing: px(0),
    textCase: 'upper',
    paragraphSpacing: 8,
  }
  const { theme, skipped } = fromDesignTokens({
    big: token('dimension', px(30)),
    typography: { title: token('typography', value) },
  })
  const { textStyles, ...scales } = theme
  expect(scales).toEqual({
    sizes: { big: '30px' },
    fonts: { title: 'serif' },
    fontSizes: { title: '{sizes.big}' },
    fontWeights: { title: '700' },
    lineHeights: { title: '1.2' },
    letterSpacings: { title: '0px' },
  })
  expect(createSystem({ presets: [standard], theme }).toCss({ textStyle: 'title' })).toBe(
    'font-family:serif;font-size:30px;font-weight:700;line-height:1.2;letter-spacing:0px;text-transform:uppercase;font-style:Italic;',
  )
  expect(skipped.map(({ path }) => path)).toEqual(['typography.title.paragraphSpacing'])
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
  [token('color', 'red;}'), /not a valid color/],
  [token('color', 'rgb(0);a(b)'), /break out/],
  [token('color', 'good'), /not a valid color/],
  [token('color', 'none'), /"none" is not a valid color/],
  [token('color', 'rgb(1, 2)'), /"rgb\(1, 2\)" is not valid CSS for color/],
  [token('fontWeight', '400px'), /400px is not a plain number/],
  [token('opacity', 140), /"140" is not an opacity/],
  [token('borderRadius', '-2px'), /"-2px" is not valid CSS for border-radius/],
  [token('sizing', 'calc(4px + 2)'), /"calc\(4px \+ 2\)" is not valid CSS for width/],
  [token('shadow', { ...shade, blur: '-1px' }), /not valid CSS for box-shadow/],
  [token('cubicBezier', [2, 0, 0, 1]), /not valid CSS for transition-timing-function/],
  [token('strokeStyle', 'wavy'), /"wavy" is not valid CSS for border-style/],
  [token('color', null), /not a valid color/],
  [token('color', { colorSpace: 'cmyk', components: [1, 1, 1] }), /colour space cmyk/],
  [token('dimension', { value: 1, unit: 'dp' }), /dp is no CSS unit/],
  [token('dimension', '2dp'), /dp is no CSS unit/],
  [token('number', 1), /"scales"/],
  [token('gradient', []), /not a valid gradient/],
  [token('composition', { fill: 'red' }), /no CSS form/],
  [token('fontWeight', 'Bold Italic'), /two tokens/],
  [token('dimension', '4 / 0'), /not a finite number/],
  [token('dimension', '4 *'), /ends too soon/],
  [token('dimension', '2px * 3rem'), /two units/],
  [token('dimension', '{good} * 2'), /"red" is not a number/],
  [token('dimension', 'process.exit(1)'), /"process" is not a number/],
  [token('dimension', 'constructor(1)'), /constructor is not known/],
  [token('dimension', `${'('.repeat(5000)}1${')'.repeat(5000)}`), /nests too deeply/],
  [{ ...token('color', 'red'), mix: { color: 'blue', weight: 0.5 } }, /"mix" changes the value/],
  [{ value: 'red', type: 'color', modify: [{ type: 'darken' }] }, /"modify" changes the value/],
  [{ ...token('color', 'red'), $extensions: { 'com.example': { lighten: 0.1 } } }, /"lighten" changes/],
  [
    { ...token('color', 'red'), $extensions: { 'studio.tokens': { modify: { type: 'spin' } } } },
    /unknown type "spin"/,
  ],
  [{ ...token('dimension', '1px'), alpha: 0.5 }, /is no colour/],
  [token('shadow', { ...shade, opacity: 0.5 }), /"opacity" changes/],
  [token('shadow', { ...shade, blendMode: 'MULTIPLY' }), /no blend modes/],
  [token('shadow', { color: 'red' }), /no offsetX/],
  [{ $type: 'color', value: undefined }, /neither a token/],
  [{ $type: 'color' }, /no \$value/],
  [{ $extends: '{bad}' }, /circular/],
  [{ $ref: 'other.json#/a' }, /does not point/],
])('bad token %# is skipped with its reason', (bad, reason) => {
  const { theme, skipped } = fromDesignTokens({ bad, good: token('color', 'red') })
  expect(theme).toEqual({ colors: { good: 'red' } })
  expect(skipped).toEqual([{ path: expect.stringMatching(/^bad/), reason: expect.stringMatching(reason) }])
})

test('a name that is taken or reserved gives way to the whole path, or is skipped', () => {
  const red = JSON.stringify(token('color', 'red'))
  const { theme, skipped } = fromDesignTokens(
    JSON.parse(`{"a":${red},"color":{"a":${red},"modes":${red}},"__proto__":{"x":${red}}}`),
  )
  expect(theme).toEqual({ colors: { a: 'red', color: { a: 'red', modes: 'red' } } })
  expect(skipped.map(({ path }) => path)).toEqual(['__proto__.x'])
  expect({}.x).toBeUndefined()
})

test("a guessed place never takes a typed token's name", () => {
  const { theme } = fromDesignTokens({
    fontSize: { body: token('dimension', '1px') },
    body: token('typography', { fontSize: '2px' }),
  })
  expect(theme.fontSizes).toEqual({ body: '2px', fontSize: { body: '1px' } })
})

test.each([
  ['spacing.sm', 'dimension', 'space.sm'],
  ['radius.sm', 'dimension', 'radii.sm'],
  ['font-size.sm', 'dimension', 'fontSizes.sm'],
  ['size.font.sm', 'dimension', 'fontSizes.sm'],
  ['text.body.size', 'dimension', 'fontSizes.text.body.size'],
  ['border.width.thin', 'dimension', 'borderWidths.thin'],
  ['card.paddingInline', 'dimension', 'space.card.paddingInline'],
  ['breakpoint.md', 'dimension', 'breakpoints.md'],
  ['quote.border-inline-start-width', 'dimension', 'borderWidths.quote.border-inline-start-width'],
  ['page-body.max-inline-size', 'dimension', 'sizes.page-body.max-inline-size'],
  ['card.border.top.width', 'dimension', 'borderWidths.card.border.top.width'],
  ['card.border.thin.width', 'dimension', 'borderWidths.card.border.thin.width'],
  ['card-gap.minHeight', 'dimension', 'sizes.card-gap.minHeight'],
  ['text.codeBlock.size', 'dimension', 'fontSizes.text.codeBlock.size'],
  ['card.padding', 'semantic', 'space.card.padding'],
  ['logo', 'dimension', 'sizes.logo'],
  ['logo', 'borderRadius', 'radii.logo'],
  ['spacing.sm', 'number', 'space.sm'],
])('%s, a %s, goes to %s', (path, type, home) => {
  const document = path.split('.').reduceRight((inner, name) => ({ [name]: inner }), token(type, 8))
  expect(createSystem({ theme: fromDesignTokens(document).theme }).token(home)).toBe('8px')
})

test("an alias does not pick up the unit of its target's scale", () => {
  const { theme } = fromDesignTokens(
    {
      n: { a: token('number', 400) },
      weight: token('fontWeight', '{n.a}'),
      wide: token('dimension', '{n.a}'),
    },
    { scales: { n: 'sizes' } },
  )
  expect(theme).toEqual({ sizes: { a: '400', wide: '{sizes.a}' }, fontWeights: { weight: '400' } })
})

test('`scales` places a token with no type, whatever its value looks like', () => {
  const { theme } = fromDesignTokens(
    { t: { a: { $value: '0.2s ease-in' }, b: { $value: 'top 1s' } } },
    { scales: { t: 'transitions' } },
  )
  expect(theme).toEqual({ transitions: { a: '0.2s ease-in', b: 'top 1s' } })
})

test('what is worked out from an alias follows it into a mode', () => {
  const base = {
    s: { a: token('spacing', '4'), b: token('spacing', '{s.a} * 2'), both: token('spacing', '{s.a} {s.b}') },
    k: token('color', '#000'),
    veil: token('color', 'rgba({k}, 0.3)'),
  }
  expect(
    fromDesignTokens(base, { modes: { dark: { s: { a: { $value: '1rem' } }, k: { $value: '#fff' } } } })
      .theme,
  ).toEqual({
    space: { s: { a: '4px', b: '8px', both: '{space.s.a} {space.s.b}' } },
    colors: { k: '#000', veil: 'rgb(0 0 0 / 0.3)' },
    modes: {
      dark: { space: { s: { a: '1rem', b: '2rem' } }, colors: { k: '#fff', veil: 'rgb(255 255 255 / 0.3)' } },
    },
  })
})

test('an alias inside a longer word is written out, since a mode would make it a variable', () => {
  const { theme } = fromDesignTokens({
    a: token('spacing', '4px'),
    b: token('spacing', '-{a}'),
    c: token('spacing', 'calc({a} * 2)'),
  })
  expect(theme.space).toEqual({ a: '4px', b: '-4px', c: 'calc({space.a} * 2)' })
})

test('pointers reach numbers, groups and inherited content', () => {
  const { theme, skipped } = fromDesignTokens(
    {
      n: { half: token('number', 0.5), long: token('number', 300) },
      tint: token('color', {
        colorSpace: 'srgb',
        components: [{ $ref: '#/n/half/$value' }, 0, 1],
        alpha: { $ref: '#/n/half' },
      }),
      slow: token('duration', { value: { $ref: '#/n/long/$value' }, unit: 'ms' }),
      base: { $type: 'color', inner: { a: { $value: { colorSpace: 'srgb', components: [0, 1, 0] } } } },
      byRef: { $ref: '#/base', b: { $value: 'blue' } },
      byExtends: { $extends: '{base}' },
      second: { $type: 'color', $extends: '{byExtends.inner}' },
      link: { $value: '{second.a}' },
      green: token('opacity', { $ref: '#/byRef/inner/a/$value/components/1' }),
      again: token('opacity', { $ref: '#/link/$value/components/1' }),
    },
    { scales: { n: 'lineHeights' } },
  )
  const lime = { a: 'rgb(0 255 0)' }
  expect(skipped).toEqual([])
  expect(theme).toMatchObject({
    colors: {
      tint: 'rgb(127.5 0 255 / 0.5)',
      byRef: { inner: lime, b: 'blue' },
      byExtends: { inner: lime },
      second: lime,
    },
    durations: { slow: '300ms' },
    opacities: { green: '1', again: '1' },
  })
})

test('groups that inherit each other twice over are refused, and so are objects that are shared twice over', () => {
  expect(() => fromDesignTokens(JSON.parse(tokenBombs['$extends that doubles']))).toThrow(
    /^propweave: t\d+\S* is over the import's budget/,
  )
  const shared = Array.from({ length: 30 }).reduce((inner) => ({ a: inner, b: inner }), token('color', 'red'))
  expect(() => fromDesignTokens(shared)).toThrow("document 1 is over the import's budget")
})

test('a large set with many modes, and groups that extend it, are within the budget', () => {
  const numbered = (length, make) =>
    Object.fromEntries(Array.from({ length }, (_, index) => [`t${index}`, make(index)]))
  const core = numbered(1000, (index) => token('color', `rgb(0 0 ${index / 4})`))
  const brands = numbered(30, () => ({ $extends: '{core}' }))
  expect(Object.keys(fromDesignTokens({ core, ...brands }).theme.colors.t29)).toHaveLength(1000)
  const modes = numbered(100, () => ({ core: { t0: token('color', 'red') } }))
  expect(Object.keys(fromDesignTokens({ core }, { modes }).theme.modes)).toHaveLength(100)
})

test('each document keeps the type that it gave a group', () => {
  const documents = [
    { brand: { $type: 'color', ink: { $value: 'red' } } },
    { brand: { $type: 'duration', quick: { $value: 90 } } },
  ]
  expect(fromDesignTokens(documents)).toEqual({
    theme: { colors: { brand: { ink: 'red' } }, durations: { brand: { quick: '90ms' } } },
    skipped: [],
  })
})

test('a gradient keeps its stops, and may use another', () => {
  const stops = [
    { color: '{ink}', position: 0.25 },
    { color: 'blue', position: 7 },
  ]
  const { theme } = fromDesignTokens({
    ink: token('color', 'red'),
    sky: token('gradient', stops),
    dusk: token('gradient', [{ color: 'tan', position: 0 }, '{sky}']),
  })
  expect(createSystem({ presets: [standard], theme }).toCss({ bgGradient: 'sky', bgImage: 'dusk' })).toBe(
    'background-image:linear-gradient(red 25%, blue 100%);background-image:linear-gradient(tan 0%, red 25%, blue 100%);',
  )
  expect(createSystem({ theme }).toCss({ bg: 'sky' })).toBe('background:linear-gradient(red 25%, blue 100%);')
})

test('bad arguments throw', () => {
  expect(() => fromDesignTokens('{}')).toThrow(/parsed JSON/)
  expect(() => fromDesignTokens({}, { scales: { space: 'size.space' } })).toThrow(
    /scales\["space"\] must name a scale/,
  )
})

test('a colour function may be given a token, and an opacity from Figma', () => {
  const { theme } = fromDesignTokens(
    {
      ink: token('color', '#00f'),
      veil: token('number', 40),
      dim: token('color', 'oklch({ink} / {opacity.half})'),
      opacity: { half: token('number', 50) },
    },
    { scales: { veil: 'opacities' } },
  )
  expect(theme).toEqual({
    colors: { ink: '#00f', dim: 'rgb(0 0 255 / 0.5)' },
    opacities: { veil: '0.4', half: '0.5' },
  })
})

test('a weight is no length, whatever its type, and a fault names the token where it is', () => {
  const { theme, skipped } = fromDesignTokens({
    'font-weight': { bold: token('dimension', 700), book: token('dimension', '400px') },
    title: token('fontWeight', '{font-weight.book}'),
  })
  expect(theme).toEqual({ fontWeights: { bold: '700' } })
  expect(skipped.map(({ reason }) => reason)).toEqual([
    expect.stringMatching(/^400px is not/),
    expect.stringMatching(/^it depends on {font-weight.book}, where 400px is not/),
  ])
})

test("typography's parts may be spelt as in CSS, and may be any property that has a scale", () => {
  const value = {
    'font-size': '2rem',
    'line-height': 1.2,
    'text-transform': 'shout',
    marginTop: 8,
    color: 'red',
  }
  const { theme, skipped } = fromDesignTokens({ title: token('typography', value) })
  expect(createSystem({ presets: [standard], theme }).toCss({ textStyle: 'title' })).toBe(
    'font-size:2rem;line-height:1.2;margin-top:8px;color:red;',
  )
  expect(skipped).toEqual([
    { path: 'title.textTransform', reason: expect.stringContaining('"shout" is not valid CSS') },
  ])
})

test("what a build adds to a token is no token, and a deprecated one keeps a name beside its successor's", () => {
  const built = {
    ...token('color', 'red'),
    filePath: 'a.json',
    original: token('color', '{x}'),
    attributes: { hsl: { h: 0 } },
  }
  const old = { ...token('color', 'tan'), $deprecated: true, notes: { since: 2 } }
  expect(fromDesignTokens({ color: { ink: built }, ink: old })).toEqual({
    theme: { colors: { ink: 'red', deprecated: { ink: 'tan' } } },
    skipped: [],
  })
})

test('a negative length that `scales` puts in sizes is kept, and a bad one is quoted with its sign', () => {
  const size = { $type: 'dimension', pull: { $value: '-2px' }, turn: { $value: '-2deg' } }
  const { theme, skipped } = fromDesignTokens({ size }, { scales: { size: 'sizes' } })
  expect(theme.sizes).toEqual({ pull: '-2px' })
  expect(skipped).toEqual([{ path: 'size.turn', reason: expect.stringContaining('"-2deg"') }])
})
