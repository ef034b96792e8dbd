// Type-checks 500 uses with a 1,000-token theme, for propweave and for Chakra.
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
  standard: `import { createSystem } from '../../../dist/src/index.js'
import { standard } from '../../../dist/src/props/presets/index.js'
import { createComponents, createLayout } from '../../../dist/src/react/index.js'
import { extendTheme } from '../../../dist/theme/index.js'
const system = createSystem({ presets: [standard], theme: extendTheme(standard.theme, ${JSON.stringify(bigTheme)}) })
export const { Box } = createComponents(system)
export const { Flex, Stack, Text, Grid } = createLayout(system)`,
  Chakra: `import { createSystem, defaultConfig } from '@chakra-ui/react'
export { Box, Flex, Stack, Text, Grid } from '@chakra-ui/react'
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
for (const [name, setUp] of Object.entries(setUps)) writeFileSync(`${folder}${name}-system.ts`, setUp)

// The same uses, with four in five on a layout component, as in real apps.
const LAYOUT = [
  'Text',
  'Flex align="center"',
  'Box',
  'Stack direction={{ base: "column", md: "row" }}',
  'Grid templateColumns="1fr 2fr"',
]
const layoutUses = uses
  .split('\n')
  .map((line, index) => {
    const opening = LAYOUT[Math.floor(index / 5) % 5]
    return line.replace('<Box', `<${opening}`).replace('</Box', `</${opening.split(' ')[0]}`)
  })
  .join('\n')

const workloads = [
  { title: 'Box', imports: 'Box', code: uses, names: Object.keys(setUps) },
  {
    title: 'layout',
    imports: 'Box, Flex, Stack, Text, Grid',
    code: layoutUses,
    names: ['standard', 'Chakra'],
  },
]
for (const { title, imports, code, names } of workloads) {
  for (const name of names) {
    const file = `${name}-${title}`
    writeFileSync(`${folder}${file}.tsx`, `import { ${imports} } from './${name}-system'\n${code}`)
    writeFileSync(`${folder}${file}.json`, JSON.stringify({ compilerOptions, files: [`${file}.tsx`] }))
  }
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
  for (const { title, names } of workloads) {
    const jobs = Object.fromEntries(names.map((name) => [name, check(tsc, `${name}-${title}`)]))
    const times = await interleave(jobs, isFullRun ? 7 : 3, 1)
    const rows = Object.entries(times).map(([name, own]) => [
      name,
      spread(own, 0),
      spread(ratios(own, times.Chakra)),
    ])
    printTable(`500 ${title} uses, ${version}`, ['ms', 'ratio to Chakra'], rows)
  }
}
