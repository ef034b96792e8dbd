import { byName } from './byName.js'
import { shades } from './palette.generated.js'

const STEPS = [50, 100, 200, 300, 400, 500, 600, 700, 800, 900, 950] as const
const HUES = /* @__PURE__ */ Object.keys(shades) as (keyof typeof shades)[]

/** The colours that follow the mode. `pick` chooses between the light and the dark one of each. */
function colorsInMode(pick: <Value>(light: Value, dark: Value) => Value) {
  const shade = (hue: string, light: number, dark: number) => `{colors.${hue}.${pick(light, dark)}}`
  const statuses = (light: number, dark: number) => ({
    error: shade('red', light, dark),
    warning: shade('orange', light, dark),
    success: shade('green', light, dark),
    info: shade('blue', light, dark),
  })
  const surfaces = (hue: string) => ({
    subtle: shade(hue, 100, 900),
    muted: shade(hue, 200, 800),
    emphasized: shade(hue, 300, 700),
  })
  return {
    ...byName(HUES, (hue) => ({
      ...surfaces(hue),
      fg: shade(hue, 700, 300),
      solid: hue === 'gray' ? shade(hue, 900, 100) : shade(hue, 600, 400),
      contrast: '{colors.bg}',
      border: shade(hue, 600, 400),
      focusRing: shade(hue, 600, 400),
    })),
    bg: {
      __default: pick('#fff', '#111215'),
      panel: pick('#fff', '{colors.gray.950}'),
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

const lightColors = colorsInMode((light) => light)

/** The standard theme's colours in dark mode. */
export const darkColors = colorsInMode((_, dark) => dark)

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
