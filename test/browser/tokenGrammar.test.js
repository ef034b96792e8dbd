// The importer's check of values, with a browser as its judge.
import { createSystem } from 'propweave'
import { fromDesignTokens } from 'propweave/theme'
import { expect, test } from 'vitest'
import { withBlankPage } from '../support/blankPage.js'
import { createRandom } from '../support/random.js'

withBlankPage()

const READERS = {
  colors: ['background'],
  space: ['margin', 'gap'],
  sizes: ['width', 'max-width'],
  fonts: ['font-family'],
  fontSizes: ['font-size'],
  fontWeights: ['font-weight'],
  lineHeights: ['line-height'],
  letterSpacings: ['letter-spacing'],
  borders: ['border', 'outline'],
  borderWidths: ['border-width'],
  borderStyles: ['border-style', 'outline-style'],
  radii: ['border-radius'],
  shadows: ['box-shadow'],
  zIndices: ['z-index'],
  opacities: ['opacity'],
  transitions: ['transition'],
  durations: ['transition-delay'],
  easings: ['transition-timing-function'],
}
const PARTS =
  `0|1|-1|0.5|400|2px|-2px|1.5rem|50%|10deg|200ms|auto|none|normal|inherit|solid|inset|bold|red|#abc|#abcde|ease-in|serif|Exo 2
rgb(1 2 3)|rgb(1, 2)|rgb(1, 2 3)|hsl(20deg 50% 50% / 0.5)|hsl(1px 2 3)|oklch(0.5 0.1 20)|color(display-p3 1 0 0)|color(nope 1 0 0)
rgb(from red r g b / 50%)|hsl(from #abc h s calc(l * 0.5))|color-mix(in srgb, red, blue 20%)|color-mix(red 1px)|light-dark(red, blue)
calc(1px + 2rem)|calc(1px + 2)|calc(2 * 3)|calc(1px+2px)|calc(100% - 2 * 4px)|calc(1s / 2)|calc(1px * 2px)|clamp(1px, 2vw, 3px)|min(1px, 2s)
cubic-bezier(0, 1, 1, 0)|cubic-bezier(2, 0, 0, 1)|steps(2, end)|linear-gradient(red, blue)|linear-gradient(1px, red)|max-content`.split(
    /[|\n]/,
  )
const TYPES = [
  undefined,
  'other',
  'color',
  'dimension',
  'number',
  'shadow',
  'border',
  'fontFamily',
  'transition',
]

test('whatever is imported is valid in a browser, and what the check turns away is not', async ({ page }) => {
  const random = createRandom(Number(process.env.GRAMMAR_SEED ?? 1))
  const values = [
    ...PARTS,
    ...Array.from({ length: 600 }, () =>
      random.list(2, 4, () => random.pick(PARTS)).join(random.pick([' ', ' ', ', '])),
    ),
  ]
  const cases = Object.entries(READERS).flatMap(([scale, properties]) => {
    const tokens = values.map(($value, index) => [
      `t${index}`,
      { $value, $type: index < PARTS.length ? 'other' : random.pick(TYPES) },
    ])
    const { theme, skipped } = fromDesignTokens(
      { all: Object.fromEntries(tokens) },
      { scales: { all: scale } },
    )
    const { token } = createSystem({ theme })
    const refused = skipped.filter(({ reason }) => reason.includes('is not valid CSS for'))
    return [
      ...Object.keys(theme[scale]).map((name) => {
        const value = token(`${scale}.${name}`)
        // A negative length that `scales` puts among the sizes is kept, for margins to refer to.
        const isForMargins = scale === 'sizes' && /^-[\d.]+px$/.test(value)
        return { properties: isForMargins ? ['margin'] : properties, value, isTaken: true }
      }),
      ...refused.map(({ reason }) => ({
        properties,
        value: JSON.parse(/^".*?[^\\]"/.exec(reason)[0]),
        isTaken: false,
      })),
    ]
  })
  const wrong = await page.evaluate(
    (all) =>
      all.filter(
        ({ properties, value, isTaken }) => properties.some((name) => CSS.supports(name, value)) !== isTaken,
      ),
    cases,
  )
  expect(cases.filter(({ isTaken }) => isTaken).length).toBeGreaterThan(250)
  const list = (some) => some.map(({ properties, value }) => `${properties[0]}: ${value}`)
  expect(list(wrong.filter(({ isTaken }) => isTaken))).toEqual([])
  // A colour is held to `color`, where `background` would take more. Chromium also takes some odd lists that no grammar has.
  expect(
    list(wrong.filter(({ properties, value }) => properties[0] !== 'background' && PARTS.includes(value))),
  ).toEqual([])
})
