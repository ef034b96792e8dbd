export type { StandardTheme } from '../../../theme/standard/standardTheme.js'
export { chakra2 } from './chakra2.js'
export type { Preset } from './preset.js'
export { reset } from './reset.js'
export { standard } from './standard/standard.js'
export { styledSystem } from './styledSystem.js'
export { themeUi } from './themeUi.js'
export type {
  Chakra2Names,
  NamedPreset,
  StandardNames,
  StandardPreset,
  StyledSystemNames,
  SystemUiPreset,
  ThemeFunction,
  ThemeUiNames,
} from './types.js'
