// Changes to a style that several presets make before it is read.
import { type Fields, isPlain } from '../../util/isPlain.js'
import { VENDOR_PREFIXED } from '../properties.js'

/** Lets vendor-prefixed keys through, as the libraries behind our presets do. */
export function allowVendorKeys(style: Fields) {
  const keys = Object.keys(style).filter((key) => VENDOR_PREFIXED.test(key))
  if (keys.length === 0 || style.unsupported === true) return style
  return { ...style, unsupported: keys.concat((style.unsupported as string[]) || []) }
}

/** Moves those of `keys` that a style has to its front, in that order. */
export function withFirst(style: Fields, keys: readonly string[]) {
  const present = keys.filter((key) => key in style)
  return present.length > 0 ? { ...Object.fromEntries(present.map((key) => [key, null])), ...style } : style
}

/** Applies `rewrite` to a style that is an object. A list's items each come by later. */
export const onFields = (style: unknown, rewrite: (fields: Fields) => unknown) =>
  isPlain(style) ? rewrite(style) : style
