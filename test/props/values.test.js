import { createRequire } from 'node:module'
import { describe, expect, test } from 'vitest'
import { setUp, theme } from '../support/system.js'

const specified = createRequire(import.meta.url)('@webref/css/css.json').properties

test.each([
  [{ p: 2, pad: 'gutter', padding: 5 }, 'padding:8px;padding:1.5rem;padding:5px;'],
  [{ px: 1, ms: 1 }, 'padding-left:4px;padding-right:4px;margin-inline-start:4px;'],
  [{ 'background-color': 'gray.100', bg: 'link' }, 'background-color:#eee;background:#05c;'],
  [
    { mt: '-ext', top: -2, ml: '-gutter', m: '-3px auto' },
    'margin-top:calc(var(--ext) * -1);top:-8px;margin-left:-1.5rem;margin:-3px auto;',
  ],
  [
    { p: '2', w: '120', h: 0.5, top: -5, left: 0, minW: 0 },
    'padding:8px;width:120px;height:0.5px;top:-5px;left:0px;min-width:0;',
  ],
  [{ m: false, p: '', w: null, h: undefined, top: '  ' }, ''],
  [
    { bgImage: 'url("/x/{colors.primary}.png"), url(/{a}.png)' },
    'background-image:url("/x/{colors.primary}.png"), url(/{a}.png);',
  ],
  [{ w: 'calc({space.2} + {space.gutter})' }, 'width:calc(8px + 1.5rem);'],
  [{ shadow: '0 0 {colors.line/20}' }, 'box-shadow:0 0 color-mix(in srgb,#ccc 20%,transparent);'],
  [
    { color: 'constructor', bg: '__proto__', fill: 'gray' },
    'color:constructor;background:__proto__;fill:gray;',
  ],
  [
    { aspectRatio: 1.5, scale: 2, lineHeight: 1.4, flex: 1, width: 120 },
    'aspect-ratio:1.5;scale:2;line-height:1.4;flex:1;width:120px;',
  ],
  [
    { '--rowCount': 3, '--rowcount': 0, '--c': 'primary', '--o': '{a:b}' },
    '--rowCount:3;--rowcount:0;--c:primary;--o:{a:b};',
  ],
  [
    { bg: 'center/50%', color: 'red/5' },
    'background:center/50%;color:color-mix(in srgb,red 5%,transparent);',
  ],
  [{ '--c': '{colors.primary}' }, '--c:#05c;'],
  [{ mt: '-2 ! IMPORTANT ;' }, 'margin-top:-8px !important;'],
  [{ content: 'attr(title)' }, 'content:attr(title);'],
  [{ userSelect: 'none' }, '-webkit-user-select:none;user-select:none;'],
  [
    { MozTabSize: 2, msFlexBasis: 3, '-x-odd': 4, unsupported: true },
    '-moz-tab-size:2;-ms-flex-basis:3px;-x-odd:4;',
  ],
])('%j', (style, css) => {
  const { system, messages } = setUp()
  expect(system.toCss(style)).toBe(css)
  expect(messages).toEqual([])
})

test('every specified property is a prop, in both spellings', () => {
  const { system } = setUp()
  expect(specified.length).toBeGreaterThan(700)
  for (const { name } of specified) {
    for (const key of [name, name.replace(/-(\w)/g, (_, next) => next.toUpperCase())]) {
      // No browser has these, so each is written as others.
      const written = /^(line-clamp|border-(top|right|bottom|left|(block|inline)-\w+)-radius)$/.test(name)
        ? ''
        : name
      expect(system.toCss({ [key]: 'inherit' }), key).toContain(`${written}:inherit`)
    }
  }
})

test('specified logical and physical longhands are ranked against each other', () => {
  const { system } = setUp()
  const grouped = specified.filter((property) => property.logicalPropertyGroup)
  const isLogical = ({ name }) => /block|inline|start|end/.test(name)
  for (const logical of grouped.filter(isLogical)) {
    for (const physical of grouped.filter(
      (other) => other.logicalPropertyGroup === logical.logicalPropertyGroup && !isLogical(other),
    )) {
      expect(
        system.atomic({ [logical.name]: 'unset', [physical.name]: 'unset' }).className,
        physical.name,
      ).toMatch(/_1$/)
    }
  }
})

test('an array scale has only its items', () => {
  const { system } = setUp({ theme: { space: [0, 4] } })
  expect(system.toCss({ p: 'length', m: 1, gap: 2 })).toBe('padding:length;margin:4px;gap:2px;')
})

