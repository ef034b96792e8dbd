'use client'

import type { ElementType, ReactNode } from 'react'
import { Fragment, jsx, jsxs } from 'react/jsx-runtime'

/** The props of `Carrier`. All others are the carried element's. */
export interface CarrierProps {
  $type: ElementType
  $styles: ReactNode
}

/** Stands in for a server Box that cannot hold its styles as a child, and passes on what a parent adds. */
export const Carrier = ({ $type, $styles, ...props }: CarrierProps): ReactNode =>
  jsxs(Fragment, { children: [jsx($type, props), $styles] })
