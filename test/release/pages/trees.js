// Renders random trees with whichever build this page was bundled against.
import { createSystem } from 'propweave'
import { createComponents, SheetProvider } from 'propweave/react'
import { createElement as h } from 'react'
import { flushSync } from 'react-dom'
import { createRoot } from 'react-dom/client'
import { renderToString } from 'react-dom/server.browser'
import { createRandom } from '../../support/random.js'
import { modalTheme } from '../../support/system.js'
import { FOREIGN_CSS, LONGHANDS, randomTree } from './randomTree.js'

const PSEUDO_ELEMENTS = ['', '::before']
const SHUFFLES = 32
/** One of our classes, and later in the same selector a combinator that is not in a rank's padding. */
const FOR_OTHER_ELEMENTS = /\.pw-[^{]*? [^_]/

const system = createSystem({ theme: modalTheme })
const { Box, styled } = createComponents(system)

function toElement({ recipes, top }, sheet) {
  const Styled = styled('div', recipes[0])
  const Restyled = styled(Styled, recipes[1])
  /** A component with styles of its own, which passes on all that it is given. */
  const wrapping = (as, own) => (props) => h(Box, { as, ...own, ...props })
  const withoutCss = ({ css, ...props }) => [props, css]

  const render = ({ kind, tag, attributes, styles, variants, children }) => {
    const [outer, middle, inner] = styles
    const classes = () => system.cx(sheet.css(withoutCss(outer)), attributes.className)
    const [type, props] = {
      box: () => [Box, { as: tag, ...outer }],
      styled: () => [Styled, { as: tag, ...variants, ...outer }],
      restyled: () => [Restyled, { as: tag, ...variants }],
      wrapper: () => [Box, { as: wrapping(tag, inner), ...outer }],
      wrappers: () => [Styled, { as: wrapping(wrapping(tag, inner), middle), ...variants }],
      classes: () => [Box, { as: tag, ...inner, className: classes() }],
      plain: () => [tag, {}],
    }[kind]()
    return h(type, { ...attributes, ...props }, ...children.map(render))
  }
  return h('main', null, render(top))
}

/** Each value to compare, as the element, its pseudo-element and the property. */
const placesIn = (page) =>
  [...page.querySelectorAll('main *')].flatMap((element) =>
    PSEUDO_ELEMENTS.flatMap((pseudo) => LONGHANDS.map((property) => [element, pseudo, property])),
  )
const valueAt = ([element, pseudo, property]) => getComputedStyle(element, pseudo).getPropertyValue(property)

document.head.appendChild(document.createElement('style')).append(FOREIGN_CSS)
const stage = document.body.appendChild(document.createElement('div'))
let root

/** Each puts a tree on the stage. The client's rules pile up from tree to tree, as they do in an app. */
const deliveries = {
  client(tree) {
    root ??= createRoot(stage)
    flushSync(() => root.render(toElement(tree, system.createSheet({ target: document }))))
  },
  server(tree) {
    const sheet = system.createSheet()
    stage.innerHTML = renderToString(toElement(tree, sheet)) + sheet.toStyleTag()
  },
  sheet(tree) {
    const sheet = system.createSheet()
    const html = renderToString(h(SheetProvider, { sheet }, toElement(tree, sheet)))
    stage.innerHTML = sheet.toStyleTag() + html
  },
}

/** The computed values of one seed's tree. */
export function look(seed, delivery) {
  deliveries[delivery](randomTree(seed))
  return placesIn(stage).map(valueAt)
}

function splitRules(css) {
  const rules = ['']
  let depth = 0
  for (const char of css) {
    rules[rules.length - 1] += char
    if (char === '{') depth++
    if (char === '}' && --depth === 0) rules.push('')
  }
  return rules
}

/** For some of the values that `look` gave: where each is, and every value that another order of rules gives it. */
export function explain(seed, indexes) {
  const sheet = system.createSheet()
  const html = renderToString(h(SheetProvider, { sheet }, toElement(randomTree(seed), sheet)))
  const frame = document.body.appendChild(document.createElement('iframe'))
  frame.style.cssText = 'position:fixed;width:100vw;height:100vh;border:0'
  const page = frame.contentDocument
  page.write(`<!doctype html><style></style><div>${html}</div>`)
  page.close()

  const all = placesIn(page)
  const places = indexes.map((index) => all[index])
  const outcomes = places.map(() => new Set())
  const random = createRandom(seed)
  const rules = splitRules(`${sheet}`)
  for (let count = 0; count < SHUFFLES; count++) {
    // The foreign sheet always comes before an element's own rules, as it does on the stage.
    const shuffled = random.shuffle(rules)
    const early = shuffled.filter((rule) => FOR_OTHER_ELEMENTS.test(rule) && random.chance(0.5))
    page.querySelector('style').textContent = [
      ...early,
      FOREIGN_CSS,
      ...shuffled.filter((rule) => !early.includes(rule)),
    ].join('')
    for (const [nth, place] of places.entries()) outcomes[nth].add(valueAt(place))
  }
  frame.remove()
  return places.map(([element, pseudo, property], nth) => ({
    element: element.cloneNode().outerHTML,
    pseudo,
    property,
    inOtherOrders: [...outcomes[nth]],
  }))
}
