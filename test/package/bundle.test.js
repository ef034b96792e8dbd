import { build } from 'esbuild'
import { expect, test } from 'vitest'

async function bundle(contents, mode) {
  const { outputFiles, metafile } = await build({
    stdin: { contents, resolveDir: process.cwd() },
    bundle: true,
    minify: true,
    format: 'esm',
    external: ['react'],
    define: { 'process.env.NODE_ENV': JSON.stringify(mode) },
    metafile: true,
    write: false,
  })
  const inputs = Object.entries(Object.values(metafile.outputs)[0].inputs)
  return {
    text: outputFiles[0].text,
    files: inputs
      .filter(([, input]) => input.bytesInOutput)
      .map(([file]) => file)
      .join(),
  }
}

const APP =
  "export * from 'propweave'; export { Box } from 'propweave/react'; export { extendTheme } from 'propweave/theme'"

test('diagnostics are in development bundles only', async () => {
  expect((await bundle(APP, 'development')).text).toMatch(/Did you mean.*dynamic\(value\)/s)
  expect((await bundle(APP, 'production')).text).not.toMatch(/Did you mean|dynamic\(value\)|console\./)
})

test('the mappers and the importer stay out of an app that does not use them', async () => {
  expect((await bundle(APP, 'production')).files).not.toMatch(/reshape|designTokens/)
  expect((await bundle("export * from 'propweave/theme'", 'production')).files).toMatch(
    /reshape.*designTokens/,
  )
})

test('nothing evaluates text as code', async () => {
  const { text } = await bundle(
    `${APP}; export * from 'propweave/reshape'; export { fromDesignTokens } from 'propweave/theme'`,
    'development',
  )
  expect(text).not.toMatch(/\beval\(|\bFunction\(/)
})
