// Compiles src/ and theme/ into a clean dist/: ES modules at its top, and CommonJS in dist/cjs.
import { execSync } from 'node:child_process'
import { readdirSync, readFileSync, rmSync, writeFileSync } from 'node:fs'
import { join, posix } from 'node:path'
import { build } from 'esbuild'
import { privateNames } from './privateNames.js'

const sources = ['src', 'theme']
  .flatMap((folder) => readdirSync(folder, { recursive: true }).map((file) => join(folder, file)))
  .filter((file) => file.endsWith('.ts') && !file.endsWith('.d.ts') && !file.startsWith(join('src', 'cli')))

const options = {
  outbase: '.',
  platform: 'neutral',
  target: 'es2022',
  sourcemap: true,
  // The package holds the sources too.
  sourcesContent: false,
}
const esm = { ...options, outdir: 'dist', tsconfigRaw: {} }
const cjs = { ...options, outdir: 'dist/cjs', format: 'cjs', platform: 'node' }

// The compiler uses other libraries' fields, whose names must stay. Only one of its files reads our private ones.
const keepsNames = (file) => file.startsWith(join('src', 'compiler')) && !file.endsWith('realComponent.ts')
const shortened = {
  entryPoints: sources.filter((file) => !keepsNames(file)),
  mangleProps: new RegExp(`^(${privateNames.join('|')})$`),
}
const compiler = { entryPoints: sources.filter(keepsNames) }

rmSync('dist', { recursive: true, force: true })
// Both formats get the same short names, so that a system from one works with the other.
const { mangleCache } = await build({ ...esm, ...shortened, mangleCache: {} })
await build({ ...cjs, ...shortened, mangleCache })
await build({ ...esm, ...compiler })
await build({
  ...cjs,
  ...compiler,
  define: { 'import.meta.url': 'ownUrl' },
  banner: { js: "'use strict'; const ownUrl = require('node:url').pathToFileURL(__filename).href;" },
})
for (const folder of ['dist', 'dist/cjs']) writeFileSync(`${folder}/src/compiler/rules.css`, '')
writeFileSync('dist/cjs/package.json', '{ "type": "commonjs", "sideEffects": false }\n')

// The command is one file that holds its JSON5 parser, so that an app which uses only the runtime installs nothing more.
await build({
  entryPoints: ['src/cli/propweave.ts'],
  outfile: 'dist/cli.js',
  bundle: true,
  format: 'esm',
  platform: 'node',
  target: 'node20',
  footer: {
    js: `/* This file includes json5.\n\n${readFileSync('node_modules/json5/LICENSE.md', 'utf8')}*/`,
  },
})

// There is one set of declarations, so that a library and an app share their types whichever format each uses.
// It is the CommonJS one, since an ES module can pass that on and not the other way round.
for (const project of ['src/compiler', '.'])
  execSync(`tsc -p ${project} --emitDeclarationOnly --outDir dist/cjs`, { stdio: 'inherit' })
for (const entry of Object.values(JSON.parse(readFileSync('package.json', 'utf8')).exports)) {
  if (!entry.types) continue
  const { import: wrapper, default: shared } = entry.types
  const from = `'${posix.relative(posix.dirname(wrapper), shared).replace('.d.ts', '.js')}'`
  // Node gives an ES module all of a CommonJS one as its default, and bundlers give only that export.
  const ownDefault = `import * as all from ${from}\ntype Main = typeof all.default\ndeclare const main: Main extends { default: infer Inner } ? Inner : Main\nexport default main\n`
  const hasDefault = readFileSync(shared, 'utf8').includes('export default')
  writeFileSync(wrapper, `export * from ${from}\n${hasDefault ? ownDefault : ''}`)
}
