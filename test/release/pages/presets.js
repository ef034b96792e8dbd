// Uses each name that the presets and the layout components have, with whichever build this page was bundled against.
import { createSystem, slotRecipe } from 'propweave'
import { chakra2, reset, standard, styledSystem, themeUi } from 'propweave/presets'
import { createComponents, createLayout, createParts } from 'propweave/react'
import { extendTheme } from 'propweave/theme'
import { createElement as h } from 'react'
import { flushSync } from 'react-dom'
import { createRoot } from 'react-dom/client'

const PRESETS = { standard, chakra2, styledSystem, themeUi }
const NAMED_STYLES = {
  variants: { own: { order: 1 } },
  textStyles: { own: { order: 2 } },
  layerStyles: { own: { order: 3 } },
  colorStyles: { own: { order: 4 } },
  text: { own: { order: 5 }, heading: { order: 6 } },
}
const VALUES = [true, 2, 0.5, 'md', 'red.500', 'red', 'own', 'outside', 'to-r', { base: 1, md: 3 }]
/** Turns on the props that are parts of a filter, a transform or a gradient. */
const WITH_PARTS = { filter: 'auto', backdropFilter: 'auto', transform: 'auto', borderStyle: 'solid' }
/** The built-in props that a preset gives another meaning. */
const REDEFINED = ['bg', 'width', 'size', 'transition', 'outline', 'animation', 'aspectRatio', 'rotate']

const LAYOUT_PROPS = [
  {},
  { align: 'center', justify: 'end', spacing: 2, direction: { base: 'column', md: 'row-reverse' } },
  { wrap: true, inline: true, basis: '9px', grow: 2, shrink: 3 },
  { columns: { base: 2, md: 3 }, autoFlow: 'dense', autoRows: '7px', autoColumns: '5px' },
  { templateColumns: '1fr 2fr', templateRows: '9px', templateAreas: '"a b"' },
  { minChildWidth: '90px', fluid: true, centerContent: true },
  { size: 'lg', variant: 'own', as: 'nav', display: 'block' },
]

function partsOf(system) {
  const card = slotRecipe(system, {
    slots: ['root', 'title'],
    base: { root: { p: 1 }, title: { m: 1 } },
    variants: { size: { small: { title: { m: 2 } }, large: { root: { p: 3 }, title: { m: 3 } } } },
    compoundVariants: [{ size: 'large', css: { title: { order: 7 } } }],
    defaultVariants: { size: 'small' },
  })
  const { styledRoot, styledPart } = createParts(card)
  const [Root, Title] = [styledRoot('section', 'root'), styledPart('h2', 'title')]
  return [undefined, 'large', { base: 'small', md: 'large' }].flatMap((size) =>
    [{}, { size: 'small', mt: 4 }].map((own) => [
      `parts ${JSON.stringify([size, own])}`,
      h(Root, { size }, h(Title, own)),
    ]),
  )
}

const computedValues = (element) => [...element.computedStyleMap()].map((entry) => entry.join(':'))

/** Renders each labelled element, and gives the tags in it with what they compute that a bare `div` does not. */
function lookAt(cases) {
  const stage = document.body.appendChild(document.createElement('div'))
  const root = createRoot(stage)
  flushSync(() => root.render(cases.map(([label, element]) => h('div', { key: label }, element))))
  for (const animation of document.getAnimations()) animation.cancel()
  const usual = new Set(computedValues(stage))
  const describe = (element) => [element.tagName, computedValues(element).filter((text) => !usual.has(text))]
  const seen = cases.map(([label], index) => [
    label,
    [...stage.children[index].querySelectorAll(':not(b:first-child)')].map(describe).join(' '),
  ])
  root.unmount()
  return seen
}

export const layoutNames = () => Object.keys(createLayout(createSystem({ presets: [standard] })))

/** What each of `names`, each of `layoutsToUse` and some parts come to under these presets, by label. */
export function look(presetNames, names, layoutsToUse) {
  const chosen = presetNames.map((name) => PRESETS[name])
  const theme = extendTheme(chosen[0].theme, NAMED_STYLES)
  const system = createSystem({ presets: chosen, theme, onInvalid() {} })
  const { Box, GlobalStyles } = createComponents(system)
  const isCondition = (name) => name.startsWith('_')

  const props = [...names.filter((name) => !isCondition(name)), ...REDEFINED].flatMap((name) =>
    VALUES.map((value) => {
      // These style what stands between children.
      const children = /^(space|divide)/.test(name) ? [h('b'), h('b')] : []
      return [`${name}=${JSON.stringify(value)}`, h(Box, { ...WITH_PARTS, [name]: value }, ...children)]
    }),
  )
  const components = createLayout(system)
  const layouts = layoutsToUse.flatMap((name) =>
    LAYOUT_PROPS.map((given) => [`${name} ${JSON.stringify(given)}`, h(components[name], given)]),
  )
  const others = [
    ['asChild', h(Box, { asChild: true, p: 1, m: 1 }, h('a', null))],
    ['sx', h(Box, { p: 1, sx: { p: 2, m: [1, 2, 3] } })],
    ['palette', h(Box, { colorPalette: 'red', bg: 'colorPalette.solid', 'data-mode': 'dark' })],
  ]
  const withReset = h('p', null, h(GlobalStyles, { styles: reset }), h('input'), h('img'))
  return Object.fromEntries([
    ...lookAt([...new Map([...props, ...layouts, ...others, ...partsOf(system)])]),
    ...lookAt([['reset', withReset]]),
    // A page cannot be put in most of these states, so their selectors are compared.
    ...names.filter(isCondition).map((name) => [name, system.toCss({ [name]: { order: 1 } }, '.a')]),
  ])
}
