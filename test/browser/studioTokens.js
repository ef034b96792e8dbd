// Sets of our own in the formats of Tokens Studio and Style Dictionary 3.
const of = (type) => (value, more) => ({ type, value, ...more })
const [color, spacing, dimension, shadow] = ['color', 'spacing', 'dimension', 'boxShadow'].map(of)
const modified = (value, modify) => color(value, { $extensions: { 'studio.tokens': { modify } } })

const modifiers = ['lighten', 'darken', 'mix', 'alpha'].flatMap((type) =>
  ['srgb', 'hsl', 'lch', 'p3'].map((space) => [
    `${type}-${space}`,
    modified('{paint.sea}', { type, space, value: '0.3', color: '{paint.sand}' }),
  ]),
)

export const studio = {
  step: {
    base: dimension('6'),
    ratio: dimension('1.5'),
    next: dimension('{step.base} * {step.ratio}'),
    share: of('number')('0.4'),
  },
  gap: {
    plain: spacing(10),
    twice: spacing('{step.next} * 2'),
    sum: spacing('({step.base} + 2px) / 4'),
    back: spacing('{gap.twice} * -1'),
    wide: spacing('1.5rem'),
    wider: spacing('{gap.wide} * {step.ratio}'),
    pair: spacing('{step.base} {gap.twice}'),
  },
  round: { soft: of('borderRadius')('{step.base} - 1') },
  line: { thin: of('borderWidth')('2') },
  box: { side: of('sizing')('{step.base}^2') },
  fade: { half: of('opacity')('45%') },
  paint: {
    sea: color('#2a7f9e'),
    sand: color('#d9b36c'),
    glass: color('rgba({paint.sea}, 0.35)'),
    hsl: color('hsla(20, 60%, 50%, 0.8)'),
    ...Object.fromEntries(modifiers),
    twice: modified('{paint.darken-hsl}', { type: 'alpha', space: 'srgb', value: '{step.share}' }),
    through: color('{paint.lighten-srgb}'),
  },
  type: {
    family: of('fontFamilies')('Source Serif 4'),
    weight: of('fontWeights')('Semi Bold'),
    size: of('fontSizes')('roundTo(15 * 1.2^3)'),
    leading: of('lineHeights')('135%'),
    tracking: of('letterSpacing')('-4%'),
  },
  lift: {
    one: shadow({
      x: 1,
      y: '{step.base}',
      blur: '3 * 2',
      spread: 0,
      color: 'rgba({paint.sand}, 0.5)',
      type: 'dropShadow',
    }),
    two: shadow([
      { x: '0', y: '2', blur: '4', spread: '1', color: '{paint.glass}', type: 'innerShadow' },
      { x: '-3', y: '0', blur: '0', spread: '0', color: '#0003', type: 'dropShadow' },
    ]),
  },
  edge: { dashed: of('border')({ width: '{line.thin}', style: 'dashed', color: '{paint.sea}' }) },
}

export const dictionary3 = {
  color: {
    slate: { value: '#44526a', comment: 'A note' },
    named: { value: 'tomato' },
    text: {
      body: { value: '{color.slate.value}' },
      link: { value: '{color.text.body}', attributes: { state: 'rest' } },
    },
  },
  size: {
    font: { small: { value: '0.8' }, body: { value: '{size.font.small.value}' } },
    padding: { wide: { value: 2 } },
    radius: { pill: { value: '3rem' } },
  },
  time: { quick: { value: 150 } },
}
