// Code that would do nothing, or the wrong thing, gets a message that says what to write.
import { createSystem, slotRecipe } from 'propweave'
import { standard } from 'propweave/presets'
import { createComponents, createLayout } from 'propweave/react'
import { css } from 'propweave/text'
import { extendTheme, withPalettes } from 'propweave/theme'
import { createElement as h } from 'react'
import { renderToString } from 'react-dom/server'
import { afterEach, expect, test, vi } from 'vitest'

afterEach(() => vi.restoreAllMocks())

/** The warnings that `make` gives, and rendering its result twice. */
function warningsFor(make, theme) {
  const warn = vi.spyOn(console, 'warn').mockImplementation(() => {})
  // React has its own say about unknown attributes.
  vi.spyOn(console, 'error').mockImplementation(() => {})
  const system = createSystem({ presets: [standard], theme })
  const tree = make({ system, ...createComponents(system), ...createLayout(system) })
  renderToString(tree)
  renderToString(tree)
  return warn.mock.calls.flat()
}
const one = (text) => [expect.stringContaining(text)]

test.each([
  [{ colour: 'red' }, 'Did you mean "color"?'],
  [{ _hovr: {} }, 'Did you mean "_hover"?'],
  [{ _whenever: {} }, 'conditions: { _whenever:'],
  [{ sx: { p: 1 } }, 'comes with the chakra2 or styledSystem or themeUi preset'],
  [{ separator: h('hr') }, 'divideY'],
])('%j on a tag gets one warning, and none on a component', (props, text) => {
  expect(warningsFor(({ Stack }) => h(Stack, props))).toEqual(one(text))
  vi.restoreAllMocks()
  expect(warningsFor(({ Stack }) => [() => null, 'my-list'].map((as) => h(Stack, { as, ...props })))).toEqual(
    [],
  )
})

test('so does a breakpoint that the theme lacks, and a misspelt variant', () => {
  const theme = { breakpoints: { tablet: 600 } }
  expect(warningsFor(({ Box }) => h(Box, { md: { p: 2 } }), theme)).toEqual(one('which are base, tablet'))
  vi.restoreAllMocks()
  expect(warningsFor(({ styled }) => h(styled('p', { variants: { tone: {} } }), { tones: 'a' }))).toEqual(
    one('"tone"'),
  )
})

test('a real attribute gets none', () => {
  const names =
    'align cols colSpan rows wrap start span low high min max form list label loop kind open step dir lang cite nonce inert popover points dx in2 mode values version viewBox xlinkHref htmlFor defaultValue inputMode itemProp data-colour onColour'
  const props = Object.fromEntries(names.split(' ').map((name) => [name, '1']))
  expect(warningsFor(({ Box }) => h(Box, { ...props, colour: undefined }))).toEqual([])
})

const stepsAlone = extendTheme(standard.theme, { colors: { brand: { 100: '#fee', 500: '#f00' } } })

test.each([
  ['on one element', ({ Box }) => h(Box, { colorPalette: 'brand', bg: 'colorPalette.solid' })],
  [
    'inside it',
    ({ Box }) => h(Box, { colorPalette: 'brand' }, h(Box, { _hover: { color: 'colorPalette.fg' } })),
  ],
  [
    'by a recipe',
    ({ styled }) =>
      h(styled('b', { base: { colorPalette: 'red', layerStyle: 'fill.solid' } }), { colorPalette: 'brand' }),
  ],
])('a palette with no roles gets a warning when one is used %s', (_, make) => {
  expect(warningsFor(make, stepsAlone)).toEqual(one('withPalettes'))
  vi.restoreAllMocks()
  expect(warningsFor(make, withPalettes(standard.theme, { brand: 'red' }))).toEqual([])
})

test('and none for its steps, or for the roles of another', () => {
  const make = ({ Box }) => [
    h(Box, { colorPalette: 'brand' }, h(Box, { bg: 'colorPalette.500' })),
    h(Box, { colorPalette: 'red', bg: 'colorPalette.solid' }),
  ]
  expect(warningsFor(make, stepsAlone)).toEqual([])
})

test.each([
  [() => [{ baseStyle: {} }], 'ignores "baseStyle". Write "base".'],
  [() => [{ varaints: {} }], 'Write "variants".'],
  [() => [{ color: 'red' }], 'Write { base: { ... } }'],
  [() => [{ '&:hover': {} }], 'Write { base: { ... } }'],
  [() => [{}, { defaultProps: {} }], 'third argument'],
  [() => ['color: red'], 'base: css`...`'],
  [() => [css`color: red`], 'base: css`...`'],
  [() => [(props) => props], 'Write a variant'],
  [(system) => [slotRecipe(system, { slots: [] })], 'createParts'],
])('styled says what to write in place of %s', (argumentsFor, text) => {
  expect(warningsFor(({ styled, system }) => h(styled('p', ...argumentsFor(system))))).toEqual(one(text))
})

test('and in place of a template, or of a string in css', () => {
  const { styled } = createComponents(createSystem())
  expect(() => styled('div')`color: red`).toThrow('base: css`...`')
  expect(() => styled.div`color: red`).toThrow('base: css`...`')
  expect(warningsFor(({ Box }) => h(Box, { css: 'color: red' }))).toEqual([
    expect.stringMatching(/dropped "css" with "color: red".*propweave\/text/),
  ])
})

test('a recipe, as an object or a function, gets none', () => {
  const recipe = { name: 'A', base: {}, variants: {}, compoundVariants: [], defaultVariants: {} }
  const make = ({ styled, system }) =>
    [recipe, system.recipe(recipe), system.recipe({}), undefined].map((given) => h(styled('p', given)))
  expect(warningsFor(make)).toEqual([])
})

test.each([
  [{ sm: '800px' }, one('"sm" is now 800px, wider than "md" at 768px')],
  [{ xl: 900 }, one('"lg" is now 1024px, wider than "xl" at 900px')],
  [{ sm: 800, md: '60em', tiny: 2000 }, []],
])('extendTheme watches the order of breakpoints: %j', (breakpoints, expected) => {
  expect(warningsFor(() => void extendTheme(standard.theme, { breakpoints }))).toEqual(expected)
})
