// The floor again, with propweave's atomic classes. It shows what those cost React and the browser, with no runtime.
import { createSystem } from 'propweave'
import { withFixedClasses } from './fixedClasses.jsx'

const { atomic } = createSystem({ theme: {} })

export const { views, staticCss } = withFixedClasses((style) => {
  const { className, rules } = atomic(style)
  return { className, rules: rules.map(({ css }) => css) }
})
