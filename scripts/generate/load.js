import { buildSync } from 'esbuild'

/** Loads a source module, with no build of the package. */
export function load(path) {
  const { outputFiles } = buildSync({ entryPoints: [path], bundle: true, format: 'esm', write: false })
  return import(`data:text/javascript,${encodeURIComponent(outputFiles[0].text)}`)
}
