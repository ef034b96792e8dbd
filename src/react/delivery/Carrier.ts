'use client'

import { Children, type ElementType, type ReactElement, type ReactNode } from 'react'
import { Fragment, jsx, jsxs } from 'react/jsx-runtime'
import { insideLink, isOpenLink } from './links.js'

/** The props of `Carrier`. All others are the carried element's. */
export interface CarrierProps {
  /** A tag, or an element of the type to render. */
  $type: string | ReactElement
  $styles: ReactNode
}

/** Stands in for a server Box that cannot hold its styles as a child, and passes on what a parent adds. */
export function Carrier({ $type, $styles, ...props }: CarrierProps): ReactNode {
  // `toArray` waits for an element that is still on its way.
  const type = typeof $type === 'string' ? $type : (Children.toArray($type)[0] as ReactElement).type
  if (isOpenLink(type, props)) return insideLink(props, $styles)
  return jsxs(Fragment, { children: [jsx(type as ElementType, props), $styles] })
}
