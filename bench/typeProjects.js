// Writes the files that the type checker and the editor are timed on: a 1,000-token theme, for each library.
import { spawnSync } from 'node:child_process'
import { mkdirSync, writeFileSync } from 'node:fs'
import { fileURLToPath } from 'node:url'
import { bigTheme, toChakraTokens } from './themes.js'

export const folder = fileURLToPath(new URL('.tmp/types/', import.meta.url))
export const compilers = {
  'TypeScript 7': fileURLToPath(new URL('../node_modules/typescript/bin/tsc', import.meta.url)),
  'TypeScript 5.9': fileURLToPath(new URL('node_modules/typescript/bin/tsc', import.meta.url)),
}

export const uses = Array.from({ length: 500 }, (_, index) => {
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

const colorNames = Object.entries(bigTheme.colors).flatMap(([hue, steps]) =>
  Object.keys(steps).map((step) => `${hue}.${step}`),
)

const setUps = {
  plain: `import type { ComponentProps } from 'react'
type Color = '${colorNames.join("' | '")}'
export declare const Box: (props: ComponentProps<'div'> & { bg?: Color; [name: string]: unknown }) => null`,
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
  Panda: "export { Box } from './styled-system/jsx'",
  Chakra: `import { createSystem, defaultConfig } from '@chakra-ui/react'
export { Box, Flex, Stack, Text, Grid } from '@chakra-ui/react'
export default createSystem(defaultConfig, { theme: { tokens: ${JSON.stringify(toChakraTokens(bigTheme))} } })`,
}

export const compilerOptions = {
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

export const workloads = [
  { title: 'Box', imports: 'Box', code: uses, names: ['untyped', 'propweave', 'standard', 'Chakra'] },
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

// Chakra's and Panda's types learn a theme's tokens from their code generators, which are not timed.
const pandaConfig = { jsxFramework: 'react', theme: { extend: { tokens: toChakraTokens(bigTheme) } } }
writeFileSync(`${folder}panda.config.mjs`, `export default ${JSON.stringify(pandaConfig)}`)
for (const [cwd, ...command] of [
  [fileURLToPath(new URL('.', import.meta.url)), 'chakra', 'typegen', `${folder}Chakra-system.ts`],
  [folder, 'panda', 'codegen', '--cwd', folder],
]) {
  const { status, stdout, stderr } = spawnSync('npx', ['--no', '--', ...command], { cwd, encoding: 'utf8' })
  if (status) throw new Error(`${command[0]} failed:\n${stdout}${stderr}`)
}
