// The types that a user's declarations may need to name.
export type { StandardTheme } from '../../../theme/standard/standardTheme.js'
export type { Chakra2Names } from './chakra2.js'
export type { StandardNames, StandardPreset } from './standard/types.js'
export type { StyledSystemNames } from './styledSystem.js'
export type { SystemUiPreset } from './systemUi.js'
export type { ThemeUiNames } from './themeUi.js'
export type { NamedPreset, ThemeFunction } from './types.js'
