import { createSystem } from 'propweave'
import { knownProperties, valuesOf } from './browserFacts.js'
import { warningsDuring } from './warningsDuring.js'

/** The warnings that `work` causes. With `asServer`, it cannot ask the browser. */
function warningsOf(work, asServer) {
  const { supports } = CSS
  if (asServer) CSS.supports = undefined
  const warnings = warningsDuring(() => work(createSystem({ onInvalid() {} })))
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
