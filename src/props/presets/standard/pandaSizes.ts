// Sizes that Panda has in its utilities, and so are in no theme that comes from it.
import type { Tokens } from '../../../../theme/createTokens.js'
import { standardTheme } from '../../../../theme/standard/standardTheme.js'

const FRACTION_OR_VIEWPORT = /\/|^[dls]v[hw]$/
const HORIZONTAL = /^((min|max)?-?(w|width|inline-?size)|boxSize)$/i
const VERTICAL = /^(min|max)?-?(h|height|block-?size)$/i
const TRANSLATION = /^translate[XY]$/

const sizes: Record<string, unknown> = standardTheme.sizes

/** Adds the fractions and the viewport's sizes that the theme lacks. */
export function addPandaSizes({ values }: Tokens) {
  for (const name in sizes) {
    if (FRACTION_OR_VIEWPORT.test(name) && !values.has(`sizes.${name}`))
      values.set(`sizes.${name}`, sizes[name] as string)
  }
}

/** Reads the sizes that depend on the prop: `screen`, and a share of the element that it moves by. */
export function readPandaSize(text: string, key: string, { values }: Tokens) {
  if (text === 'screen' && !values.has('sizes.screen'))
    return HORIZONTAL.test(key) ? '100vw' : VERTICAL.test(key) ? '100vh' : text
  if (!TRANSLATION.test(key)) return text
  const name = text.replace(/^-/, '')
  const isShare = (name === 'full' || name.includes('/')) && name in sizes && !values.has(`space.${name}`)
  return isShare ? text.replace(name, sizes[name] as string) : text
}
