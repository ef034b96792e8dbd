import { standardTheme } from '../../../../theme/standard/standardTheme.js'
import type { Descriptor } from '../../../transformer/index.js'
import { hasEnv } from '../../../util/env.js'
import { refuse } from '../../../util/limits.js'
import { negate } from '../../breakpoints.js'
import { modeBranches } from '../../conditions.js'
import { pixels } from '../../parsers.js'
import type { StandardPreset } from '../../types/standardPreset.js'
import { utility } from '../descriptors.js'
import { createChakraValueReader, toOurScale } from '../foreignValues.js'
import { namedStyle, valueAt } from '../parsers.js'
import type { Extension, Setting } from '../preset.js'
import { aliases } from './aliases.js'
import { conditions, mediaFeatures } from './conditions.js'
import { effects, partNames } from './effects.js'
import { createRoleWatcher } from './missingRoles.js'
import { addPaletteTokens } from './palette.js'
import { addPandaSizes, readPandaSize } from './pandaSizes.js'
import { props } from './props.js'
import { rangesOf } from './ranges.js'
import { createStandardRewrite } from './rewriteStyle.js'

/** Each reads the theme's field of its name in the plural. They come first in a style, so its own props win. */
export const NAMED_STYLES = ['layerStyle', 'textStyle', 'animationStyle']

/** In a document where no mode is set. Inside a shadow root, `:root` matches nothing. */
const IN_NO_MODE = '&:where(:root:not([data-mode]),:root :not([data-mode],[data-mode] *))'

const LENGTH = /^[\d.{]|^\w+\(/

function setUp({ theme, tokens, breakpoints }: Setting): Extension {
  const ranges = rangesOf(breakpoints)
  addPandaSizes(tokens)
  const findPalette = addPaletteTokens(tokens, theme.defaultPalette)
  // A part belongs to one element. Without this, a child's `filter="auto"` would take its parent's blur.
  for (const name of partNames)
    tokens.definitions.set(name, () => `@property ${name}{syntax:"*";inherits:false}`)

  const fromWidth = (width: string) =>
    breakpoints.queries[breakpoints.places.get(width) ?? -1] ??
    (LENGTH.test(width) ? `@media (min-width:${pixels(width)})` : refuse('not a breakpoint or a length'))
  const hiddenIn = (query: string) => ({ [query]: { display: 'none' } })
  const themeProps: Descriptor[] = [
    ...NAMED_STYLES.map((prop) =>
      utility(
        prop,
        namedStyle((name) => valueAt(theme[`${prop}s`], name)),
      ),
    ),
    utility('colorPalette', namedStyle(findPalette)),
    utility('hideFrom', (width) => hiddenIn(fromWidth(width) || '@media all')),
    utility('hideBelow', (width) => hiddenIn(negate(fromWidth(width) || '@media all'))),
  ]

  const readValue = createChakraValueReader(tokens)
  let watchStyle: Extension['watchStyle']
  if (hasEnv && process.env.NODE_ENV !== 'production') watchStyle = createRoleWatcher(tokens)

  return {
    aliases,
    props: themeProps,
    branches: Object.fromEntries([
      ...ranges,
      ...Object.entries(mediaFeatures).map(([name, feature]) => [name, [[`@media (${feature})`]]]),
      ['_light', [...modeBranches('light', tokens.marker), [IN_NO_MODE]]],
    ]),
    rewriteStyle: createStandardRewrite([...NAMED_STYLES, ...ranges.keys()]),
    rewriteText: (text, key) => readValue(readPandaSize(text, key, tokens), key),
    rewritePath: toOurScale,
    watchStyle,
  }
}

/** Makes the standard preset, given what it does to a Box's props. */
export const createStandard = (rewriteProps: Extension['rewriteProps']): StandardPreset => ({
  name: 'standard',
  theme: standardTheme,
  props: [...props, ...effects],
  conditions,
  setUp: (setting) => ({ ...setUp(setting), rewriteProps }),
})
