// The same exports as index.ts, for the `react-server` condition, where React has no context or effects.
import { createSystem, type DefaultConfig, type System } from '../createSystem.js'
import type { Config } from '../props/types.js'
import { bindComponents } from './bindComponents.js'
import { serverDelivery } from './serverDelivery.js'
import type { BoxComponent, Components } from './types.js'

export { ModeScript } from './ModeScript.js'
export { SheetProvider } from './SheetProvider.js'
export { useMode } from './useMode.js'

/** Makes `Box`, `styled` and `GlobalStyles` as Server Components. */
export const createComponents = <C extends Config>(system: System<C>): Components<C> =>
  bindComponents(system, serverDelivery)

/** A Box with the default theme. */
export const Box: BoxComponent<'div', DefaultConfig> = /* @__PURE__ */ (() =>
  createComponents<DefaultConfig>(createSystem()).Box)()
