import { createSystem } from 'propweave'
import { brandStyle, extendTheme } from 'propweave/theme'
import { expect, test } from 'vitest'
import { deepFreeze } from '../support/deepFreeze.js'
import { modalTheme, setUp } from '../support/system.js'

const loop = {}
loop.self = loop

test.each([
  [
    { colors: { a: '{colors.b}', b: '{colors.a}' } },
    /at colors\.b: circular reference colors.a > colors.b > colors.a/,
  ],
  [{ shadows: { a: '0 0 {colors.nope}' } }, /at shadows\.a: unknown token/],
  [{ colors: { a: { b: 'red;}' } } }, /at colors\.a\.b/],
  [{ colors: { a: 'red !important' } }, /at colors\.a: !important/],
  [{ space: [Number.NaN] }, /at space\.0/],
  [{ space: 4 }, /at space: not an object/],
  [{ colors: loop }, /at colors\.self: circular/],
  [{ modes: { dark: { colors: { a: '{nope}' } } } }, /at modes\.dark\.colors\.a/],
  [{ modes: { 'a"]{': {} } }, /at modes\.a/],
  [{ modes: { system: {} } }, /at modes\.system/],
  [{ breakpoints: { md: 'wide' } }, /at breakpoints\.md/],
  [{ keyframes: { spin: { to: { colour: 'red' } } } }, /at keyframes\.spin: .*colour/],
  [{ breakpoints: [1], keyframes: { spin: { to: { top: [1, 2] } } } }, /at keyframes\.spin: .*plain values/],
  ['dark', /not an object/],
])('bad theme %# throws, naming the path', (theme, message) => {
  expect(() => createSystem({ theme })).toThrow(message)
})

test('a theme is used as given, and is not changed', () => {
  const { system } = setUp({
    theme: deepFreeze({ colors: { a: { __default: 'red', b: ['blue'] } }, buttons: { odd: () => {} } }),
  })
  expect(system.toCss({ color: 'a', fill: 'a.b.0', p: 'large' })).toBe('color:red;fill:blue;padding:large;')
})

test.each([
  ['modes', [/^var\(--pw-colors-primary-\w+,#05c\)$/, /^var\(.*#05c\)$/, /^8px$/]],
  ['all', [/^var\(/, /^var\(/, /^var\(.*,8px\)$/]],
  ['none', [/^#05c$/, /^#05c$/, /^8px$/]],
])('variables: %s', (variables, patterns) => {
  const { system } = setUp({ theme: modalTheme, variables })
  expect(['colors.primary', 'colors.link', 'space.2'].map(system.token)).toEqual(
    patterns.map((pattern) => expect.stringMatching(pattern)),
  )
  expect(system.token('breakpoints.md')).toBe('48em')
})

test('an unknown token throws', () =>
  expect(() => setUp().system.token('colors.nope')).toThrow(/colors\.nope/))

test('definitions follow a value from token(), and pass through keyframes', () => {
  const { system } = setUp({ theme: { ...modalTheme, keyframes: { glow: { to: { color: 'primary' } } } } })
  expect(system.toCss({ outline: `1px ${system.token('colors.primary')}` }, 'a')).toContain('#9bf')
  expect(
    system
      .atomic({ animationName: 'other, glow' })
      .rules.map(({ css }) => css)
      .join(),
  ).toMatch(/other, (\S+?)\}.*#9bf.*@keyframes \1\{/)
  expect(system.toCss({ color: 'gray.100' }, 'a')).toBe('a{color:#eee;}')
})

test('extendTheme merges deeply and changes nothing', () => {
  const base = deepFreeze({
    colors: { a: 1, g: { 1: 1 } },
    space: [0, 4],
    radii: [1],
    keyframes: { k: { from: {} } },
  })
  const extra = deepFreeze({
    colors: { g: { 2: 2 } },
    space: { wide: 9 },
    radii: [2, 3],
    keyframes: { k: { to: {} } },
  })
  expect(extendTheme(base, extra, { colors: { a: 5 } })).toEqual({
    colors: { a: 5, g: { 1: 1, 2: 2 } },
    space: { 0: 0, 1: 4, wide: 9 },
    radii: [2, 3],
    keyframes: { k: { to: {} } },
  })
  expect(extendTheme({}, JSON.parse('{"__proto__":{"x":1}}')).x).toBeUndefined()
})

test.each([
  ['modes', { colors: { primary: 'red' } }, /variables: 'all'/],
  ['all', { colors: { primary: 'red;}' } }, /colors\.primary/],
  ['all', { colors: { nope: 'red' } }, /colors\.nope/],
  ['all', { modes: { neon: {} } }, /"neon"/],
])('a bad brand throws (%#)', (variables, brand, message) => {
  expect(() => brandStyle(setUp({ theme: modalTheme, variables }).system, brand)).toThrow(message)
})

test('a token that extendTheme turns into a group keeps its value, in a mode too, and a style does not', () => {
  const base = {
    fontWeights: { medium: 500 },
    space: [0, 4],
    modes: { dark: { colors: { ink: '#eee' } } },
    textStyles: { caption: { fontSize: 12 } },
  }
  const theme = extendTheme(base, {
    fontWeights: { medium: { caption: 550 } },
    space: { 1: { __default: 5, half: 2 } },
    modes: { dark: { colors: { ink: { dim: '#aaa' } } } },
    textStyles: { caption: { fontSize: { base: 10 } } },
  })
  expect(createSystem({ theme }).toCss({ fontWeight: 'medium', p: 1 })).toBe('font-weight:500;padding:5px;')
  expect(theme.modes.dark.colors.ink).toEqual({ __default: '#eee', dim: '#aaa' })
  expect(theme.textStyles.caption).toEqual({ fontSize: { base: 10 } })
})
