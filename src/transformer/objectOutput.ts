import type { OutputTransformer } from './types.js'

type Fields = Record<string, unknown>

/** The default output: an object with each result under the name that the input used. */
export const objectOutput: OutputTransformer<Fields> = (output, value, prop, _input, transformer) => {
  const isFragment =
    value &&
    typeof value === 'object' &&
    Object.hasOwn(value, prop) &&
    !Object.getPrototypeOf(Object.getPrototypeOf(value) ?? value) &&
    transformer.registry.get(prop)?.parsers.length
  if (isFragment) return { ...output, ...value }
  // Assigning this one name would replace the output's prototype.
  if (prop === '__proto__') return { ...output, [prop]: value }
  output[prop] = value
  return output
}
objectOutput.defaultOutput = () => ({})
