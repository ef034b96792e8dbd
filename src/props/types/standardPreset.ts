import type { StandardTheme } from '../../../theme/standard/standardTheme.js'
import type { StandardLines } from '../generated/descriptions.generated.js'
import type { aliases } from '../presets/standard/aliases.js'
import type { conditions, mediaFeatures } from '../presets/standard/conditions.js'
import type { effects } from '../presets/standard/effects.js'
import type { props } from '../presets/standard/props.js'
import type { PresetNames } from './names.js'
import type { AliasEntries, NamedPreset, NewEntries } from './presets.js'

/** The names that `standard` adds. */
export interface StandardNames extends PresetNames {
  '~entries':
    | AliasEntries<typeof aliases>
    | NewEntries<typeof props | typeof effects>
    | ['textStyle', 'textStyles', null, never]
    | ['layerStyle', 'layerStyles', null, never]
    | ['animationStyle', 'animationStyles', null, never]
    | ['colorPalette', 'palettes', null, never]
    | ['hideFrom', 'breakpoints', null, never]
    | ['hideBelow', 'breakpoints', null, never]
    | ['blur', 'blurs', null, never]
    | ['backdropBlur', 'blurs', null, never]
    | ['focusRing', null, null, 'outside' | 'inside' | 'mixed' | 'none']
    | ['focusVisibleRing', null, null, 'outside' | 'inside' | 'mixed' | 'none']
  conditions: keyof typeof conditions | keyof typeof mediaFeatures | '_light'
  places: never
  scales: 'blurs' | 'gradients'
  styles: 'textStyles' | 'layerStyles' | 'animationStyles'
  functions: never
  lines: StandardLines
  isStandard: true
}

/** The type of `standard`. */
export interface StandardPreset extends NamedPreset<StandardNames> {
  readonly theme: StandardTheme
}
