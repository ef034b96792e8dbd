import { createSystem } from 'propweave'
import { defaultTheme, extendTheme } from 'propweave/theme'
import { describe, expect, test } from 'vitest'

/** Relative luminance, as WCAG 2 defines it. */
function luminance(hex) {
  const digits = hex.length === 4 ? hex.replace(/\w/g, '$&$&') : hex
  const [red, green, blue] = digits.match(/\w\w/g).map((pair) => {
    const share = Number.parseInt(pair, 16) / 255
    return share <= 0.04045 ? share / 12.92 : ((share + 0.055) / 1.055) ** 2.4
  })
  return 0.2126 * red + 0.7152 * green + 0.0722 * blue
}

function contrast(a, b) {
  const [darker, lighter] = [luminance(a), luminance(b)].sort((x, y) => x - y)
  return (lighter + 0.05) / (darker + 0.05)
}

test('the measure gives known ratios', () => {
  expect(contrast('#000', '#fff')).toBeCloseTo(21)
  expect(contrast('#777', '#ffffff')).toBeCloseTo(4.48)
})

const fills = ['primary', 'accent', 'success', 'warning', 'danger']
const pairs = [
  ...['text', 'muted', ...fills].flatMap((text) => [
    [text, 'background'],
    [text, 'surface'],
  ]),
  ...fills.map((fill) => ['onPrimary', fill]),
  ...['gray', 'blue', 'purple', 'green', 'amber', 'red'].flatMap((hue) => [
    [`${hue}.700`, `${hue}.100`],
    [`${hue}.300`, `${hue}.900`],
  ]),
]

describe.each([
  ['light', {}],
  ['dark', defaultTheme.modes.dark],
])('in %s mode', (_, changes) => {
  const { token } = createSystem({ theme: extendTheme(defaultTheme, changes), variables: 'none' })
  test.each(pairs)('%s on %s meets WCAG AA', (text, ground) => {
    expect(contrast(token(`colors.${text}`), token(`colors.${ground}`))).toBeGreaterThanOrEqual(4.5)
  })
})
