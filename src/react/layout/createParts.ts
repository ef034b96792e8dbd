import type { ElementType } from 'react'
import type { Names, SlotRecipeFor } from '../../props/types/index.js'
import type { SlotSource } from '../../slotRecipe.js'
import type { Fields } from '../../util/isPlain.js'
import { refuse } from '../../util/limits.js'
import { createMaker } from '../box/bindComponents.js'
import { withDefaults } from '../box/mergeProps.js'
import { variantsOf } from '../box/registry.js'
import type { DefaultedIn, StyledComponent, TagOf, VariantsOf } from '../box/types.js'
import { clientDelivery } from '../delivery/clientDelivery.js'
import { createContext, jsx, useContext, useMemo } from '../reactApi.js'

/** Makes the component for one slot, from a tag or a component. */
export type MakePart<N extends Names, Slot, V> = <Base extends ElementType>(
  base: Base,
  slot: Slot,
) => StyledComponent<TagOf<Base>, N, V & VariantsOf<Base>, DefaultedIn<Base, never>>

/** The ways to make components from a slot recipe. */
export interface Parts<N extends Names, Slot, V> {
  /** Makes a component that takes the variants, and passes them to the parts inside it. */
  styledRoot: MakePart<N, Slot, V>
  /** Makes a component that has the variants of the nearest root, unless it is given its own. */
  styledPart: MakePart<N, Slot, V>
}

/**
 * Makes client components from a slot recipe, so that a root's variants reach its parts.
 *
 * @example
 * const card = slotRecipe(system, { slots: ['root', 'title'], base: { root: { p: 4 } } })
 * const { styledRoot, styledPart } = createParts(card)
 * export const Card = styledRoot('article', 'root')
 * export const CardTitle = styledPart('h2', 'title')
 */
export function createParts<N extends Names, Slot extends string, V>(
  recipe: SlotRecipeFor<N, Slot, V>,
): Parts<N, Slot, V> {
  const { system, configs } =
    (recipe as { source?: SlotSource } | undefined)?.source ??
    refuse('propweave: createParts takes the result of slotRecipe()')
  const { extend } = createMaker(system.pipeline, clientDelivery)
  const Choices = createContext<Fields>({})

  const maker =
    (toComponent: (Styled: ElementType, variants: string[]) => (props: Fields) => unknown) =>
    (base: ElementType, slot: string) => {
      const config =
        configs.get(slot) ??
        refuse(`propweave: the slot "${slot}" is not among ${[...configs.keys()].join(', ')}`)
      const Styled = extend(base, config)
      const component = toComponent(Styled, Object.keys(config.variants ?? {}))
      variantsOf.set(component, variantsOf.get(Styled as object) ?? [])
      return Object.assign(component, { displayName: config.name ?? slot })
    }

  return {
    styledRoot: maker((Styled, variants) => (props) => {
      const given = Object.fromEntries(variants.map((name) => [name, props[name]]))
      // A responsive choice is a new object at each render, so its text says whether it changed.
      const value = useMemo(() => given, [JSON.stringify(given)])
      return jsx(Choices, { value, children: jsx(Styled, props) })
    }),
    styledPart: maker((Styled) => (props) => jsx(Styled, withDefaults(props, useContext(Choices)))),
  } as unknown as Parts<N, Slot, V>
}
