// The same exports as index.ts, for the `react-server` condition, where React has no context or effects.
import { createSystem, type DefaultConfig, type System } from '../createSystem.js'
import type { Config } from '../props/types/index.js'
import { refuse } from '../util/limits.js'
import { bindComponents } from './box/bindComponents.js'
import type { BoxComponent, Components } from './box/types.js'
import { serverDelivery } from './delivery/serverDelivery.js'
import { makeLayouts } from './layout/layouts.js'
import type { LayoutComponents } from './layout/layoutTypes.js'

export { SheetProvider } from './delivery/SheetProvider.js'
export { ModeScript } from './modes/ModeScript.js'
export { useMode } from './modes/useMode.js'

/** Makes `Box`, `styled` and `GlobalStyles` as Server Components. */
export const createComponents = <C extends Config>(system: System<C>): Components<C> =>
  bindComponents(system, serverDelivery)

/** Makes the layout components as Server Components. */
export const createLayout = <C extends Config>(system: System<C>): LayoutComponents<C> =>
  makeLayouts(system, serverDelivery)

/** A Box with the default theme. */
export const Box: BoxComponent<'div', DefaultConfig> = /* @__PURE__ */ (() =>
  createComponents<DefaultConfig>(createSystem()).Box)()

/** Parts share their variants through context, which Server Components do not have. */
export const createParts = () =>
  refuse(
    "propweave: createParts needs a file that starts with 'use client'. On a server, call the slot recipe itself.",
  )
