// Gathers all that would warn a developer of a mistake.
import { MAX_WARNINGS } from './messages'

/** A console call as text, with its `%s` filled in. */
function toText([first, ...rest]: unknown[]) {
  const start = String(first).replace(/%[sod]/g, () => String(rest.shift() ?? ''))
  return [start, ...rest].join(' ').trim()
}

/** Starts to gather warnings, and calls `onChange` after each. */
export function watchWarnings(onChange: () => void) {
  const warnings = new Set<string>()

  function add(warning: string) {
    warnings.add(warnings.size < MAX_WARNINGS ? warning : `Only the first ${MAX_WARNINGS} are listed.`)
    onChange()
  }

  console.warn = console.error = (...parts) => add(toText(parts))
  addEventListener('error', ({ message }) => add(message))
  addEventListener('unhandledrejection', ({ reason }) => add(String(reason)))
  addEventListener('securitypolicyviolation', ({ blockedURI }) =>
    add(`The preview cannot use the network, so it did not load ${blockedURI}.`),
  )

  return warnings
}
