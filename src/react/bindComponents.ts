import type { ElementType } from 'react'
import type { System } from '../createSystem.js'
import type { Pipeline } from '../css/pipeline.js'
import { type RecipeData, snapshot } from '../css/read/recipe.js'
import { createDynamicBinder } from '../css/write/dynamicValues.js'
import { createStyleCache } from '../css/write/styleCache.js'
import type { Config } from '../props/types.js'
import { hasEnv } from '../util/env.js'
import { createBox } from './createBox.js'
import type { CachedStyle, Delivery } from './delivery.js'
import type { Components } from './types.js'

/**
 * What each component was made from. `styled(Styled)` renders one element from the whole chain of
 * recipes, so the cascade sees all of them.
 */
export const origins = /* @__PURE__ */ new WeakMap<
  object,
  [tag: ElementType, configs: RecipeData[], Pipeline]
>()

/** Makes the components of `system` for one kind of delivery. */
export function bindComponents<C extends Config>(system: System<C>, delivery: Delivery): Components<C> {
  const pipeline = system?.pipeline
  if (!pipeline) throw new TypeError('propweave: createComponents takes the result of createSystem()')
  const { prefix, vocabulary, writer, definitions } = pipeline
  const bindDynamic = createDynamicBinder(prefix, vocabulary, definitions)
  const binding = { pipeline, delivery, cache: createStyleCache<CachedStyle>(), bindDynamic }

  const create = (tag: ElementType, configs: RecipeData[]) => {
    const component = createBox(binding, tag, configs)
    let displayName = configs.at(-1)?.name
    if (hasEnv && process.env.NODE_ENV !== 'production' && configs.length > 0) {
      const baseName = configs.findLast(({ name }) => name)?.name
      displayName ??= `styled(${baseName ?? (typeof tag === 'string' ? tag : tag.displayName || tag.name)})`
    }
    if (displayName) Object.assign(component, { displayName })
    origins.set(component, [tag, configs, pipeline])
    return component
  }

  return {
    Box: create('div', []),
    styled(base: ElementType, config = {}) {
      if (!base) throw new TypeError(`propweave: styled takes a tag or a component, not ${base}`)
      const origin = origins.get(base as object)
      const [tag, configs] = origin?.[2] === pipeline ? origin : [base, []]
      return create(tag, [...configs, snapshot(config)])
    },
    GlobalStyles: ({ styles }: { styles: unknown }) => delivery.useGlobal(writer.toGlobal(styles)),
  } as unknown as Components<C>
}
