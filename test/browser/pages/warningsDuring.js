/** The messages that `work` gives to `console.warn`. */
export function warningsDuring(work) {
  const { warn } = console
  const warnings = []
  console.warn = (message) => warnings.push(message)
  work()
  console.warn = warn
  return warnings
}
