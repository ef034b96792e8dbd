import { readFileSync } from 'node:fs'
import { transformSync } from 'esbuild'

/** Loads a source module that imports nothing, with no build. */
export function load(path) {
  const { code } = transformSync(readFileSync(path, 'utf8'), { loader: 'ts' })
  return import(`data:text/javascript,${encodeURIComponent(code)}`)
}
