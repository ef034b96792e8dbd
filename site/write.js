// Writes the site as static files, into site/dist or the given folder. They work under any path of any host.
import { mkdirSync, writeFileSync } from 'node:fs'
import { dirname, join } from 'node:path'
import { fileURLToPath } from 'node:url'
import { buildSite } from './build.js'

const folder = process.argv[2] ?? fileURLToPath(new URL('dist', import.meta.url))
const files = await buildSite()

for (const [path, content] of files) {
  mkdirSync(dirname(join(folder, path)), { recursive: true })
  writeFileSync(join(folder, path), content)
}
console.log(`Wrote ${files.size} files to ${folder}`)
