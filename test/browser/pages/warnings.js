import { createSystem } from 'propweave'
import { knownProperties, valuesOf } from './browserFacts.js'

/** The warnings that `work` causes. With `asServer`, it cannot ask the browser. */
function warningsOf(work, asServer) {
  const { warn } = console
  const { supports } = CSS
  const warnings = []
  console.warn = (message) => warnings.push(message)
  if (asServer) CSS.supports = undefined
  work(createSystem({ onInvalid() {} }))
  console.warn = warn
  CSS.supports = supports
  return warnings
}

export const warningsFor = (style) => warningsOf((system) => system.atomic(style))

/** Gives every property each value that the cascade test could, and that this browser accepts. */
export function warningsForValidCss(asServer) {
  const pairs = [...knownProperties().keys()].flatMap((name) => valuesOf(name).map((value) => [name, value]))
  const warnings = warningsOf((system) => {
    for (const [name, value] of pairs) system.toCss({ [name]: value, unsupported: true }, 'a')
  }, asServer)
  return { tried: pairs.length, warnings }
}
