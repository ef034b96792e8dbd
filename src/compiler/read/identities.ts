// React keeps an element's state while its type and key stay the same. Where elements can follow each other in one
// place, those of one component must still be alike once compiled, and those of different components must still differ.
import type { JSXElement } from 'oxc-parser'
import type { RealComponent } from '../load/realComponent.js'
import { isTag, type Source, toChain } from '../syntax/source.js'
import { Doubt } from './doubt.js'
import { createPlaceFinder } from './placement.js'
import type { Plan } from './planElement.js'

/** An element of one of our components. */
export interface Found {
  element: JSXElement
  name: string
  component: RealComponent
  outcome: Plan | Doubt
  /** A key to add, which keeps it apart from another component that has the same tag. */
  addedKey?: string
  warnings: string[]
}

/** Leaves `component` to the runtime in this place. */
function leave(rivals: Found[], component: RealComponent, reason: string) {
  for (const entry of rivals) {
    if (entry.component === component && !(entry.outcome instanceof Doubt)) entry.outcome = new Doubt(reason)
  }
}

function keepApart(place: number, rivals: Found[], tags: (string | undefined)[]) {
  for (const { component, outcome } of [...rivals]) {
    if (outcome instanceof Doubt)
      leave(rivals, component, 'can take the place of one that is not compiled, and must keep its state')
  }
  const tagOf = ({ outcome }: Found) => (outcome instanceof Doubt ? undefined : outcome.tag)
  const components = [...new Set(rivals.map(({ component }) => component))]
  for (const [index, component] of components.entries()) {
    const own = rivals.filter((entry) => entry.component === component && tagOf(entry))
    const otherTags = [...tags, ...rivals.filter((entry) => entry.component !== component).map(tagOf)]
    if (!own.some((entry) => otherTags.includes(tagOf(entry)))) continue
    if (own.some(({ outcome }) => (outcome as Plan).key))
      leave(rivals, component, 'has a key, and can take the place of another component with the same tag')
    else for (const entry of own) entry.addedKey = `${place}.${index}`
  }
}

/** Adds keys, or leaves elements to the runtime, so that the same elements keep their state. */
export function keepIdentities(found: Map<JSXElement, Found>, source: Source) {
  const placeOf = createPlaceFinder((element) => {
    const { start, end } = element.openingElement.name
    return found.get(element)?.component ?? source.code.slice(start, end)
  })
  const byPlace = new Map<number, JSXElement[]>()
  for (const element of source.elements)
    byPlace.set(placeOf(element), [...(byPlace.get(placeOf(element)) ?? []), element])

  for (const [place, elements] of byPlace) {
    if (elements.length === 1) continue
    const tags = elements.filter(isTag).map(({ openingElement }) => toChain(openingElement.name)?.[0].name)
    keepApart(
      place,
      elements.flatMap((element) => found.get(element) ?? []),
      tags,
    )
  }
}
