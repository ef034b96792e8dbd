// Warnings about a theme in another library's shape. The one use is behind a NODE_ENV check.
import { scaleNames } from '../../../theme/scaleNames.generated.js'
import { type Fields, isPlain } from '../../util/isPlain.js'

const CHAKRA_FIELDS = ['tokens', 'semanticTokens']
const CONVERT = 'Convert it with fromChakraTheme from propweave/theme'
const SEE_GUIDE = 'The migration guide has a recipe for this.'

const hasAny = (theme: unknown, fields: readonly string[]) =>
  isPlain(theme) && fields.some((field) => typeof theme[field] === 'object')

/** Tailwind gives a size as a list, along with its line height. */
const hasSizeLists = (sizes: unknown) =>
  isPlain(sizes) && Object.values(sizes).some((size) => Array.isArray(size) && size.some(isPlain))

/** It gives a font as a list too, which here is a group of tokens with no value of its own. */
const hasFontLists = (fonts: unknown) => isPlain(fonts) && Object.values(fonts).some(Array.isArray)

function findMistake(theme: Fields) {
  const hasScales = hasAny(theme, scaleNames)
  if (!hasScales && isPlain(theme._config)) return `is a Chakra system. ${CONVERT}.`
  if (!hasScales && hasAny(theme.theme, [...CHAKRA_FIELDS, 'extend']))
    return `is a Chakra or Panda config. ${CONVERT}: fromChakraTheme(config.theme).theme.`
  if (hasAny(theme, hasScales ? ['semanticTokens'] : CHAKRA_FIELDS))
    return `is a Chakra or Panda theme. ${CONVERT}.`

  const inner = Object.keys(theme).find((field) => hasAny(theme[field], [...scaleNames, ...CHAKRA_FIELDS]))
  if (!hasScales && inner && inner !== 'modes')
    return `has no scales, but its "${inner}" has. If it comes from "import * as", import the theme itself.`

  if (hasSizeLists(theme.fontSizes) || hasFontLists(theme.fonts) || hasAny(theme, ['fontSize', 'fontFamily']))
    return `has fonts or font sizes in Tailwind's shape, which give no tokens here. ${SEE_GUIDE}`
}

/** Warns if `theme` loads, but not as its author meant. */
export function warnOfForeignTheme(theme: unknown) {
  const mistake = isPlain(theme) && findMistake(theme)
  if (mistake) console.warn(`propweave: the theme ${mistake}`)
}
