// Styles that reach from one element to another. Each case is rendered with its rules in both orders.
import { createSystem, dynamic } from 'propweave'
import { createComponents } from 'propweave/react'
import { createElement as h } from 'react'
import { renderToStaticMarkup } from 'react-dom/server.browser'
import { theme } from '../../support/system.js'

const { Box } = createComponents(createSystem({ theme: { ...theme, breakpoints: { md: '1px' } } }))
const Passing = (props) => h('p', props)

function createCases(as) {
  const box = (props, ...children) => h(Box, { as, ...props }, ...children)
  const probe = (props, ...children) => box({ id: 'x', ...props }, ...children)
  const under = (css, own) => h(Box, { css }, probe(own))
  const pair = (first, second) => h('div', null, box(first), probe(second))
  const between = { '& + &': { ml: 2 } }
  const stack = (gap, props, ...children) =>
    h(Box, { css: { '& > * + *': { ml: dynamic(gap) } }, ...props }, ...children)
  const inState = { 'aria-expanded': true }

  return [
    ["a child's own", '4px', under({ '& > *': { ml: 4 } }, { ml: 1 })],
    ["a child's own shorthand", '4px', under({ '& *': { ml: 4 } }, { m: 1 })],
    [
      "a child's own at a breakpoint",
      '4px',
      under({ '& > *': { ml: { md: 4 } } }, { ml: { base: 2, md: 1 } }),
    ],
    ["a child's own override", '4px', under({ '& > *': { m: 3, ml: 4 } }, { m: 2, ml: 1 })],
    ["a child's own state", '4px', under({ '& > [id]': { ml: 4 } }, { ...inState, _expanded: { ml: 1 } })],
    [
      "a child's own, with an element name",
      '4px',
      under({ '& > p': { ml: 4 } }, { css: { 'div &': { ml: 1 } } }),
    ],
    [
      "a child's own, important",
      '4px',
      under({ '& > *': { ml: '9px !important' } }, { ml: '4px !important' }),
    ],
    ["a sibling's own", '4px', pair({ css: { '& + *': { ml: 4 } } }, { ml: 1 })],
    ["the parent's, with no contest", '32px', under({ '& > *': { ml: 4 } }, { pl: 1 })],
    ["the parent's, at a higher rank", '32px', under({ '& > *': { ml: { md: 4 } } }, { ml: 1 })],
    ["the parent's, with more specificity", '32px', under({ '& > p': { ml: 4 } }, { ml: { md: 1 } })],
    [
      '& + &, when the first overrides it',
      '8px',
      pair({ _hover: { ml: 0 }, css: between }, { css: between }),
    ],
    [
      '& + &, when the second overrides it',
      '8px',
      pair({ css: between }, { _hover: { ml: 0 }, css: between }),
    ],
    ['& + &, in different styles', '8px', pair({ color: 'red', css: between }, { css: between })],
    ['& + &, after another value', '0px', pair({ css: { '& + &': { ml: 3 } } }, { css: between })],
    [
      "& + &, against the element's later rule",
      '4px',
      pair(
        { _hover: { ml: 0 }, _focus: { ml: 0 }, css: [{ '&&': { ml: 0 } }, between] },
        { css: [between, { '&&': { ml: 1 } }] },
      ),
    ],
    [
      '& + & > b',
      '8px',
      h(
        'div',
        null,
        box({ color: 'red', css: { '& + & > b': { ml: 2 } } }),
        box({ css: { '& + & > b': { ml: 2 } } }, h('b', { id: 'x' })),
      ),
    ],
    [
      '& + :not(&), before a peer',
      '0px',
      pair({ css: { '& + :not(&)': { ml: 2 } } }, { color: 'red', css: { '& + :not(&)': { ml: 2 } } }),
    ],
    ['dynamic, on a nested stack', '40px', stack(40, {}, h('i'), stack(5, { id: 'x' }))],
    ['dynamic, inside a nested stack', '5px', stack(40, {}, h('i'), stack(5, {}, h('i'), probe()))],
    ['dynamic, on a sibling', '40px', pair({ css: { '& + p': { ml: dynamic(40) } } }, {})],
    [
      'dynamic, in a list with the element',
      '40px',
      pair({ css: { '&, & + p': { '&:not(a)': { ml: { md: dynamic(40) } } } } }, {}),
    ],
  ]
}

/** The cases in which `#x` does not have the right left margin, and how many were tried. */
export function checkOtherElements() {
  const stage = document.body.appendChild(document.createElement('div'))
  const cases = ['p', Passing].flatMap((as) => createCases(as))
  const faults = cases.flatMap(([name, wanted, tree]) => {
    const [, css, html] = /^<style.*?>(.*)<\/style>(.*)$/s.exec(renderToStaticMarkup(tree))
    const sheet = new CSSStyleSheet()
    sheet.replaceSync(css)
    const rules = [...sheet.cssRules].map((rule) => rule.cssText)
    return [rules, rules.toReversed()].flatMap((order) => {
      stage.innerHTML = `<style>${order.join('')}</style>${html}`
      const { marginLeft } = getComputedStyle(stage.querySelector('#x'))
      return marginLeft === wanted ? [] : `${name}: ${marginLeft}`
    })
  })
  stage.remove()
  return { faults, tried: cases.length }
}
