import type { ElementType } from 'react'
import { htmlElements, svgElements } from '../../props/generated/elements.generated.js'

/** Gives `styled` a field for each tag. Its component is made on first use, since an app needs few of them. */
export function addTags(styled: object, create: (tag: ElementType) => unknown) {
  for (const tag of `html ${htmlElements} ${svgElements}`.split(' ')) {
    let component: unknown
    Object.defineProperty(styled, tag, { get: () => (component ??= create(tag as ElementType)) })
  }
}
