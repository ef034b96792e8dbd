// Reads published token sets from node_modules, as test data.
import { existsSync, readdirSync, readFileSync } from 'node:fs'
import { join } from 'node:path'
import { fileURLToPath } from 'node:url'
import JSON5 from 'json5'

/** Where a file of a package is. npm keeps a package beside the tools if its peers clash with the others'. */
export const installed = (path) =>
  ['tools/node_modules', 'node_modules']
    .map((folder) => fileURLToPath(new URL(`../../${folder}/${path}`, import.meta.url)))
    .find(existsSync)

const read = (path) => JSON.parse(readFileSync(installed(path), 'utf8'))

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
  const folder = installed(path)
  const names = readdirSync(folder, { recursive: true }).filter((name) => /\.json5?$/.test(name))
  return new Map(names.sort().map((name) => [name, JSON5.parse(readFileSync(join(folder, name), 'utf8'))]))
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

/** A package's sources, with each token's path. The files that `isDark` picks are a mode. */
function loadSources(path, isSource, isDark) {
  const files = [...readFolder(path)].filter(([name]) => isSource(name))
  const where = (test) => files.filter(([name]) => test(name)).map(([, document]) => document)
  const [documents, dark] = [where((name) => !isDark(name)), where(isDark)]
  const pathsIn = (node, names) =>
    '$value' in node || 'value' in node
      ? names.join('.')
      : Object.entries(node).flatMap(([name, child]) =>
          name[0] !== '$' && child && typeof child === 'object' ? pathsIn(child, [...names, name]) : [],
        )
  const paths = [...new Set(documents.flatMap((document) => pathsIn(document, [])))]
  return { documents, modes: dark.length > 0 ? { dark } : {}, paths }
}

/** The sources of @gitlab/ui, each of whose tokens holds its own dark value. */
export const loadGitLab = () =>
  loadSources(
    '@gitlab/ui/src/tokens',
    (name) => !name.startsWith('build'),
    () => false,
  )

/** The sources of @utrecht/design-tokens. */
export const loadUtrecht = () =>
  loadSources(
    '@utrecht/design-tokens/src',
    () => true,
    (name) => name.startsWith('dark'),
  )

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
