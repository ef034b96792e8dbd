import { formatHex, oklch, wcagLuminance } from 'culori'
import { createSystem } from 'propweave'
import { standard } from 'propweave/presets'
import { defaultTheme, withPalettes } from 'propweave/theme'
import { expect, test } from 'vitest'
import { contrastIn, STEPS } from '../support/contrast.js'
import { createRandom } from '../support/random.js'

const random = createRandom(Number(process.env.PALETTE_SEED ?? 1))
const channel = () => (random.chance(0.2) ? random.pick([0, 255]) : random.between(0, 255))
const COLORS = [
  ...['white', 'black', 'yellow', '#010101', '#fffffe', '#777', 'cyan', 'blue', '#D6368A'],
  ...['hsl(200deg 80% 40%)', 'oklch(70% 0.1 150)', 'lab(50 20 -30)', 'color(display-p3 0.5 0.3 0.4)'],
  ...Array.from({ length: 500 }, () => `rgb(${channel()} ${channel()} ${channel()})`),
]
const hues = COLORS.map((_, index) => `hue${index}`)
const theme = withPalettes(standard.theme, Object.fromEntries(hues.map((hue, index) => [hue, COLORS[index]])))
const stepsOf = (hue) => STEPS.map((step) => theme.colors[hue][step])

test('any colour is kept among eleven steps, which get darker', () => {
  for (const [index, color] of COLORS.entries()) {
    const steps = stepsOf(hues[index])
    expect(steps).toContain(color)
    for (const [place, step] of steps.slice(1).entries()) {
      expect(oklch(step).l, color).toBeLessThan(oklch(steps[place]).l - 0.01)
      expect(wcagLuminance(step), color).toBeLessThan(wcagLuminance(steps[place]))
    }
  }
})

test.each(['light', 'dark'])('its roles have the contrast of the standard hues in %s mode', (mode) => {
  expect(contrastIn(theme, mode).lowInHues(hues)).toEqual([])
})

test('a new hue has the names of a standard one, and the theme is otherwise as it was', () => {
  expect(Object.keys(theme.colors.hue0)).toEqual(Object.keys(standard.theme.colors.red))
  expect(Object.keys(theme.modes.dark.colors.hue0)).toEqual(Object.keys(standard.theme.modes.dark.colors.red))
  expect(theme).toMatchObject(standard.theme)
  expect(standard.theme.colors).not.toHaveProperty('hue0')
})

test('a colour that can carry white text is the solid one', () => {
  const { token } = createSystem({ theme: withPalettes({}, { brand: '#2563eb' }), variables: 'none' })
  expect(token('colors.brand.solid')).toBe('#2563eb')
})

test('a colour beyond sRGB is measured as a screen shows it', () => {
  const vivid = withPalettes(standard.theme, { vivid: 'oklch(0.6 0.4 145)' })
  const shown = Object.fromEntries(STEPS.map((step) => [step, formatHex(vivid.colors.vivid[step])]))
  expect(contrastIn(withPalettes(vivid, { vivid: shown }), 'light').lowInHues(['vivid'])).toEqual([])
})

test('steps are kept as given, and the text on a light solid is dark', () => {
  const steps = { ...Object.fromEntries(STEPS.map((step) => [step, '{colors.yellow.500}'])), 600: '#ca8a04' }
  const { colors } = withPalettes(standard.theme, { sun: steps })
  expect(colors.sun).toMatchObject({ ...steps, solid: '{colors.sun.600}', contrast: '#000' })
})

test('it works on other themes, a dark one too', () => {
  const solidIn = (base) =>
    createSystem({ theme: withPalettes(base, { brand: 'teal' }), variables: 'none' }).token(
      'colors.brand.solid',
    )
  const { colors } = withPalettes({}, { brand: 'teal' })
  expect(solidIn(defaultTheme)).toBe(colors.brand[600])
  expect(solidIn({ modes: { light: {} } })).toBe(colors.brand[400])
})

const withStep = (value) => Object.fromEntries(STEPS.map((step) => [step, step === 300 ? value : 'red']))

test.each([
  ...['blu', 'd6368a', '#12345', 'rgb(1 2 3', 'var(--x)', 'currentColor', 'constructor', '', 'red;top:0'].map(
    (color) => [color, `"brand" has "${color}", which is not a colour`],
  ),
  ['transparent', '"transparent", which is not opaque'],
  ['#d6368a80', '"#d6368a80", which is not opaque'],
  [undefined, '"brand" is undefined'],
  [{ 500: 'red' }, 'lacks the steps 50, 100, 200, 300, 400, 600'],
  [withStep('rde'), 'has "rde" at 300'],
  [{ ...withStep('red'), solid: 'red' }, '"solid", which is no step'],
])('%j throws, and is named', (brand, message) => {
  expect(() => withPalettes(standard.theme, { brand })).toThrow(message)
})

test('so does a name that no token can have, or a missing theme', () => {
  expect(() => withPalettes(standard.theme, { 'a}b': 'red' })).toThrow('"a}b" needs another name')
  expect(() => withPalettes({ brand: 'red' })).toThrow('takes a theme and its new hues')
})
