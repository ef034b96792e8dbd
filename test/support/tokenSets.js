// Reads published token sets from node_modules, as test data.
import { readdirSync, readFileSync } from 'node:fs'
import JSON5 from 'json5'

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

/** Every token file in a package's folder, parsed, by its path there. */
function readFolder(path) {
  const folder = new URL(`../../node_modules/${path}/`, import.meta.url)
  const names = readdirSync(folder, { recursive: true }).filter((name) => /\.json5?$/.test(name))
  return new Map(names.sort().map((name) => [name, JSON5.parse(readFileSync(new URL(name, folder), 'utf8'))]))
}

/** Primer's source files for its default light and dark themes, with a fine pointer. */
export function loadPrimer() {
  const files = [...readFolder('@primer/primitives/src/tokens')].filter(
    ([name]) => !/contrast|dimmed|coarse|removed|fallback/.test(name),
  )
  const where = (isDark) =>
    files.filter(([name]) => name.includes('dark') === isDark).map(([, document]) => document)
  return { documents: where(false), modes: { dark: where(true) } }
}

/** Spectrum's source files, and the values that it publishes from them. */
export const loadSpectrum = () => ({
  documents: [...readFolder('@adobe/spectrum-tokens/src').values()],
  published: read('@adobe/spectrum-tokens/dist/json/variables.json'),
})

/** A resolver from `dtcg-examples`, and the option that reads its files. */
export const loadResolver = (name) => [
  read(`dtcg-examples/${name}.resolver.json`),
  { readFile: (path) => read(`dtcg-examples/${path}`) },
]

/** Makes the function from a token's path in its documents to the paths in the theme that end as it does, longest first. */
export function homesIn({ modes, textStyles, ...scales }) {
  const homes = new Map()
  for (const [scale, tokens] of Object.entries(scales)) {
    for (const [name] of leavesIn(tokens)) homes.set(name, [...(homes.get(name) ?? []), `${scale}.${name}`])
  }
  return (path) => {
    const names = path.replace(/^--|\.\$root$/g, '').split('.')
    return names
      .map((_, start) => homes.get(names.slice(start).join('.')))
      .filter(Boolean)
      .flat()
  }
}
