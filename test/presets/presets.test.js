import { createSystem, slotRecipe } from 'propweave'
import { chakra2, reset, standard, styledSystem, themeUi } from 'propweave/presets'
import { createComponents, createLayout, createParts } from 'propweave/react'
import { defaultTheme } from 'propweave/theme'
import { createElement, Fragment } from 'react'
import { renderToStaticMarkup } from 'react-dom/server'
import { afterEach, describe, expect, test, vi } from 'vitest'
import { deepFreeze } from '../support/deepFreeze.js'
import { setUp } from '../support/system.js'

afterEach(() => vi.restoreAllMocks())

const tagsOf = (element) => renderToStaticMarkup(element).replace(/<style.*?<\/style>| class=".*?"/g, '')

describe('presets', () => {
  const first = deepFreeze({
    props: [[['ink', 'color']]],
    conditions: { _on: '&.a', _off: '&.off' },
    theme: { colors: { logo: 'red' } },
  })
  const second = deepFreeze({
    props: { ink: { loud: 'lime' } },
    conditions: { _on: '&.b' },
    theme: { colors: { logo: 'blue' } },
  })

  test('apply in order, and the options come last', () => {
    const style = { _on: { ink: 'logo' }, _off: { ink: 'loud' } }
    expect(createSystem({ presets: [first, second] }).toCss(style, 'p')).toBe(
      'p.b{color:blue;}p.off{color:lime;}',
    )
    const own = {
      conditions: { _on: '&.c' },
      props: { ink: { loud: 'gold' } },
      theme: { colors: { logo: 'tan' } },
    }
    expect(createSystem({ presets: [first, second], ...own }).toCss(style, 'p')).toBe(
      'p.c{color:tan;}p.off{color:gold;}',
    )
  })

  test('give their theme only to a system that has none', () => {
    expect(createSystem({ presets: [standard, chakra2] }).theme).toBe(standard.theme)
    expect(createSystem({ presets: [standard], theme: first.theme }).theme).toBe(first.theme)
    expect(createSystem({ presets: [{ props: first.props }] }).theme).toBe(defaultTheme)
  })

  test.each([styledSystem, themeUi])('$name fills in only the scales that a theme lacks', (preset) => {
    const system = createSystem({ presets: [preset], theme: { space: [0, 1] } })
    expect(system.toCss({ p: 1, m: 3, fontSize: 3 })).toBe('padding:1px;margin:3px;font-size:20px;')
  })

  test("the system's own props and conditions replace the standard ones", () => {
    const system = createSystem({
      presets: [standard],
      props: [[['roundedTop', 'top']], [['blur'], null, null, { properties: '--mine' }]],
      conditions: { md: '&.wide', _open: '&.open' },
    })
    expect(system.toCss({ roundedTop: 1, blur: 2, md: { _open: { order: 1 } } }, 'p')).toBe(
      'p{top:0.25rem;--mine:2;}p.wide.open{order:1;}',
    )
  })

  test.each([
    [standard, /presets is not a list/],
    [[undefined], /presets\[0\]: not an object/],
    [[standard, 'chakra2'], /presets\[1\]: not an object/],
    [[standard, reset], /presets\[1\]: "\*.*" is not among name, theme/],
    [[{ props: 'p' }], /presets\[0\]: its props are not an object/],
    [[standard, { props: [['tint']] }], /presets\[1\]: the names of prop "tint" must be a list/],
    [[{ conditions: { _odd: '&{' } }, standard], /presets\[0\]: condition _odd "&{" is not a selector/],
    [[{ theme: { colors: { a: '{colors.b}' } } }], /presets\[0\]: bad theme at colors.a/],
    [[chakra2], /presets\[0\]: chakra2 goes after standard/],
  ])('bad list %# throws, naming the entry', (presets, message) => {
    expect(() => createSystem({ presets })).toThrow(message)
  })

  test("a fault in the system's own options is not put down to a preset", () => {
    expect(() => createSystem({ presets: [standard], theme: { colors: 1 } })).toThrow(
      /^propweave: bad theme at colors/,
    )
  })

  test('a Box with none forwards their names, as before', () => {
    const { Box } = createComponents(createSystem())
    const given = { truncate: 1, textStyle: 2, sx: 3, variant: 4, asChild: 5, md: 6, _open: 7, svg: 8 }
    const Inner = vi.fn(() => null)
    renderToStaticMarkup(createElement(Box, { as: Inner, ...given }))
    expect(Inner.mock.calls[0][0]).toEqual(given)
  })

  test.each([
    [[standard], { textStyle: 'nope' }],
    [[standard], { colorPalette: 'constructor' }],
    [[themeUi], { variant: 'buttons.nope' }],
  ])('an unknown name gets one warning, and is no error: %#', (presets, style) => {
    const warn = vi.spyOn(console, 'warn').mockImplementation(() => {})
    const { system, messages } = setUp({ presets })
    expect(system.toCss([style, style, { top: 0 }])).toBe('top:0px;')
    expect([messages, warn.mock.calls]).toEqual([[], [[expect.stringContaining('which the theme lacks')]]])
  })

  test.each([
    [{ hideBelow: '1px){}a{' }, /dropped "hideBelow"/],
    [{ hideBelow: 'mdd' }, /not a breakpoint or a length/],
    [{ hideFrom: Number.NaN }, /not a breakpoint or a length/],
    [{ bgGradient: 'to-r;top:0' }, /dropped "bgGradient"/],
    [{ blur: '1px);top:0;a:(' }, /dropped "blur"/],
    [{ focusRing: 'wide' }, /not outside, inside, mixed or none/],
    [{ color: 'token(colors.nope)' }, /unknown token/],
    [{ layerStyle: 'loop' }, /circular|limit/],
    [{ color: () => JSON.parse('{') }, /the function for "color" threw: .*JSON/],
  ])('bad input %# is reported, and its neighbours stay', (style, message) => {
    const { system, messages } = setUp({
      presets: [standard, chakra2],
      theme: { layerStyles: { loop: { layerStyle: 'loop' } } },
    })
    expect(system.toCss({ ...style, order: 1 }, 'p')).toBe('p{order:1;}')
    expect(messages).toEqual([expect.stringMatching(message)])
  })
})

