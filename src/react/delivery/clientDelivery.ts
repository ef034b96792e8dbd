import type { ElementType, ReactElement, ReactNode } from 'react'
import type { Store } from '../../css/sheet/collector.js'
import { type DomStore, domStore, isDomStore } from '../../css/sheet/domStore.js'
import { hasEnv } from '../../util/env.js'
import type { Fields } from '../../util/isPlain.js'
import { weakMemo } from '../../util/memo.js'
import { Fragment, jsx, jsxs, useContext, useInsertionEffect, useRef } from '../reactApi.js'
import type { CachedStyle, Delivery, Styler } from './delivery.js'
import { GlobalStyleTag } from './GlobalStyleTag.js'
import { checkLater, LateClass } from './lateClass.js'
import { insideLink, isOpenLink } from './links.js'
import { type Outlet, SheetContext } from './SheetProvider.js'
import { hoisted, inOneTag } from './styleElements.js'
import { globalText } from './styleText.js'
import { isDescription, isInsideSvg, isPlainTag } from './svgTags.js'
import { useIsServerMarkup } from './useIsServerMarkup.js'
import { useWhileShown } from './useWhileShown.js'

let page: DomStore | undefined

/** The store of the global document. A server or a test renderer has none. */
function pageStore(nonce: string | undefined) {
  if (typeof document === 'undefined') return
  if (nonce || page?.target !== document) page = domStore(document, nonce)
  return page
}

/**
 * Rules go in during the render, which spares every Box an effect. A render that React discards leaves its rules
 * behind, and they match nothing.
 */
function place(style: CachedStyle, store: Store, isServerMarkup: boolean) {
  if (style.placedIn === store.id) {
    if (isDomStore(store)) store.repair()
  } else if (isServerMarkup && isDomStore(store)) store.add(store.adopt(style.rules))
  else {
    store.add(style.rules)
    style.placedIn = store.id
  }
}

// React reads the two alike. A fragment costs time, and only spares a warning about keys.
const inFragment = (element: ReactElement, styles: ReactNode) =>
  jsxs(Fragment, { children: [element, styles] })
const inList = (element: ReactElement, styles: ReactNode) => [element, styles]

/**
 * Puts styles beside an element. The server and the hydrating client must return this one shape, or `useId`
 * differs. The element comes first, so that React keeps it when a later render returns it alone.
 */
const beside = hasEnv && process.env.NODE_ENV !== 'production' ? inFragment : inList

/** Where React leaves a style in place, it goes inside the element, so that it is no one's sibling. */
const inside = (type: ElementType, props: Fields, styles: ReactNode) =>
  jsxs(type, { ...props, children: [props.children, styles] })

/** Sees to a style's rules, and says whether they must also be rendered. */
function deliver(style: CachedStyle, { store, nonce }: Outlet, isServerMarkup: boolean) {
  const writesStyles = isServerMarkup && !store && style.rules.length > 0
  // `renderToString` in a browser must leave the page alone, and hydration needs only what is there.
  if (writesStyles) pageStore(nonce)?.adopt(style.rules)
  else {
    const home = store ?? pageStore(nonce)
    if (home) place(style, home, isServerMarkup)
  }
  return writesStyles
}

function render(
  type: ElementType,
  props: Fields,
  style: CachedStyle,
  outlet: Outlet,
  isServerMarkup: boolean,
) {
  const writesStyles = deliver(style, outlet, isServerMarkup)
  const { nonce } = outlet
  if (type !== 'div') {
    if (isDescription(type)) return jsx(type, props)
    if (isInsideSvg(type) && !props.dangerouslySetInnerHTML)
      return inside(type, props, writesStyles && inOneTag(style, nonce))
    if (isOpenLink(type, props)) return insideLink(props, writesStyles && hoisted(style, nonce))
  }
  // React would unwrap a lone fragment in the next render, and so mount its content again.
  if (!isServerMarkup || type === Fragment) return jsx(type, props)
  return beside(jsx(type, props), writesStyles && hoisted(style, nonce))
}

const lateDeliveryTo = /* @__PURE__ */ weakMemo(
  (outlet: Outlet) => (style: CachedStyle) => deliver(style, outlet, true) && hoisted(style, outlet.nonce),
)

/** Renders server markup in a browser with a late class, if it can. `kept` is given that class. */
function renderLate(
  type: ElementType,
  given: Fields,
  styler: Styler,
  outlet: Outlet,
  kept: { current?: LateClass },
) {
  const store = outlet.store ?? pageStore(outlet.nonce)
  if (!isPlainTag(type) || store?.target !== document || !isDomStore(store) || !store.adoptAll()) return
  const props = styler.withoutClass(given, type)
  if (!props) return
  const late = new LateClass(styler, given, type, lateDeliveryTo(outlet))
  props.className = late
  kept.current = late
  checkLater(late, store)
  if (isOpenLink(type, props)) {
    const link = insideLink(props, false)
    late.list = (link.props as { children: ReactNode[] }).children
    return link
  }
  late.list = [jsx(type as ElementType, props), false]
  late.place = 1
  return late.list
}

function useStyledAtOnce(type: ElementType, given: Fields, styler: Styler) {
  const props: Fields = {}
  const style = styler.style(given, type, props)
  return render(type, props, style, useContext(SheetContext), useIsServerMarkup())
}

function useStyledOrLate(type: ElementType, given: Fields, styler: Styler) {
  const outlet = useContext(SheetContext)
  const isServerMarkup = useIsServerMarkup()
  const kept = useRef<LateClass | undefined>(undefined)
  const rendered = isServerMarkup && renderLate(type, given, styler, outlet, kept)
  if (rendered) return rendered

  const props: Fields = {}
  const style = styler.style(given, type, props)
  // React would take the text for a change, and wipe out the classes that other scripts have added to the element.
  const late = kept.current
  if (late?.tag === type && late.resolve().className === props.className) props.className = late
  else if (late) kept.current = undefined
  return render(type, props, style, outlet, isServerMarkup)
}

/** In development, React compares each class with the server's, and so needs them all. */
const isDevelopment = hasEnv && process.env.NODE_ENV !== 'production'

/** Delivery for client components: in the browser, and when they render on a server. */
export const clientDelivery: Delivery = {
  useStyled: isDevelopment || typeof document === 'undefined' ? useStyledAtOnce : useStyledOrLate,

  useGlobal(global) {
    const { rule, needs } = global
    const { store, nonce } = useContext(SheetContext)
    const owner = useRef(null)
    const live = store && isDomStore(store) ? store : undefined
    useInsertionEffect(() => () => live?.setGlobal(owner), [live])
    useWhileShown((isShown) => {
      live?.add(needs)
      live?.setGlobal(owner, isShown ? rule : undefined)
    })
    if (!store) return jsx(GlobalStyleTag, { css: globalText(global), nonce })
    // A sheet with no target fills during the render, because a server runs no effects.
    if (!live) {
      store.add(needs)
      store.setGlobal(rule.id, rule)
    }
    return null
  },
}
