export type { Variables } from '../theme/createTokens.js'
export type { Scale, ScaleName, Scales, Theme } from '../theme/types.js'
export {
  type ConfigOf,
  createSystem,
  type DefaultConfig,
  type System,
} from './createSystem.js'
export type { SystemOptions } from './css/options.js'
export type { Problem } from './css/read/problem.js'
export type { AnySheet, Sheet, SheetOptions } from './css/sheet/sheet.js'
export type { ClassValue } from './css/write/mergeClasses.js'
export type { Rule } from './css/write/rule.js'
export {
  type Dynamic,
  type DynamicValue,
  dynamic,
  type MadeDynamic,
  type WrittenDynamic,
} from './props/dynamic.js'
export type { Preset } from './props/presets/preset.js'
export type * from './props/types/index.js'
export type * from './props/types/namedTypes.js'
export { slotRecipe } from './slotRecipe.js'