describe('asChild', () => {
  const link = createElement('a', { href: '/' }, 'Home')

  test.each([['text'], [[link, link]], [createElement(Fragment, null, link)], [null]])(
    'with children %#, is reported and ignored',
    (children) => {
      const { system, messages } = setUp({ presets: [standard] })
      const { Box } = createComponents(system)
      expect(tagsOf(createElement(Box, { asChild: true, p: 1 }, ...[children].flat()))).toMatch(
        /^<div>.*<\/div>$/,
      )
      expect(messages).toEqual([expect.stringContaining('exactly one element')])
    },
  )

  test('is left to a component that the Box renders', () => {
    const { Box } = createComponents(createSystem({ presets: [standard] }))
    const Part = ({ asChild, children }) => createElement('p', { title: `${asChild}` }, children)
    expect(tagsOf(createElement(Box, { as: Part, asChild: true }, link))).toBe(
      '<p title="true"><a href="/">Home</a></p>',
    )
    expect(tagsOf(createElement(Box, { asChild: false }, link))).toBe('<div><a href="/">Home</a></div>')
  })
})

test.each([[[]], [[standard]], [[standard, chakra2]], [[styledSystem]], [[themeUi]]])(
  'each layout component is one element, with nothing to report or warn of: %#',
  (presets) => {
    const warn = vi.spyOn(console, 'warn')
    const { system, messages } = setUp({ presets, theme: undefined })
    for (const [name, Component] of Object.entries(createLayout(system))) {
      const props = {
        Grid: { columns: 2 },
        Text: { align: 'end' },
        Stack: { direction: 'row', spacing: 1, wrap: true },
      }[name]
      expect(tagsOf(createElement(Component, props)), name).toMatch(/^<(\w+)( role="separator")?><\/\1>$/)
      expect(Component.displayName).toBe(name)
    }
    expect([messages, warn.mock.calls]).toEqual([[], []])
  },
)

describe('a slot recipe', () => {
  const config = {
    slots: ['root', 'title'],
    base: { root: { top: 1 } },
    variants: { size: { sm: { title: { order: 1 } }, lg: { title: { order: 2 } } }, loud: { true: {} } },
    compoundVariants: [{ size: 'lg', loud: true, css: { root: { top: 2 } } }],
    defaultVariants: { size: 'sm' },
  }

  test('gives each slot its style, and reports a bad choice once', () => {
    const { system, messages } = setUp()
    const card = slotRecipe(system, config)
    const texts = (choices) => Object.values(card(choices)).map((style) => system.toCss(style))
    expect(texts()).toEqual(['top:4px;', 'order:1;'])
    expect(texts({ size: 'lg', loud: true })).toEqual(['top:4px;top:8px;', 'order:2;'])
    expect(texts({ size: 'xl' })).toEqual(['top:4px;', ''])
    expect(messages).toEqual([expect.stringContaining('not among sm, lg')])
  })

  test('throws for a bad configuration, naming the place', () => {
    const system = createSystem()
    expect(() => slotRecipe(config)).toThrow(/result of createSystem/)
    expect(() => slotRecipe(system, { base: {} })).toThrow(/needs "slots"/)
    expect(() => slotRecipe(system, { ...config, variants: { size: { sm: { p: 1 } } } })).toThrow(
      /variants.size.sm .* "p", which is not among root, title/,
    )
    expect(() => createParts(system.recipe({}))).toThrow(/result of slotRecipe/)
    expect(() => createParts(slotRecipe(system, config)).styledPart('p', 'foot')).toThrow(
      /"foot" is not among root, title/,
    )
  })
})

test.each([[[standard]], [[standard, chakra2]], [[styledSystem]], [[themeUi]]])(
  "each of a preset's conditions can be read: %#",
  (presets) => {
    const system = createSystem({ presets, onInvalid: ({ message }) => expect.fail(message) })
    for (const name of presets.flatMap(({ conditions }) => Object.keys(conditions)))
      expect(system.toCss({ [name]: { order: 1 } }, 'a')).toContain('order:1')
  },
)
