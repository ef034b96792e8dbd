export type { Variables } from '../theme/createTokens.js'
export type { Scale, ScaleName, Scales, Theme } from '../theme/types.js'
export {
  type ConfigOf,
  createSystem,
  type DefaultConfig,
  type System,
} from './createSystem.js'
export type { Choices, Option, Recipe, RecipeConfig, Variants } from './css/createRecipe.js'
export type { AnySheet, Sheet, SheetOptions } from './css/createSheet.js'
export type { ClassValue } from './css/mergeClasses.js'
export type { Problem, Rule, SystemOptions } from './css/types.js'
export { type Dynamic, dynamic } from './props/dynamic.js'
export type * from './props/types.js'
