// Makes the standard theme's hues, by the method that `withPalettes` uses.
import { load } from './load.js'

const { shadesOf } = await load('theme/palettes/shades.ts')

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

const liftedShades = ({ lift = 0, ...hue }) =>
  shadesOf(hue, (shade, step) => ({ ...shade, lightness: shade.lightness + lift * LIFT[step] }))

/** The source of palette.generated.ts. */
export const paletteSource = `// Written by \`npm run generate\`, from scripts/generate/palette.js. Do not edit.

/** Each hue's eleven shades, from light to dark. */
export const shades = {
${Object.entries(HUES)
  .map(([name, hue]) => `  ${name}: '${liftedShades(hue).join(' ')}',\n`)
  .join('')}}
`
