import { replaceReferences } from '../../src/util/value.js'
import { type FoundToken, toScaleName } from './collectTokens.js'

const TOKEN_CALL = /token\(([\w.-]+)\)/g
const CHAKRA_VARIABLE = /var\(--chakra-([\w-]+)\)/g

/** Makes the functions that write each reference in a value as `{scale.name}`, with our names for the scales. */
export function createReferenceWriter(paths: Set<string>) {
  const byVariable = new Map([...paths].map((path) => [path.replaceAll('.', '-'), path]))
  const toReference = (written: string, scale: string) => {
    const path = written.replace(/^\w+/, toScaleName).replace(/\.DEFAULT\b/, '')
    const exists = (candidate: string) =>
      paths.has(candidate) || paths.has(candidate.replace(/\/[\d.]+$/, ''))
    // Chakra lets a reference leave out its scale.
    return `{${[path, `${scale}.${written}`, `colors.${written}`].find(exists) ?? path}}`
  }
  function inValue(value: unknown, scale: string) {
    if (typeof value !== 'string') return value
    const braced = value
      .replace(TOKEN_CALL, '{$1}')
      .replace(CHAKRA_VARIABLE, (call, name) => (byVariable.has(name) ? `{${byVariable.get(name)}}` : call))
    try {
      return replaceReferences(braced, (path) => toReference(path, scale))
    } catch {
      // The check for broken tokens reports it.
      return value
    }
  }

  function inToken({ parts, hasBareReferences }: FoundToken, value: unknown) {
    const [scale = ''] = parts
    const named = `${scale}.${value}`
    return hasBareReferences && named !== parts.join('.') && paths.has(named)
      ? `{${named}}`
      : inValue(value, scale)
  }
  return { inValue, inToken }
}
