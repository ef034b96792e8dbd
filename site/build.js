// Builds the site's files: a page for each doc, the landing page, the theme's page, the playground, and their scripts.
import { readdirSync, readFileSync, rmSync } from 'node:fs'
import { basename, join } from 'node:path'
import { fileURLToPath, pathToFileURL } from 'node:url'
import { build } from 'esbuild'
import { componentSources, guidePlugin } from './demos/guidePlugin.js'

const root = fileURLToPath(new URL('..', import.meta.url))

function exampleSources() {
  const folder = join(root, 'site/playground/examples')
  return Object.fromEntries(
    readdirSync(folder).map((name) => [name, readFileSync(join(folder, name), 'utf8')]),
  )
}

/** The site, as a map from each file's path to its content. */
export async function buildSite() {
  const examples = JSON.stringify(exampleSources())
  const optionsFor = (mode) => ({
    absWorkingDir: root,
    bundle: true,
    define: {
      'process.env.NODE_ENV': JSON.stringify(mode),
      EXAMPLE_SOURCES: examples,
      COMPONENT_SOURCES: JSON.stringify(componentSources),
    },
    jsx: 'automatic',
    plugins: [guidePlugin],
  })
  const forBrowser = { minify: true, write: false, outdir: 'scripts' }
  // It must be in the checkout to find its packages. Each process has its own, so that two can build at once.
  const renderer = join(root, `.tmp/site-${process.pid}.js`)

  const [islands, preview] = await Promise.all([
    build({
      ...optionsFor('production'),
      ...forBrowser,
      entryPoints: {
        header: 'site/common/header.client.tsx',
        playground: 'site/playground/main.tsx',
        theme: 'site/theme/main.tsx',
        demos: 'site/demos/main.tsx',
      },
      format: 'esm',
      splitting: true,
    }),
    // The warnings exist only in development. And a frame with no origin can load a module only if the host sends CORS headers.
    build({ ...optionsFor('development'), ...forBrowser, entryPoints: { preview: 'site/preview/main.tsx' } }),
    build({
      ...optionsFor('development'),
      entryPoints: ['site/pages/renderPages.tsx'],
      format: 'esm',
      platform: 'node',
      packages: 'external',
      outfile: renderer,
    }),
  ])
  const { renderPages } = await import(pathToFileURL(renderer)).finally(() => rmSync(renderer))
  const scripts = [...islands.outputFiles, ...preview.outputFiles]
  return new Map([
    ...renderPages(root),
    ...scripts.map((file) => [`scripts/${basename(file.path)}`, file.contents]),
  ])
}
