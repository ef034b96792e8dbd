'use client'

// Named imports would fail to link where a server loads this file with the `react-server` build of React.
import * as React from 'react'
import { jsx } from 'react/jsx-runtime'
import type { Store } from '../css/sheet/collector.js'
import type { AnySheet } from '../css/sheet/sheet.js'

/** Where the rules of a tree go. With neither prop, a provider changes nothing. */
export interface SheetProviderProps {
  /** Collects the tree's rules, or inserts them into its target. */
  sheet?: AnySheet
  /** Without a sheet: the nonce for the style tags that the tree makes. */
  nonce?: string
  children?: React.ReactNode
}

/** @internal */
export const SheetContext = /* @__PURE__ */ React.createContext?.<{ store?: Store; nonce?: string }>({})

/** Gives a tree an explicit sheet, or a nonce. A page that hydrates needs the provider on both sides. */
export function SheetProvider({ sheet, nonce, children }: SheetProviderProps): React.ReactNode {
  const outer = React.useContext(SheetContext)
  const value = React.useMemo(
    () => ({ store: sheet?.store ?? outer.store, nonce: nonce ?? outer.nonce }),
    [sheet, nonce, outer],
  )
  if (sheet && !sheet.store)
    throw new TypeError('propweave: the sheet prop takes the result of system.createSheet()')
  return jsx(SheetContext, { value, children })
}
