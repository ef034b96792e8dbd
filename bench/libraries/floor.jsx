// The floor: the same tree of components, with one short class each and a static style sheet.
import { createSystem } from 'propweave'
import { withFixedClasses } from './fixedClasses.jsx'

const { toCss } = createSystem({ theme: {} })

export const { views, staticCss } = withFixedClasses((style, className) => ({
  className,
  rules: [toCss(style, `.${className}`)],
}))
