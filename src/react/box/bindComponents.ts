import { Children, type ElementType } from 'react'
import type { System } from '../../createSystem.js'
import type { Pipeline } from '../../css/pipeline.js'
import { type RecipeData, snapshot } from '../../css/read/recipe.js'
import type { Config } from '../../props/types/index.js'
import { hasEnv } from '../../util/env.js'
import type { Delivery } from '../delivery/delivery.js'
import { createBox } from './createBox.js'
import { describeStyled } from './displayName.js'
import { globalComponents, origins, styledFunctions } from './registry.js'
import { warnOfIgnoredArguments } from './styledMistakes.js'
import { addTags } from './styledTags.js'
import { createBinding } from './styleFinder.js'
import type { Components } from './types.js'

/** Makes the functions that make a system's Boxes, which then share one cache. */
export function createMaker(pipeline: Pipeline, delivery: Delivery) {
  const binding = createBinding(pipeline, Children.toArray)

  function create(tag: ElementType, configs: RecipeData[]) {
    const component = createBox(binding, delivery.useStyled, tag, configs)
    let displayName = configs.at(-1)?.name
    if (hasEnv && process.env.NODE_ENV !== 'production') displayName ??= describeStyled(tag, configs)
    if (displayName) Object.assign(component, { displayName })
    origins.set(component, [tag, configs, pipeline])
    return component
  }

  /** A Box that renders `base`, with one more recipe. */
  function extend(base: ElementType, config: object) {
    const origin = origins.get(base as object)
    const [tag, configs] = origin?.[2] === pipeline ? origin : [base, []]
    return create(tag, [...configs, snapshot(config)])
  }
  return { create, extend }
}

/** A system's stages. It throws if `caller` was given something else. */
export function pipelineOf(system: { pipeline: Pipeline }, caller: string) {
  if (!system?.pipeline) throw new TypeError(`propweave: ${caller} takes the result of createSystem()`)
  return system.pipeline
}

/** Makes the components of `system` for one kind of delivery. */
export function bindComponents<C extends Config>(system: System<C>, delivery: Delivery): Components<C> {
  const pipeline = pipelineOf(system, 'createComponents')
  const { create, extend } = createMaker(pipeline, delivery)

  function styled(base: ElementType, config = {}, ...others: unknown[]) {
    if (!base) throw new TypeError(`propweave: styled takes a tag or a component, not ${base}`)
    if (hasEnv && process.env.NODE_ENV !== 'production')
      warnOfIgnoredArguments([config, ...others], pipeline.vocabulary)
    return extend(base, config)
  }
  addTags(styled, (tag) => create(tag, []))
  const GlobalStyles = ({ styles }: { styles: unknown }) =>
    delivery.useGlobal(pipeline.writer.toGlobal(styles))
  styledFunctions.set(styled, pipeline)
  globalComponents.set(GlobalStyles, pipeline)

  return { Box: create('div', []), styled, GlobalStyles } as unknown as Components<C>
}
