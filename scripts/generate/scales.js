// Which theme scale each property reads. The first match wins.
const side = '(-(top|right|bottom|left|block|inline))?(-(start|end))?'

const rules = [
  ['colors', /(^|-)color$|^(background|fill|stroke)$/],
  ['space', new RegExp(`^((scroll-)?(margin|padding)|inset)${side}$`)],
  ['space', /^(top|right|bottom|left|(grid-)?(row-|column-)?gap|text-indent|outline-offset|border-spacing)$/],
  ['sizes', /^((min-|max-)?(width|height|(block|inline)-size)|flex-basis|column-width)$/],
  ['fonts', /^font-family$/],
  ['fontSizes', /^font-size$/],
  ['fontWeights', /^font-weight$/],
  ['lineHeights', /^line-height$/],
  ['letterSpacings', /^letter-spacing$/],
  ['borders', new RegExp(`^(border${side}|outline)$`)],
  ['borderWidths', new RegExp(`^(border${side}|outline)-width$`)],
  ['borderStyles', new RegExp(`^(border${side}|outline)-style$`)],
  ['radii', /^border.*-radius$/],
  ['shadows', /^(box|text)-shadow$/],
  ['zIndices', /^z-index$/],
  ['opacities', /^opacity$/],
  ['transitions', /^transition$/],
  ['durations', /^(transition|animation)-(duration|delay)$/],
  ['easings', /^(transition|animation)-timing-function$/],
]

/** The scales' names. */
export const scales = [...new Set(rules.map(([scale]) => scale))]

/** The scale of a property, if it has one. */
export const scaleOf = (name) => rules.find(([, pattern]) => pattern.test(name))?.[0]