test('a token is not parsed again', () => {
  const { system } = setUp({
    theme: { zIndices: { under: -1, 1: 10 }, colors: { 'a/50': 'red', a: 'blue' } },
  })
  expect(system.toCss({ zIndex: 'under', color: 'a/50' })).toBe('z-index:-1;color:red;')
})

test.each([
  [['40em', 900], { p: [1, null, 2] }, '.a{padding:1px;}@media (min-width:900px){.a{padding:2px;}}'],
  [
    { lg: '60em', xs: 0, md: 700 },
    { p: { md: 2, xs: 1 } },
    '.a{padding:1px;}@media (min-width:700px){.a{padding:2px;}}',
  ],
  [
    { md: 700 },
    { '@media (max-width:{breakpoints.md})': { p: 1 } },
    '@media (max-width:700px){.a{padding:1px;}}',
  ],
])('breakpoints %j', (breakpoints, style, css) => {
  expect(setUp({ theme: { breakpoints } }).system.toCss(style, '.a')).toBe(css)
})

describe("the user's own", () => {
  test.each([
    ['alias', [[['tint', 'color']]], { tint: 'primary' }, 'color:#05c;'],
    [
      'meaning for an alias',
      [[['bg', 'backgroundColor']]],
      { bg: 'line', background: 'line' },
      'background-color:#ccc;background:#ccc;',
    ],
    [
      'properties for an alias',
      [[['px'], null, null, { properties: 'paddingInline' }]],
      { px: 1, paddingX: 0 },
      'padding-inline:4px;padding-left:0px;padding-right:0px;',
    ],
    ['value map', { p: { huge: 99 } }, { pad: 'huge', padding: 2 }, 'padding:99px;padding:8px;'],
    [
      'properties',
      [[['insetX'], null, null, { properties: ['left', 'right'] }]],
      { insetX: -1 },
      'left:-4px;right:-4px;',
    ],
    ['scale', [[['ring', '--ring'], null, null, { scale: 'colors' }]], { ring: 'line' }, '--ring:#ccc;'],
    [
      'parser',
      [[['cols'], null, [(n) => `repeat(${n},1fr)`], { properties: 'gridTemplateColumns' }]],
      { cols: 2 },
      'grid-template-columns:repeat(2,1fr);',
    ],
    ['parser before the built-in ones', [[['w'], null, [(n) => n * 2, '...']]], { width: 4 }, 'width:8px;'],
    [
      'style',
      [[['truncate'], { true: { overflow: 'hidden', p: 1 } }]],
      { m: 1, truncate: true },
      'margin:4px;overflow:hidden;padding:4px;',
    ],
    [
      'result under its own name',
      [[['bgImage'], null, [(file, prop) => ({ [prop]: `url(${file})` })]]],
      { bgImage: 'a' },
      'background-image:url(a);',
    ],
  ])('%s', (_, props, style, css) => {
    expect(setUp({ props }).system.toCss(style)).toBe(css)
  })

  test('scale in the theme', () => {
    const props = [[['ratio', 'aspectRatio'], null, null, { scale: 'ratios' }]]
    expect(
      setUp({ props, theme: { ...theme, ratios: { wide: '16/9' } } }).system.toCss({ ratio: 'wide' }),
    ).toBe('aspect-ratio:16/9;')
  })

  test('parser that throws, returns unsafe text or never ends loses only its prop', () => {
    const props = [
      [['fails'], null, [() => JSON.parse('{')]],
      [['leaks'], null, [() => 'a}b']],
      [['ping'], null, [() => ({ pong: 1 })]],
      [['pong'], null, [() => ({ ping: 1 })]],
    ]
    const { system, messages } = setUp({ props })
    expect(system.toCss({ fails: 1, leaks: 1, ping: 1, p: 1 })).toBe('padding:4px;')
    expect(messages).toHaveLength(3)
  })

  test('conditions', () => {
    const { system } = setUp({ conditions: { _open: '&[open]', _card: '@container card (width>{space.4})' } })
    expect(system.toCss({ _card: { _open: { p: 1 } } }, 'a')).toBe(
      '@container card (width>32px){a[open]{padding:4px;}}',
    )
    expect(() => setUp({ conditions: { _bad: '&{' } })).toThrow(/condition _bad/)
  })
})
