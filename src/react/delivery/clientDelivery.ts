import type { ElementType, ReactElement, ReactNode } from 'react'
import type { Store } from '../../css/sheet/collector.js'
import { type DomStore, domStore, isDomStore } from '../../css/sheet/domStore.js'
import { hasEnv } from '../../util/env.js'
import type { Fields } from '../../util/isPlain.js'
import { Fragment, jsx, jsxs, useContext, useInsertionEffect, useRef } from '../reactApi.js'
import type { CachedStyle, Delivery } from './delivery.js'
import { GlobalStyleTag } from './GlobalStyleTag.js'
import { insideLink, isOpenLink } from './links.js'
import { SheetContext } from './SheetProvider.js'
import { hoisted, inOneTag } from './styleElements.js'
import { globalText } from './styleText.js'
import { isDescription, isInsideSvg } from './svgTags.js'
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

/** Delivery for client components: in the browser, and when they render on a server. */
export const clientDelivery: Delivery = {
  useStyled(type, props, style) {
    const { store, nonce } = useContext(SheetContext)
    const isServerMarkup = useIsServerMarkup()
    const writesStyles = isServerMarkup && !store && style.rules.length > 0

    // `renderToString` in a browser must leave the page alone, and hydration needs only what is there.
    if (writesStyles) pageStore(nonce)?.adopt(style.rules)
    else {
      const home = store ?? pageStore(nonce)
      if (home) place(style, home, isServerMarkup)
    }

    if (isDescription(type)) return jsx(type, props)
    if (isInsideSvg(type) && !props.dangerouslySetInnerHTML)
      return inside(type, props, writesStyles && inOneTag(style, nonce))
    if (isOpenLink(type, props)) return insideLink(props, writesStyles && hoisted(style, nonce))
    // React would unwrap a lone fragment in the next render, and so mount its content again.
    if (!isServerMarkup || type === Fragment) return jsx(type, props)
    return beside(jsx(type, props), writesStyles && hoisted(style, nonce))
  },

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
