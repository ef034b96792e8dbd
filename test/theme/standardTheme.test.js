import { oklch } from 'culori'
import { createSystem } from 'propweave'
import { standard } from 'propweave/presets'
import { describe, expect, test } from 'vitest'
import { contrastIn, onEach, PAGES, STEPS } from '../support/contrast.js'

const { theme } = standard
const hues = Object.keys(theme.colors).filter((name) => theme.colors[name].solid)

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

describe.each(['light', 'dark'])('in %s mode', (mode) => {
  const { below, lowInHues } = contrastIn(theme, mode)
  const STATUSES = ['error', 'warning', 'success', 'info']

  test('text meets WCAG AA', () => {
    const pairs = [
      ...onEach(['fg', 'fg.muted', 'fg.subtle', ...STATUSES.map((name) => `fg.${name}`)], PAGES),
      ...onEach(['fg', 'fg.muted'], ['bg.emphasized']),
      ['fg.inverted', 'bg.inverted'],
      ...STATUSES.map((name) => [`fg.${name}`, `bg.${name}`]),
    ]
    expect(below(4.5, pairs)).toEqual([])
    expect(below(4.5, [['gray.400', 'gray.500']])).toHaveLength(1)
  })

  test("each hue's roles, and the borders of statuses, stand out", () => {
    expect(lowInHues(hues)).toEqual([])
    expect(
      below(
        3,
        onEach(
          STATUSES.map((name) => `border.${name}`),
          PAGES,
        ),
      ),
    ).toEqual([])
  })
})
