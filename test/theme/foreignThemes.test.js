import { defaultConfig, defaultSystem } from '@chakra-ui/react'
import { theme as chakra2Theme } from '@chakra-ui/theme'
import { createTheme } from '@mui/material/styles'
import pandaPreset from '@pandacss/preset-panda'
import * as themeUiPresets from '@theme-ui/presets'
import { createSystem } from 'propweave'
import { chakra2, standard } from 'propweave/presets'
import * as themeModule from 'propweave/theme'
import tailwind from 'tailwindcss/defaultTheme.js'
import { afterEach, describe, expect, test, vi } from 'vitest'
import { deepFreeze } from '../support/deepFreeze.js'

const { fromChakraTheme, defaultTheme, extendTheme } = themeModule
const panda = pandaPreset.default ?? pandaPreset

afterEach(() => vi.restoreAllMocks())

const countLeaves = (node, isLeaf) =>
  isLeaf(node) ? 1 : Object.values(node).reduce((sum, child) => sum + countLeaves(child, isLeaf), 0)
const isText = (node) => typeof node !== 'object'
const isWrapped = (node) => 'value' in node
const strictSystem = (theme, presets = [standard]) =>
  createSystem({ presets, theme, onInvalid: ({ message }) => expect.fail(message) })

describe('fromChakraTheme', () => {
  test.each([
    ['Chakra 3', defaultConfig.theme, /^(recipes|slotRecipes)\./],
    ['Panda', panda.theme, /^containerSizes$/],
  ])("keeps every token and style of %s's own theme", (_, source, leftOut) => {
    const { theme, skipped } = fromChakraTheme(source)
    expect(skipped.filter(({ path }) => !leftOut.test(path))).toEqual([])
    const {
      modes,
      keyframes,
      breakpoints,
      textStyles,
      layerStyles = {},
      animationStyles = {},
      ...scales
    } = theme
    expect(countLeaves(scales, isText)).toBe(
      countLeaves([source.tokens, source.semanticTokens ?? {}], isWrapped),
    )
    expect([Object.keys(keyframes), breakpoints]).toEqual([Object.keys(source.keyframes), source.breakpoints])

    const system = strictSystem(theme)
    for (const [prop, styles] of Object.entries({
      textStyle: textStyles,
      layerStyle: layerStyles,
      animationStyle: animationStyles,
    })) {
      expect(Object.keys(styles)).toHaveLength(countLeaves(source[`${prop}s`] ?? {}, isWrapped))
      for (const name of Object.keys(styles)) system.toCss({ [prop]: name }, 'p')
    }
  })

  test("keeps every token of Chakra 2's own theme, and lists the rest", () => {
    const { theme, skipped } = fromChakraTheme(chakra2Theme)
    const { components, styles, config, direction, semanticTokens, ...scales } = chakra2Theme
    const { modes, ...converted } = theme
    expect(countLeaves(converted, isText)).toBe(
      countLeaves(scales, isText) + Object.keys(semanticTokens.colors).length,
    )
    const rest = [
      'direction',
      ...Object.keys(components).map((name) => `components.${name}`),
      'styles',
      'config',
    ]
    expect(skipped.map(({ path }) => path)).toEqual(rest)
    expect(modes.dark.colors['chakra-body-bg']).toBe('{colors.gray.800}')
    expect(strictSystem(theme, [standard, chakra2]).toCss({ transitionDuration: 'slow', blur: 'md' })).toBe(
      'transition-duration:300ms;--_blur:blur(12px);',
    )
  })

  test('writes composite values, references and defaults', () => {
    const source = deepFreeze({
      tokens: {
        colors: { ink: { DEFAULT: { value: '#111' }, value: { value: '#222' } } },
        spacing: { 0.5: { value: 2 } },
        fonts: { body: { value: ['Inter', 'serif'] } },
        easings: { pop: { value: [0, 1, 0.5, 1] } },
        borders: { thin: { value: { width: 1, style: 'dashed', color: '{colors.ink.DEFAULT}' } } },
        shadows: {
          soft: {
            value: [
              { offsetX: 0, offsetY: 1, blur: '{spacing.0.5}', spread: 0, color: 'red', inset: true },
              '0 0 1px token(colors.ink)',
            ],
          },
        },
        gradients: {
          sky: {
            value: { type: 'linear', placement: 'to top', stops: ['red', { color: 'blue', position: 80 }] },
          },
        },
        assets: { dot: { value: { type: 'svg', value: '<svg/>' } } },
      },
      extend: { semanticTokens: { colors: { night: { value: { _dark: '{ink/50}' } } } } },
    })
    expect(fromChakraTheme(source)).toEqual({
      skipped: [expect.objectContaining({ path: 'extend' })],
      theme: {
        colors: { ink: { __default: '#111', value: '#222' } },
        space: { 0.5: 2 },
        fonts: { body: 'Inter, serif' },
        easings: { pop: 'cubic-bezier(0, 1, 0.5, 1)' },
        borders: { thin: '1px dashed {colors.ink}' },
        shadows: { soft: 'inset 0px 1px {space.0.5} 0px red, 0 0 1px {colors.ink}' },
        gradients: { sky: 'linear-gradient(to top, red, blue 80%)' },
        assets: { dot: 'url("data:image/svg+xml,%3Csvg%2F%3E")' },
        modes: { dark: { colors: { night: '{colors.ink/50}' } } },
      },
    })
  })

  test('lists all that it leaves out, and what is left loads', () => {
    const { theme, skipped } = fromChakraTheme({
      tokens: {
        colors: {
          good: { value: 'red' },
          lost: { value: '{colors.nope}' },
          after: { value: '{colors.lost}' },
          open: { value: 'rgb(' },
          a: { value: '{colors.b}' },
          b: { value: '{colors.a}' },
          call: { value: () => 1 },
        },
        moods: { calm: { value: 1 } },
      },
      semanticTokens: {
        colors: {
          some: { value: { base: 'red', _print: 'black' } },
          night: { value: { base: 'red', _dark: '{colors.nope}' } },
        },
      },
      breakpoints: { md: '48em', half: '50vw' },
      keyframes: { fine: { to: { opacity: 0 } }, bad: { to: { color: '{colors.nope}' } } },
      textStyles: { h1: { value: { top: 0 } }, h2: 'big' },
    })
    expect(skipped.map(({ path }) => path).sort()).toEqual([
      'breakpoints.half',
      'keyframes.bad',
      'semanticTokens.colors.night',
      'semanticTokens.colors.some._print',
      'textStyles.h2',
      ...['a', 'after', 'b', 'call', 'lost', 'open'].map((name) => `tokens.colors.${name}`),
      'tokens.moods',
    ])
    expect(strictSystem(theme).toCss({ color: 'good', bg: 'some', textStyle: 'h1' })).toBe(
      'top:0;color:red;background:red;',
    )
  })

  test('a theme that only adds to another can refer to it', () => {
    const own = {
      semanticTokens: {
        colors: {
          brand: { value: '{colors.teal.600}' },
          white: { warm: { value: '{colors.white}' } },
          bg: { DEFAULT: { value: 'ivory' } },
        },
      },
    }
    const { theme, skipped } = fromChakraTheme(own, standard.theme)
    const { token } = strictSystem(theme)
    expect([skipped, token('colors.brand'), token('colors.bg')]).toEqual([
      [],
      token('colors.teal.600'),
      'ivory',
    ])
    expect([token('colors.bg.muted'), token('colors.white.warm')]).toEqual([
      expect.stringMatching(/^var/),
      '#fff',
    ])
  })

  test.each([[null], [defaultConfig], [defaultSystem]])('refuses what is no theme: %#', (source) => {
    expect(() => fromChakraTheme(source)).toThrow(/^propweave: fromChakraTheme/)
  })
})

