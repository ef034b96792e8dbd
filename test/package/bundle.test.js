import { expect, test } from 'vitest'
import { bundleApp } from '../../scripts/bundleApp.js'

const APP =
  "export * from 'propweave'; export { Box } from 'propweave/react'; export { extendTheme } from 'propweave/theme'"

test('diagnostics are in development bundles only', async () => {
  expect((await bundleApp(APP, 'development')).text).toMatch(/Did you mean.*dynamic\(value\)/s)
  expect((await bundleApp(APP, 'production')).files.join()).not.toMatch(
    /keywords|likelyMistakes|hints|nearest|displayName|readableRules|churnWatcher|strayProps|attributeNames|styledMistakes|reordered/,
  )
  expect((await bundleApp(APP, 'production')).text).not.toMatch(/Did you mean|dynamic\(value\)|console\./)
})

test('the mappers and the importer stay out of an app that does not use them', async () => {
  expect((await bundleApp(APP, 'production')).files.join()).not.toMatch(/reshape|designTokens|json5/)
  expect((await bundleApp("export * from 'propweave/theme'", 'production')).files.join()).toMatch(
    /reshape.*designTokens/,
  )
})

test('nothing evaluates text as code', async () => {
  const { text } = await bundleApp(
    `${APP}; export * from 'propweave/reshape'; export { fromDesignTokens } from 'propweave/theme'`,
    'development',
  )
  expect(text).not.toMatch(/\beval\(|\bFunction\(/)
})

test('an app ships only the presets and the components that it imports', async () => {
  const filesOf = async (source) => (await bundleApp(source, 'production')).files.join()
  expect(await filesOf(APP)).not.toMatch(/presets|standard|layouts|createParts|asChild|chakra/i)
  const withStandard = await filesOf(`${APP}; export { standard } from 'propweave/presets'`)
  expect(withStandard).toMatch(/standardTheme/)
  expect(withStandard).not.toMatch(/chakra2|themeUi|styledSystem|emotionRules|\/reset/)
  expect(await filesOf(`${APP}; export { themeUi, reset } from 'propweave/presets'`)).not.toMatch(/standard/)
})

test('only an app that makes palettes ships the colour library, and no warning is in a production bundle', async () => {
  const { files, text } = await bundleApp(
    `${APP}; export * from 'propweave/presets'; export * from 'propweave/react'`,
    'production',
  )
  expect(files.join()).not.toMatch(/util\/color|palettes\/|missingRoles/)
  expect(text).not.toMatch(/console\./)
  expect(
    (await bundleApp("export { withPalettes } from 'propweave/theme'", 'production')).files.join(),
  ).toMatch(/util\/color/)
})

test('only an app that reads CSS text ships stylis', async () => {
  const { files } = await bundleApp(`${APP}; export * from 'propweave/presets'`, 'production')
  expect(files.join()).not.toMatch(/stylis|css\/text/)
  expect((await bundleApp("export * from 'propweave/text'", 'production')).files.join()).toMatch(/stylis/)
})
