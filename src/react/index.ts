import { createSystem, type DefaultConfig, type System } from '../createSystem.js'
import type { Config } from '../props/types/index.js'
import { bindComponents } from './box/bindComponents.js'
import type { BoxComponent, Components } from './box/types.js'
import { clientDelivery } from './delivery/clientDelivery.js'
import { makeLayouts } from './layout/layouts.js'
import type { LayoutComponents } from './layout/layoutTypes.js'

// With these, one `export type *` lets a library's users name every type of its components.
export type { Dynamic, DynamicValue, MadeDynamic, WrittenDynamic } from '../props/dynamic.js'
export type * from '../props/types/index.js'
export type * from '../props/types/namedTypes.js'
export type { AnyAttributeName, AttributeName } from './box/attributes.js'
export type * from './box/types.js'
export { SheetProvider, type SheetProviderProps } from './delivery/SheetProvider.js'
export { createParts, type Parts } from './layout/createParts.js'
export type * from './layout/layoutTypes.js'
export { ModeScript, type ModeScriptProps } from './modes/ModeScript.js'
export { type ModeState, useMode } from './modes/useMode.js'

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
  makeLayouts(system, clientDelivery)

/** A ready-made Box, with the default theme and no preset. */
export const Box: BoxComponent<'div', DefaultConfig> = /* @__PURE__ */ (() =>
  createComponents<DefaultConfig>(createSystem()).Box)()
