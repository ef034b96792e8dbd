// Measures production bundles, minified and gzipped with React left out, and fails if one is over its ceiling.
import { gzipSync } from 'node:zlib'
import { bundleApp } from './bundleApp.js'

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
  const { text, files } = await bundleApp(source, 'production')
  const bytes = gzipSync(text, { level: 9 }).length
  console.log(
    `${name}: ${bytes} bytes. Target ${target}: ${bytes > target ? 'MISSED' : 'met'}. CI fails above ${ceiling}.`,
  )
  if (bytes > ceiling) process.exitCode = 1
  if (process.argv.includes('--files')) {
    for (const [file, share] of files) console.log(`  ${share}\t${file}`)
  }
}
