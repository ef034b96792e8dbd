// What we use of culori. The build puts its code in this one file, so that users neither install it nor map it.
import {
  clampChroma,
  converter,
  formatHex,
  modeA98,
  modeHsl,
  modeHwb,
  modeLab,
  modeLch,
  modeLrgb,
  modeOklab,
  modeOklch,
  modeP3,
  modeProphoto,
  modeRec2020,
  modeRgb,
  modeXyz50,
  modeXyz65,
  parse,
  useMode as registerSpace,
  wcagContrast,
  wcagLuminance,
} from 'culori/fn'

const FUNCTION_SPACES = [modeRgb, modeHsl, modeHwb, modeLab, modeLch, modeOklab, modeOklch]
const NAMED_SPACES = [modeLrgb, modeP3, modeA98, modeProphoto, modeRec2020, modeXyz50, modeXyz65]
for (const space of [...FUNCTION_SPACES, ...NAMED_SPACES]) registerSpace(space as typeof modeRgb)

/** A colour in OKLCH. */
export interface Oklch {
  lightness: number
  chroma: number
  angle: number
}

/** culori also reads hex digits with no `#`, a call that is never closed, and spaces of its own. CSS does not. */
const NOT_CSS = /^[\da-f]+$|\([^)]*$|\(\s*--/

/** A CSS colour as it shows on an sRGB screen, if it is one that needs no page to be worked out. */
export function readColor(text: string): { hex: string; isOpaque: boolean } | undefined {
  const plain = text.trim().toLowerCase()
  const color = NOT_CSS.test(plain) || plain in Object.prototype ? undefined : parse(plain)
  return color && { hex: formatHex(color), isOpaque: (color.alpha ?? 1) >= 1 }
}

/** The parts of a hex colour. A grey has the angle 0. */
export function toOklch(hex: string): Oklch {
  const { l = 0, c = 0, h = 0 } = converter('oklch')(hex) ?? {}
  return { lightness: l, chroma: c, angle: h }
}

/** The hex colour of that lightness and angle, with as much of the chroma as sRGB holds. */
export const toHex = ({ lightness, chroma, angle }: Oklch): string =>
  formatHex(clampChroma({ mode: 'oklch', l: lightness, c: chroma, h: angle }, 'oklch'))

/** WCAG's contrast ratio, from 1 to 21. */
export const contrastOf = (first: string, second: string): number => wcagContrast(first, second)

/** WCAG's relative luminance, from 0 to 1. */
export const luminanceOf = (hex: string): number => wcagLuminance(hex)
