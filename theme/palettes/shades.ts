// How a hue's eleven shades are made. In OKLCH, each step has one lightness in every hue, and so about one contrast.
import { type Oklch, toHex } from '../../src/util/color.js'

/** For the steps 50, 100 to 900, and 950. */
export const LIGHTNESS = [0.975, 0.94, 0.89, 0.815, 0.72, 0.625, 0.525, 0.45, 0.37, 0.29, 0.21]

/** Each step's share of its hue's chroma. Colours near white and black can hold little. */
export const SHARE = [0.07, 0.17, 0.33, 0.56, 0.83, 1, 1, 0.88, 0.7, 0.52, 0.36]

/** A hue's shades as hex colours. `adjust` may change the colour of a step, given its place. */
export const shadesOf = (
  { angle, chroma }: { angle: number; chroma: number },
  adjust: (shade: Oklch, place: number) => Oklch,
) =>
  LIGHTNESS.map((lightness, place) =>
    toHex(adjust({ lightness, chroma: chroma * (SHARE[place] as number), angle }, place)),
  )
