import { fileURLToPath } from 'node:url'
import { build } from 'esbuild'
import { buildPanda } from './panda.js'

export const here = (path) => fileURLToPath(new URL(path, import.meta.url))

/** A production bundle, with the built propweave and this folder's one React. */
export const bundle = (contents, options) =>
  build({
    stdin: { contents, resolveDir: here('.'), loader: 'jsx' },
    absWorkingDir: here('.'),
    bundle: true,
    jsx: 'automatic',
    define: { 'process.env.NODE_ENV': '"production"' },
    alias: {
      react: 'react',
      propweave: here('../dist/src/index.js'),
      'propweave/presets': here('../dist/src/props/presets/index.js'),
      'propweave/react': here('../dist/src/react/index.js'),
      'propweave/reshape': here('../dist/src/transformer/reshape/index.js'),
      'propweave/text': here('../dist/src/css/text/index.js'),
      'propweave/theme': here('../dist/theme/index.js'),
      'propweave/transformer': here('../dist/src/transformer/index.js'),
    },
    ...options,
  })

const ANSWER = `process.on('message', ({ workload, withHtml }) => {
  const { time, bytes, css } = drivers.server(workload)
  const html = withHtml && (css ? '<style>' + css + '</style>' : '') + bytes
  process.send({ time, startTime: drivers.startTime, html })
})`

/** Writes a library's server program and its page script into .tmp/. */
export async function buildLibrary(name, path = `./libraries/${name}.jsx`) {
  if (path === './libraries/panda.jsx') buildPanda()
  const setUp = `import * as library from ${JSON.stringify(path)}
    import { createDrivers } from './drivers.jsx'
    const drivers = createDrivers(library);`
  await bundle(setUp + ANSWER, { platform: 'node', outfile: here(`.tmp/${name}.cjs`) })
  await bundle(`${setUp}window.drivers = drivers`, { outfile: here(`.tmp/${name}.js`) })
}

/** The same under the name `name-start`, with the library as minified text that is loaded on the clock. */
export async function buildTimedStart(name) {
  const shared = {
    name: 'shared',
    setup: ({ onResolve }) =>
      onResolve({ filter: /^react(-dom|\/jsx-runtime)?$|^\.\.\/(appStyles|themes|workloads)\.js$/ }, () => ({
        external: true,
      })),
  }
  for (const [platform, extension, ending] of [
    ['node', 'cjs', ANSWER],
    ['browser', 'js', 'window.drivers = drivers'],
  ]) {
    const options = { platform, format: 'cjs', minify: true, write: false, plugins: [shared] }
    const { outputFiles } = await bundle(`export * from './libraries/${name}.jsx'`, options)
    const program = `import { startUp } from './startUp.js'
      const drivers = startUp(${JSON.stringify(outputFiles[0].text)}, ${platform === 'node' ? 'require' : 'undefined'});${ending}`
    await bundle(program, { platform, outfile: here(`.tmp/${name}-start.${extension}`) })
  }
}
