import { byName } from './byName.js'
import { shades } from './palette.generated.js'
import { PAGE, rolesOf, type Scheme, STEPS } from './roles.js'

const HUES = /* @__PURE__ */ Object.keys(shades) as (keyof typeof shades)[]

/** The colours that follow the mode. */
function colorsInMode(scheme: Scheme) {
  const shade = (hue: string, light: number, dark: number) => `{colors.${hue}.${{ light, dark }[scheme]}}`
  const statuses = (light: number, dark: number) => ({
    error: shade('red', light, dark),
    warning: shade('orange', light, dark),
    success: shade('green', light, dark),
    info: shade('blue', light, dark),
  })
  return {
    ...byName(HUES, (hue) => rolesOf(hue, scheme, '{colors.bg}')),
    bg: {
      __default: PAGE[scheme],
      panel: scheme === 'light' ? PAGE.light : '{colors.gray.950}',
      subtle: shade('gray', 50, 950),
      muted: shade('gray', 100, 900),
      emphasized: shade('gray', 200, 800),
      inverted: '{colors.fg}',
      ...statuses(50, 950),
    },
    fg: {
      __default: shade('gray', 950, 50),
      muted: shade('gray', 700, 300),
      subtle: shade('gray', 600, 400),
      inverted: '{colors.bg}',
      ...statuses(700, 300),
    },
    border: {
      __default: shade('gray', 200, 800),
      subtle: shade('gray', 50, 950),
      muted: shade('gray', 100, 900),
      emphasized: shade('gray', 300, 700),
      inverted: shade('gray', 800, 200),
      ...statuses(600, 400),
    },
  }
}

const lightColors = colorsInMode('light')

/** The standard theme's colours in dark mode. */
export const darkColors = colorsInMode('dark')

/** The standard theme's colours. */
export const colors = {
  ...lightColors,
  ...byName(HUES, (hue) => ({
    ...byName(STEPS, (_, index) => shades[hue].split(' ')[index] as string),
    ...lightColors[hue],
  })),
  white: '#fff',
  black: '#000',
  current: 'currentColor',
  whiteAlpha: byName(STEPS, (step) => `rgb(255 255 255/${step / 1000})`),
  blackAlpha: byName(STEPS, (step) => `rgb(0 0 0/${step / 1000})`),
}
