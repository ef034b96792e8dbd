// `precomputed`, with its rules sent as Box sends them. It shows what React's hooks and hoisted styles cost.
import { clientDelivery } from '../../src/react/delivery/clientDelivery.ts'
import { withFixedClasses } from './fixedClasses.jsx'
import { toOneClass } from './oneClass.js'

const { useStyled } = clientDelivery
const styler = {
  prefix: 'pw',
  style({ className: style, children }, _, forwarded) {
    forwarded.children = children
    forwarded.className = style.className
    return style
  },
  withoutClass: ({ children }) => ({ children }),
  resolve: ({ className: style }) => ({ style, className: style.className }),
}
const Box = (props) => useStyled('div', props, styler)

export const { views } = withFixedClasses((style) => {
  const { className, rules, problems } = toOneClass(style)
  return { className: { className, rules, problems, placedIn: undefined, elements: undefined }, rules: [] }
}, Box)
