import { createSystem } from 'propweave'
import { standard } from 'propweave/presets'
import { fromDesignTokens } from 'propweave/theme'
import { expect, test } from 'vitest'
import { deepFreeze } from '../support/deepFreeze.js'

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
  ['sizing', 'min(2 * 8px, 5vw) clamp(1px, 2vw, 3px)', 'sizes', 'min(16px,5vw) clamp(1px, 2vw, 3px)'],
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
    { scales: { n: 'zIndices' } },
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

test('groups that inherit each other twice over stop at a limit', () => {
  const levels = Array.from({ length: 26 }, (_, level) => {
    const inner = level ? { $extends: `{g${level - 1}}` } : token('color', 'red')
    return [`g${level}`, { a: inner, b: { ...inner } }]
  })
  expect(fromDesignTokens(Object.fromEntries(levels)).skipped[0].reason).toMatch(/over the limit/)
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
