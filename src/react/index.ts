import { createSystem, type DefaultConfig, type System } from '../createSystem.js'
import type { Config } from '../props/types.js'
import { bindComponents } from './bindComponents.js'
import { clientDelivery } from './clientDelivery.js'
import { makeLayouts } from './layouts.js'
import type { LayoutComponents } from './layoutTypes.js'
import type { BoxComponent, Components } from './types.js'

// With these, one `export type *` lets a library's users name every type of its components.
export type { Dynamic } from '../props/dynamic.js'
export type * from '../props/presets/namedTypes.js'
export type * from '../props/types.js'
export type { AnyAttributeName, AttributeName } from './attributes.js'
export { createParts, type Parts } from './createParts.js'
export type * from './layoutTypes.js'
export { ModeScript, type ModeScriptProps } from './ModeScript.js'
export { SheetProvider, type SheetProviderProps } from './SheetProvider.js'
export type * from './types.js'
export { type ModeState, useMode } from './useMode.js'

/**
 * Makes `Box`, `styled` and `GlobalStyles` for a system. One call serves server and client components.
 *
 * @example
 * export const { Box, styled, GlobalStyles } = createComponents(createSystem({ presets: [standard] }))
 */
export const createComponents = <C extends Config>(system: System<C>): Components<C> =>
  bindComponents(system, clientDelivery)

/**
 * Makes `Flex`, `Stack`, `Grid`, `Text` and the other layout components for a system.
 *
 * @example
 * export const { Flex, Stack, Text } = createLayout(system)
 */
export const createLayout = <C extends Config>(system: System<C>): LayoutComponents<C> =>
  makeLayouts(createComponents(system).styled, system.pipeline)

/** A ready-made Box, with the default theme and no preset. */
export const Box: BoxComponent<'div', DefaultConfig> = /* @__PURE__ */ (() =>
  createComponents<DefaultConfig>(createSystem()).Box)()
