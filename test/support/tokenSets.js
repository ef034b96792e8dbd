// Reads published token sets from node_modules, as test data.
import { readFileSync } from 'node:fs'

const read = (path) =>
  JSON.parse(readFileSync(new URL(`../../node_modules/${path}`, import.meta.url), 'utf8'))

export const exampleNames = [
  'adobe-spectrum',
  'apple-hig',
  'figma-sds',
  'github-primer',
  'ibm-carbon',
  'microsoft-fluent',
  'shopify-polaris',
]

/** One of the `dtcg-examples` sets: its documents with default choices, and those of its dark context. */
export function loadExample(name) {
  const resolver = read(`dtcg-examples/${name}.resolver.json`)
  const load = (sources) =>
    sources.map((source) => (source.$ref ? read(`dtcg-examples/${source.$ref}`) : source))
  const documents = []
  const dark = []
  for (const step of resolver.resolutionOrder) {
    const [, kind, key] = step.$ref?.split('/') ?? []
    const {
      sources,
      contexts = {},
      default: chosen = Object.keys(contexts)[0],
    } = kind ? resolver[kind][key] : step
    documents.push(...load(sources ?? contexts[chosen]))
    dark.push(...load(contexts.dark ?? []))
  }
  return { documents, modes: dark.length ? { dark } : {} }
}

export const openProps = () => read('open-props/open-props.tokens.json')

/** Every token in a document, by dotted path. */
export const tokensIn = (node, path = []) =>
  '$value' in node
    ? [[path.join('.'), node.$value]]
    : Object.entries(node).flatMap(([name, child]) =>
        (name[0] !== '$' || name === '$root') && child && typeof child === 'object'
          ? tokensIn(child, [...path, name])
          : [],
      )

/** Every value in a theme's scale, by dotted name. */
export const leavesIn = (scale, path = []) =>
  Object.entries(scale ?? {}).flatMap(([name, value]) => {
    const own = name === '__default' ? path : [...path, name]
    return value && typeof value === 'object' ? leavesIn(value, own) : [[own.join('.'), value]]
  })
