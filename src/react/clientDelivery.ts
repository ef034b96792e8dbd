import * as React from 'react'
import type { Store } from '../css/sheet/collector.js'
import { domStore } from '../css/sheet/domStore.js'
import { beside, type Delivery, hoisted, inPlace } from './hoist.js'
import { SheetContext } from './SheetProvider.js'

// React is CommonJS, so bundlers read each import through a getter. These are read once, not once per Box.
const { useContext, useInsertionEffect, useRef, useSyncExternalStore } = React

// React asks for the server snapshot only on a server and during hydration. Both snapshots are equal,
// so noting which one was asked for tells the two apart without causing a second render.
let askedForServer = false
const nothing = () => {}
const subscribe = () => nothing
const noteServer = () => {
  askedForServer = true
}

function useIsServerMarkup() {
  askedForServer = false
  useSyncExternalStore(subscribe, nothing, noteServer)
  return askedForServer
}

/** A sheet with no target fills during the render, because a server runs no effects. */
const collects = (store?: Store): store is Store => store !== undefined && !store.target

/** Delivery for client components: in the browser, and when they render on a server. */
export const clientDelivery: Delivery = {
  useRules(element, rules) {
    const { store, nonce } = useContext(SheetContext)
    const isServerMarkup = useIsServerMarkup()
    // No dependency list: each commit is a chance to notice that our style element has been removed.
    useInsertionEffect(() => (store ?? domStore(document, nonce)).add(rules))
    if (collects(store)) store.add(rules)
    return isServerMarkup ? beside(element, store ? null : hoisted(rules, nonce)) : element
  },

  useGlobal({ rule, needs }) {
    const { store, nonce } = useContext(SheetContext)
    const owner = useRef(null)
    const apply = (key: unknown) => {
      store?.add(needs)
      store?.setGlobal(key, rule)
    }
    // Two effects, so that a change keeps this style's place among the others.
    useInsertionEffect(() => {
      if (!collects(store)) apply(owner)
    }, [store, rule.id])
    useInsertionEffect(() => () => store?.setGlobal(owner), [store])
    if (collects(store)) apply(rule.id)
    return store ? null : inPlace({ rule, needs }, nonce)
  },
}
