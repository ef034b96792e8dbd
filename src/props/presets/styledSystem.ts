import type { StyledSystemLines } from '../generated/descriptions.generated.js'
import type { EmotionNames } from '../types/presets.js'
import { setting, utility } from './descriptors.js'
import { createEmotionRewrite, SX } from './emotionRules.js'
import { fraction, namedStyle, valueAt } from './parsers.js'
import type { Extension, Setting } from './preset.js'
import { defaultScales, findVariant, props, type SystemUiPreset } from './systemUi.js'

function setUp({ theme, breakpoints }: Setting): Extension {
  return {
    props: [
      utility(
        'variant',
        namedStyle((name) => findVariant(theme, ['variants', 'buttons'], name)),
      ),
      utility(
        'textStyle',
        namedStyle((name) => valueAt(theme.textStyles, name)),
      ),
      utility(
        'colors',
        namedStyle((name) => valueAt(theme.colorStyles, name)),
      ),
    ],
    rewriteStyle: createEmotionRewrite({
      theme,
      breakpoints,
      namedStyles: ['variant', 'textStyle', 'colors'],
    }),
  }
}

/** The names that `styledSystem` adds. */
export interface StyledSystemNames extends EmotionNames {
  '~entries':
    | ['variant', null, null, never]
    | ['textStyle', 'textStyles', null, never]
    | ['colors', 'colorStyles', null, never]
  conditions: 'sx'
  styles: 'textStyles' | 'colorStyles'
  lines: StyledSystemLines
}

/**
 * For code written for styled-system.
 *
 * @example
 * createSystem({ presets: [styledSystem] }).toCss({ width: 1 / 2 }) // => 'width:50%;'
 */
export const styledSystem: SystemUiPreset<StyledSystemNames> = {
  name: 'styledSystem',
  theme: defaultScales,
  defaultScales,
  props: [...props, [['width'], null, [fraction, '...']], setting('background', 'background')],
  conditions: SX,
  setUp,
}
