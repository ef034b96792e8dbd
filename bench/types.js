// Type-checks 500 Box uses with a 1,000-token theme, for propweave and for Chakra.
import { spawnSync } from 'node:child_process'
import { mkdirSync, writeFileSync } from 'node:fs'
import { fileURLToPath } from 'node:url'
import { bigTheme, toChakraTokens } from './themes.js'
import { interleave, isFullRun, printTable, ratios, spread, time } from './timing.js'

const folder = fileURLToPath(new URL('.tmp/types/', import.meta.url))
const compilers = {
  'TypeScript 7': fileURLToPath(new URL('../node_modules/typescript/bin/tsc', import.meta.url)),
  'TypeScript 5.9': fileURLToPath(new URL('node_modules/typescript/bin/tsc', import.meta.url)),
}

const uses = Array.from({ length: 500 }, (_, index) => {
  const color = `hue${index % 90}.${(index % 10) * 100}`
  const more = [
    `as="section"`,
    `_hover={{ color: '${color}' }}`,
    `w={{ base: '100%', md: ${index} }}`,
    `as="button" onClick={(event) => event.currentTarget}`,
    `id="n${index}"`,
  ][index % 5]
  return `export const use${index} = <Box p="s${index % 100}" mt={${index % 8}} bg="${color}" display="flex" ${more}>text</Box>`
}).join('\n')

const setUps = {
  untyped:
    'export declare const Box: (props: { [name: string]: unknown; onClick?(event: Event): unknown }) => null',
  propweave: `import { createSystem } from '../../../dist/src/index.js'
import { createComponents } from '../../../dist/src/react/index.js'
export const { Box } = createComponents(createSystem({ theme: ${JSON.stringify(bigTheme)} }))`,
  Chakra: `import { createSystem, defaultConfig } from '@chakra-ui/react'
export { Box } from '@chakra-ui/react'
export default createSystem(defaultConfig, { theme: { tokens: ${JSON.stringify(toChakraTokens(bigTheme))} } })`,
}

const compilerOptions = {
  strict: true,
  target: 'es2022',
  noEmit: true,
  skipLibCheck: true,
  jsx: 'react-jsx',
  module: 'preserve',
  types: [],
}
mkdirSync(folder, { recursive: true })
for (const [name, setUp] of Object.entries(setUps)) {
  writeFileSync(`${folder}${name}-system.ts`, setUp)
  writeFileSync(`${folder}${name}.tsx`, `import { Box } from './${name}-system'\n${uses}`)
  writeFileSync(`${folder}${name}.json`, JSON.stringify({ compilerOptions, files: [`${name}.tsx`] }))
}

const check = (tsc, name) => () =>
  time(() => {
    const { status, stdout } = spawnSync(process.execPath, [tsc, '-p', `${folder}${name}.json`], {
      encoding: 'utf8',
    })
    if (status) throw new Error(`${name} does not compile:\n${stdout.slice(0, 2000)}`)
  })

// Chakra's types learn a theme's tokens from its code generator, which is not timed.
const generated = spawnSync('npx', ['--no', 'chakra', 'typegen', `${folder}Chakra-system.ts`], {
  cwd: fileURLToPath(new URL('.', import.meta.url)),
  encoding: 'utf8',
})
if (generated.status) throw new Error(`chakra typegen failed:\n${generated.stdout}${generated.stderr}`)

for (const [version, tsc] of Object.entries(compilers)) {
  const times = await interleave(
    Object.fromEntries(Object.keys(setUps).map((name) => [name, check(tsc, name)])),
    isFullRun ? 7 : 3,
    1,
  )
  const rows = Object.entries(times).map(([name, own]) => [
    name,
    spread(own, 0),
    spread(ratios(own, times.Chakra)),
  ])
  printTable(`500 uses, ${version}`, ['ms', 'ratio to Chakra'], rows)
}
