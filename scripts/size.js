// Measures production bundles, minified and gzipped with React left out, and fails if one is over its ceiling.
import { gzipSync } from 'node:zlib'
import { build } from 'esbuild'

const bundles = [
  {
    name: 'createSystem + createComponents',
    source: "export { createSystem } from 'propweave'; export { createComponents } from 'propweave/react'",
    target: 14_000,
    // The target is missed: see docs/performance.md. Until it is met, this keeps the size from growing.
    ceiling: 21_000,
  },
  { name: 'the engine', source: "export { default } from 'propweave/transformer'", target: 1200 },
]

for (const { name, source, target, ceiling = target } of bundles) {
  const { outputFiles, metafile } = await build({
    stdin: { contents: source, resolveDir: process.cwd() },
    bundle: true,
    minify: true,
    format: 'esm',
    external: ['react'],
    define: { 'process.env.NODE_ENV': '"production"' },
    metafile: true,
    write: false,
  })
  const bytes = gzipSync(outputFiles[0].contents, { level: 9 }).length
  console.log(
    `${name}: ${bytes} bytes. Target ${target}: ${bytes > target ? 'MISSED' : 'met'}. CI fails above ${ceiling}.`,
  )
  if (bytes > ceiling) process.exitCode = 1
  if (process.argv.includes('--files')) {
    const inputs = Object.entries(Object.values(metafile.outputs)[0].inputs)
    for (const [file, { bytesInOutput }] of inputs)
      if (bytesInOutput) console.log(`  ${bytesInOutput}\t${file}`)
  }
}
