// The floor again, with propweave's class names. It shows what those cost React and the browser, with no runtime.
import { withFixedClasses } from './fixedClasses.jsx'
import { toOneClass } from './oneClass.js'

export const { views, staticCss } = withFixedClasses((style) => {
  const { className, rules } = toOneClass(style)
  return { className, rules: rules.map(({ css }) => css) }
})