describe('a theme in another shape', () => {
  function warningsFor(theme) {
    const warn = vi.spyOn(console, 'warn').mockImplementation(() => {})
    createSystem({ theme })
    return warn.mock.calls.flat()
  }

  test.each([
    [defaultConfig, 'fromChakraTheme(config.theme)'],
    [defaultConfig.theme, 'fromChakraTheme'],
    [chakra2Theme, 'fromChakraTheme'],
    [themeModule, 'import the theme itself'],
    [{ fontSizes: tailwind.fontSize }, 'Tailwind'],
    [{ fonts: tailwind.fontFamily }, 'Tailwind'],
    [{ fontSize: tailwind.fontSize }, 'Tailwind'],
  ])('gets a warning that names the fix: %#', (theme, fix) => {
    expect(warningsFor(theme)).toEqual([expect.stringContaining(fix)])
  })

  test('gets none if it is in ours', () => {
    const ours = [
      {},
      defaultTheme,
      standard.theme,
      fromChakraTheme(defaultConfig.theme).theme,
      { modes: { dark: { colors: { a: 'red' } } } },
    ]
    for (const theme of [...ours, themeUiPresets.base, themeUiPresets.tailwind])
      expect(warningsFor(theme)).toEqual([])
  })

  test("MUI's throws, pointing to the guide, and its durations are milliseconds", () => {
    const mui = createTheme()
    expect(() => createSystem({ theme: mui })).toThrow(
      /bad theme at .*a function cannot be a token.*migration guide/,
    )
    const { duration } = mui.transitions
    const system = createSystem({ theme: { durations: duration, transitions: { duration } } })
    expect(
      system.toCss({ transitionDuration: 'short', transition: 'top {transitions.duration.short}' }),
    ).toBe('transition-duration:250ms;transition:top 250ms;')
  })
})

test("with variables: 'all', a token's CSS grows in line with the number of modes", () => {
  const [few, many] = [5, 50].map((count) => {
    const modes = Object.fromEntries(
      Array.from({ length: count }, (_, index) => [`m${index}`, { colors: { a: 'red' } }]),
    )
    return createSystem({ theme: { colors: { a: 'tan' }, modes }, variables: 'all' }).toCss(
      { color: 'a' },
      'p',
    ).length
  })
  expect(many).toBeLessThan(10 * few)
})

test('a chain of 10,000 references resolves, in either order', () => {
  const chain = Array.from({ length: 10_000 }, (_, index) => [
    `c${index}`,
    index ? `{colors.c${index - 1}}` : 'red',
  ])
  for (const entries of [chain, [...chain].reverse()]) {
    const theme = extendTheme({}, { colors: Object.fromEntries(entries) })
    expect(createSystem({ theme }).token('colors.c9999')).toBe('red')
  }
})

test("a config that extends Panda's defaults says so, unless they are its base", () => {
  const config = { extend: { tokens: { colors: { brand: { value: 'red' } } } } }
  const pathsWith = (...base) => fromChakraTheme(config, ...base).skipped.map(({ path }) => path)
  const defaults = fromChakraTheme({ breakpoints: { sm: '640px' } }).theme
  expect([pathsWith(), pathsWith(standard.theme), pathsWith(defaults)]).toEqual([['extend'], ['extend'], []])
})
