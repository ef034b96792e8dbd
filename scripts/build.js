// Compiles src/ and theme/ into a clean dist/: ES modules at its top, and CommonJS in dist/cjs.
import { execSync } from 'node:child_process'
import { readFileSync, rmSync, writeFileSync } from 'node:fs'
import { join, posix } from 'node:path'
import { build } from 'esbuild'
import { sourceFiles } from './sourceFiles.js'

const sources = sourceFiles.filter((file) => !file.startsWith('src/cli/'))

const options = {
  entryPoints: sources,
  outbase: '.',
  platform: 'neutral',
  target: 'es2022',
  sourcemap: true,
  // The package holds the sources too.
  sourcesContent: false,
}
const esm = { ...options, outdir: 'dist', tsconfigRaw: {} }
const cjs = { ...options, outdir: 'dist/cjs', format: 'cjs', platform: 'node' }
const isForCompiler = (file) => file.startsWith('src/compiler/')

/** The notice for a file that holds a package's code. */
const licenceOf = (name, file) => ({
  js: `/* This file includes ${name}.\n\n${readFileSync(join('node_modules', name, file), 'utf8')}*/`,
})

rmSync('dist', { recursive: true, force: true })
await build(esm)
// That file says why.
await build({
  ...esm,
  entryPoints: ['src/util/murmur.ts'],
  bundle: true,
  conditions: ['module'],
  footer: licenceOf('@emotion/hash', 'LICENSE'),
})
await build({ ...cjs, entryPoints: sources.filter((file) => !isForCompiler(file)) })
// So do these.
for (const [file, name] of [
  ['src/util/color.ts', 'culori'],
  ['src/util/cssLexer.ts', 'css-tree'],
]) {
  for (const format of [esm, cjs])
    await build({ ...format, entryPoints: [file], bundle: true, footer: licenceOf(name, 'LICENSE') })
}
await build({
  ...cjs,
  entryPoints: sources.filter(isForCompiler),
  define: { 'import.meta.url': 'ownUrl' },
  banner: { js: "'use strict'; const ownUrl = require('node:url').pathToFileURL(__filename).href;" },
})
for (const folder of ['dist', 'dist/cjs']) writeFileSync(`${folder}/src/compiler/rules.css`, '')
writeFileSync('dist/cjs/package.json', '{ "type": "commonjs", "sideEffects": false }\n')

// The command is one file that holds its JSON5 parser and its CSS lexer, so that an app which uses only the runtime installs nothing more.
await build({
  entryPoints: ['src/cli/propweave.ts'],
  outfile: 'dist/cli.js',
  bundle: true,
  format: 'esm',
  platform: 'node',
  target: 'node20',
  external: ['@emotion/hash'],
  footer: { js: `${licenceOf('json5', 'LICENSE.md').js}\n${licenceOf('css-tree', 'LICENSE').js}` },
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
