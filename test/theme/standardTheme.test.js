import { oklch, wcagContrast } from 'culori'
import { createSystem } from 'propweave'
import { standard } from 'propweave/presets'
import { extendTheme } from 'propweave/theme'
import { describe, expect, test } from 'vitest'

const { theme } = standard
const hues = Object.keys(theme.colors).filter((name) => theme.colors[name].solid)
const STEPS = [50, 100, 200, 300, 400, 500, 600, 700, 800, 900, 950]

test('space and sizes are a 4px grid with no holes', () => {
  const system = createSystem({ presets: [standard] })
  for (let step = 0.5; step <= 96; step += 0.5) {
    const rems = (4 * step) / 16
    expect(system.toCss({ p: step, w: step, m: -step })).toBe(
      `padding:${rems}rem;width:${rems}rem;margin:-${rems}rem;`,
    )
  }
  expect(system.toCss({ w: '2/3', h: '1/12', maxW: 'full' })).toBe(
    'width:66.6667%;height:8.3333%;max-width:100%;',
  )
})

test('each of a dozen hues gets darker at each of eleven steps', () => {
  expect(hues).toHaveLength(12)
  for (const hue of hues) {
    const lightness = STEPS.map((step) => oklch(theme.colors[hue][step]).l)
    for (let index = 1; index < STEPS.length; index++)
      expect(lightness[index], hue).toBeLessThan(lightness[index - 1] - 0.01)
  }
})

test('every named style and animation reads with no problem', () => {
  const system = createSystem({ presets: [standard], onInvalid: ({ message }) => expect.fail(message) })
  for (const prop of ['textStyle', 'layerStyle', 'animationStyle', 'animation']) {
    for (const name of Object.keys(theme[`${prop}s`])) {
      expect(system.toCss({ [prop]: name }, 'p')).toMatch(prop.startsWith('anim') ? /@keyframes/ : /^p\{/)
    }
  }
})

describe.each([
  ['light', theme],
  ['dark', extendTheme(theme, theme.modes.dark)],
])('in %s mode', (_, inMode) => {
  const { token } = createSystem({ theme: inMode, variables: 'none' })
  const below = (least, pairs) =>
    pairs
      .map((pair) => [...pair, wcagContrast(...pair.map((name) => token(`colors.${name}`)))])
      .filter(([, , ratio]) => !(ratio >= least))
  const onEach = (fronts, backs) => fronts.flatMap((front) => backs.map((back) => [front, back]))
  const PAGES = ['bg', 'bg.panel', 'bg.subtle', 'bg.muted']
  const STATUSES = ['error', 'warning', 'success', 'info']

  test('text meets WCAG AA', () => {
    const pairs = [
      ...onEach(['fg', 'fg.muted', 'fg.subtle', ...STATUSES.map((name) => `fg.${name}`)], PAGES),
      ...onEach(['fg', 'fg.muted'], ['bg.emphasized']),
      ['fg.inverted', 'bg.inverted'],
      ...STATUSES.map((name) => [`fg.${name}`, `bg.${name}`]),
      ...hues.flatMap((hue) => onEach([`${hue}.fg`], [...PAGES, `${hue}.subtle`, `${hue}.muted`])),
      ...hues.map((hue) => [`${hue}.contrast`, `${hue}.solid`]),
    ]
    expect(below(4.5, pairs)).toEqual([])
    expect(below(4.5, [['gray.400', 'gray.500']])).toHaveLength(1)
  })

  test('fills, borders and focus rings stand out from the page', () => {
    const marks = hues.flatMap((hue) => ['solid', 'border', 'focusRing'].map((role) => `${hue}.${role}`))
    expect(below(3, onEach([...marks, ...STATUSES.map((name) => `border.${name}`)], PAGES))).toEqual([])
  })
})
