// Measures production bundles, minified and gzipped with React left out, and fails if one is over its ceiling.
import { gzipSync } from 'node:zlib'
import { bundleApp } from './bundleApp.js'

const bundles = [
  {
    name: 'createSystem + createComponents',
    source: "export { createSystem } from 'propweave'; export { createComponents } from 'propweave/react'",
    ceiling: 30_500,
  },
  {
    name: 'the same, with standard and the layout components',
    source: `export { createSystem } from 'propweave'; export { standard } from 'propweave/presets'
      export { createComponents, createLayout } from 'propweave/react'`,
    ceiling: 41_000,
  },
  {
    name: 'createSystem + createComponents, with withPalettes',
    source: `export { createSystem } from 'propweave'; export { createComponents } from 'propweave/react'
      export { withPalettes } from 'propweave/theme'`,
  },
  { name: 'css, for text', source: "export { css } from 'propweave/text'" },
  { name: 'the engine', source: "export { default } from 'propweave/transformer'" },
]

for (const { name, source, ceiling } of bundles) {
  const { text, files } = await bundleApp(source, 'production')
  const bytes = gzipSync(text, { level: 9 }).length
  console.log(`${name}: ${bytes} bytes.${ceiling ? ` CI fails above ${ceiling}.` : ''}`)
  if (bytes > ceiling) process.exitCode = 1
  if (process.argv.includes('--files')) {
    for (const [file, share] of files) console.log(`  ${share}\t${file}`)
  }
}
