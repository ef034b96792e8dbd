import type { OutputTransformer } from './types.js'

type Fields = Record<string, unknown>

// An object literal's prototype has none of its own, whichever realm it comes from.
const isLiteral = (value: unknown): value is Fields =>
  typeof value === 'object' && value !== null && !Object.getPrototypeOf(Object.getPrototypeOf(value) ?? value)

/** The default output: an object with each result under the name that the input used. */
export const objectOutput: OutputTransformer<Fields> = (output, value, prop, _input, transformer) => {
  // A parser sets several props by returning an object that holds its own.
  const isFragment =
    isLiteral(value) &&
    Object.hasOwn(value, prop) &&
    (transformer.registry.get(prop)?.parsers.length ?? 0) > 0
  if (isFragment) return { ...output, ...value }
  // Assigning this one name would replace the output's prototype.
  if (prop === '__proto__') return { ...output, [prop]: value }
  output[prop] = value
  return output
}
objectOutput.defaultOutput = () => ({})
