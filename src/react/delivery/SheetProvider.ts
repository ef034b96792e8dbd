'use client'

import type { ReactNode } from 'react'
import type { Store } from '../../css/sheet/collector.js'
import type { AnySheet } from '../../css/sheet/sheet.js'
import { createContext, jsx, useContext, useMemo } from '../reactApi.js'

/** Where the rules of a tree go. With neither prop, a provider changes nothing. */
export interface SheetProviderProps {
  /** Collects the tree's rules, or inserts them into its target. */
  sheet?: AnySheet
  /** Without a sheet: the nonce for the style tags that the tree makes. */
  nonce?: string
  /** The tree. */
  children?: ReactNode
}

/** @internal What the providers around a Box have given it. */
export interface Outlet {
  store?: Store
  nonce?: string
}

/** @internal */
export const SheetContext = /* @__PURE__ */ createContext?.<Outlet>({})

/** Gives a tree an explicit sheet, or a nonce. A page that hydrates needs the provider on both sides. */
export function SheetProvider({ sheet, nonce, children }: SheetProviderProps): ReactNode {
  const outer = useContext(SheetContext)
  const value = useMemo(
    () => ({ store: sheet?.store ?? outer.store, nonce: nonce ?? outer.nonce }),
    [sheet, nonce, outer],
  )
  if (sheet && !sheet.store)
    throw new TypeError('propweave: the sheet prop takes the result of system.createSheet()')
  return jsx(SheetContext, { value, children })
}
