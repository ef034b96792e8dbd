// Lets the site import the components to copy straight from their guide, so that what runs is what is shown.
import { readFileSync } from 'node:fs'
import { fileURLToPath } from 'node:url'

const here = fileURLToPath(new URL('.', import.meta.url))
const guide = readFileSync(new URL('../../docs/guides/components.md', import.meta.url), 'utf8')

/** The guide's files, by the name in each one's first line. */
export const componentSources = Object.fromEntries(
  [...guide.replaceAll('\r\n', '\n').matchAll(/^```tsx\n(\/\/ (\w+\.tsx)\n.*?)^```/gms)].map(
    ([, code, name]) => [name, code],
  ),
)

const names = Object.keys(componentSources)
const index = `${names.map((name, place) => `import { Example as E${place} } from './${name}'`).join('\n')}
export const examples = { ${names.map((name, place) => `'${name}': E${place}`)} }`

/** An esbuild plugin for the module `guide:examples`. */
export const guidePlugin = {
  name: 'guide',
  setup(build) {
    build.onResolve({ filter: /^guide:examples$/ }, () => ({ path: 'index', namespace: 'guide' }))
    build.onResolve({ filter: /^\.\/[A-Z]/, namespace: 'guide' }, ({ path }) => ({
      path: path.slice(2).replace(/(\.tsx)?$/, '.tsx'),
      namespace: 'guide',
    }))
    build.onLoad({ filter: /./, namespace: 'guide' }, ({ path }) => ({
      contents: path === 'index' ? index : componentSources[path],
      loader: 'tsx',
      resolveDir: here,
    }))
  },
}
