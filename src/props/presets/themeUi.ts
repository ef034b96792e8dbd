import type { Tokens } from '../../../theme/createTokens.js'
import { type Fields, isPlain } from '../../util/isPlain.js'
import type { ThemeUiLines } from '../generated/descriptions.generated.js'
import { mapLeaves } from '../mapLeaves.js'
import type { AliasEntries, EmotionNames } from '../types/presets.js'
import { utility } from './descriptors.js'
import { createEmotionRewrite, SX } from './emotionRules.js'
import { createVariableReader } from './foreignValues.js'
import { namedStyle, valueAt } from './parsers.js'
import type { Extension, Layout, Setting } from './preset.js'
import { withFirst } from './rewrites.js'
import { defaultScales, findVariant, props, type SystemUiPreset } from './systemUi.js'

/** Theme UI's short names, beyond the built-in ones. */
export const aliases = {
  scrollMarginX: 'scroll-margin-left scroll-margin-right',
  scrollMarginY: 'scroll-margin-top scroll-margin-bottom',
  scrollPaddingX: 'scroll-padding-left scroll-padding-right',
  scrollPaddingY: 'scroll-padding-top scroll-padding-bottom',
} as const

/** The colours as a function of the theme sees them: as values that follow the mode. */
function liveColors(colors: unknown, path: string, tokens: Tokens): unknown {
  if (typeof colors !== 'object' || !colors)
    return tokens.values.get(path.replace('.__default', '')) ?? colors
  const live = Object.entries(colors).map(([name, inner]) => [
    name,
    liveColors(inner, `${path}.${name}`, tokens),
  ])
  return Array.isArray(colors) ? live.map(([, color]) => color) : Object.fromEntries(live)
}

/** A layout component whose `variant` is looked for in one group of the theme first. */
function withVariants(theme: Fields, group: string, usual: string, layout: Layout): Layout {
  const inGroup = (name: unknown) => (valueAt(theme[group], `${name}`) ? `${group}.${name}` : name)
  return {
    ...layout,
    defaultProps: valueAt(theme[group], usual) ? { variant: usual } : {},
    shorthands: { variant: (names) => ({ variant: mapLeaves(names, inGroup) }), ...layout.shorthands },
  }
}

function setUp({ theme, tokens, breakpoints }: Setting): Extension {
  const colors = isPlain(theme.colors) ? liveColors(theme.colors, 'colors', tokens) : theme.colors
  const maxWidth = tokens.values.has('sizes.container') && 'container'
  const fontFamily = tokens.values.has('fonts.heading') && 'heading'
  const fontWeight = tokens.values.has('fontWeights.heading') && 'heading'
  const lineHeight = tokens.values.has('lineHeights.heading') && 'heading'
  return {
    aliases,
    props: [
      utility(
        'variant',
        namedStyle((name) => findVariant(theme, ['variants'], name)),
      ),
    ],
    rewriteStyle: createEmotionRewrite({
      theme: { ...theme, colors, rawColors: theme.colors },
      breakpoints,
      namedStyles: ['variant'],
      // On a Box, `sx` beats the variant, and style props beat both.
      arrange: ({ variant, ...rest }, sx) => [{ variant }, sx, rest],
    }),
    rewriteText: createVariableReader(tokens, /^--theme-ui-/),
    rewriteProps: (written) => (written.variant ? withFirst(written, ['variant']) : written),
    layouts: {
      Text: withVariants(theme, 'text', 'default', { tag: 'span' }),
      Heading: withVariants(theme, 'text', 'heading', {
        base: { m: '0px', fontFamily, fontWeight, lineHeight },
      }),
      Container: withVariants(theme, 'layout', 'container', {
        base: { width: '100%', maxWidth, mx: 'auto' },
      }),
      Grid: withVariants(theme, 'grids', 'default', { base: { display: 'grid', gap: 3 } }),
    },
  }
}

/** The names that `themeUi` adds. */
export interface ThemeUiNames extends EmotionNames {
  '~entries': AliasEntries<typeof aliases> | ['variant', null, null, never]
  conditions: 'sx'
  styles: never
  lines: ThemeUiLines
}

/**
 * For code written for Theme UI.
 *
 * @example
 * createSystem({ presets: [themeUi] }).toCss({ sx: { p: 3 } }) // => 'padding:16px;'
 */
export const themeUi: SystemUiPreset<ThemeUiNames> = {
  name: 'themeUi',
  theme: defaultScales,
  defaultScales,
  props,
  conditions: SX,
  setUp,
}
