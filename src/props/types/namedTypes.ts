// The types that a user's declarations may need to name.
export type { StandardTheme } from '../../../theme/standard/standardTheme.js'
export type { Declared } from '../../../theme/types.js'
export type { Chakra2Names } from '../presets/chakra2.js'
export type { StyledSystemNames } from '../presets/styledSystem.js'
export type { SystemUiPreset } from '../presets/systemUi.js'
export type { ThemeUiNames } from '../presets/themeUi.js'
export type { NamedPreset, ThemeFunction } from './presets.js'
export type { StandardNames, StandardPreset } from './standardPreset.js'
