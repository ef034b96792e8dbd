// Makes the standard theme's hues. In OKLCH, each step has one lightness in every hue, and so about one contrast.
import { clampChroma, formatHex } from 'culori'

/** For the steps 50, 100 to 900, and 950. */
const LIGHTNESS = [0.975, 0.94, 0.89, 0.815, 0.72, 0.625, 0.525, 0.45, 0.37, 0.29, 0.21]
/** Each step's share of its hue's chroma. Colours near white and black can hold little. */
const SHARE = [0.07, 0.17, 0.33, 0.56, 0.83, 1, 1, 0.88, 0.7, 0.52, 0.36]
/** Yellows look brown unless they are lighter than other hues. The steps for text stay as they are. */
const LIFT = [0.1, 0.2, 0.35, 0.6, 0.9, 0.9, 0, 0, 0, 0, 0]

const HUES = {
  gray: { angle: 270, chroma: 0.016 },
  red: { angle: 26, chroma: 0.21 },
  orange: { angle: 50, chroma: 0.18, lift: 0.06 },
  yellow: { angle: 92, chroma: 0.19, lift: 0.14 },
  lime: { angle: 128, chroma: 0.18, lift: 0.08 },
  green: { angle: 150, chroma: 0.17 },
  teal: { angle: 182, chroma: 0.13 },
  cyan: { angle: 220, chroma: 0.13 },
  blue: { angle: 258, chroma: 0.2 },
  indigo: { angle: 278, chroma: 0.21 },
  purple: { angle: 304, chroma: 0.22 },
  pink: { angle: 354, chroma: 0.2 },
}

const shadesOf = ({ angle, chroma, lift = 0 }) =>
  LIGHTNESS.map((lightness, step) => {
    const color = { mode: 'oklch', l: lightness + lift * LIFT[step], c: chroma * SHARE[step], h: angle }
    return formatHex(clampChroma(color, 'oklch'))
  })

/** The source of palette.generated.ts. */
export const paletteSource = `// Written by \`npm run generate\`, from scripts/generate/palette.js. Do not edit.

/** Each hue's eleven shades, from light to dark. */
export const shades = {
${Object.entries(HUES)
  .map(([name, hue]) => `  ${name}: '${shadesOf(hue).join(' ')}',\n`)
  .join('')}}
`
