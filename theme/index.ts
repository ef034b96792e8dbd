export {
  type Brand,
  type Brandable,
  brandStyle,
  type ScaleOverrides,
  type TokenOverrides,
} from './brandStyle.js'
export { fromChakraTheme } from './chakra/fromChakraTheme.js'
export type { ConvertedTheme } from './chakra/types.js'
export { defaultTheme } from './defaultTheme.js'
export {
  type DesignTokenOptions,
  fromDesignTokens,
  type TokenDocuments,
} from './designTokens/fromDesignTokens.js'
export type { SkippedToken } from './designTokens/importTokens.js'
export type { ScaleGroups } from './designTokens/place.js'
export { type Extended, type ExtendedByAll, extendTheme } from './extendTheme.js'
export { type AddedPalettes, type HueRoles, type HueSteps, withPalettes } from './palettes/withPalettes.js'
export type { Scale, ScaleName, Scales, Theme } from './types.js'
