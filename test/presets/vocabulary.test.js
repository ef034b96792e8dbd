// Each prop and condition that a peer's package lists is supported, or is an omission that the migration guide explains.
import { readFileSync } from 'node:fs'
import { defaultConfig } from '@chakra-ui/react'
import { propNames as chakra2Names } from '@chakra-ui/styled-system'
import panda from '@pandacss/preset-base'
import { multiples, scales } from '@theme-ui/css'
import { createSystem } from 'propweave'
import { chakra2, standard, styledSystem, themeUi } from 'propweave/presets'
import styledSystemExports from 'styled-system'
import { expect, test } from 'vitest'

const namesIn = ({ utilities, conditions }) => [
  ...Object.entries(utilities).flatMap(([name, { shorthand = [] }]) => [name, shorthand].flat()),
  ...Object.keys(conditions).map((name) => `_${name}`),
  ...['textStyle', 'layerStyle', 'animationStyle', 'colorPalette'],
]

const PEERS = [
  ['Chakra 3', [standard], namesIn(defaultConfig)],
  ['Panda', [standard], namesIn(panda.default ?? panda)],
  ['Chakra 2', [standard, chakra2], [...chakra2Names, 'sx']],
  [
    'styled-system',
    [styledSystem],
    Object.values(styledSystemExports).flatMap((parser) => parser.propNames ?? []),
  ],
  ['Theme UI', [themeUi], [...Object.keys({ ...scales, ...multiples }), 'sx', 'variant']],
]

/** The names in the first column of the guide's table of omissions. */
const omissions = readFileSync('docs/guides/migration.md', 'utf8')
  .split('## Names that are left out')[1]
  .split('\n')
  .flatMap((row) => row.split('|')[1]?.match(/(?<=`)\w+(?=`)/g) ?? [])

function unknownNames(presets, names) {
  const unknown = new Set()
  const onInvalid = ({ key, reason }) => reason.startsWith('unknown property') && unknown.add(key)
  const system = createSystem({ presets, onInvalid })
  // An empty object asks whether a name is known, and needs no value that suits it.
  for (const name of names) system.toCss({ [name]: {} }, 'p')
  return [...unknown]
}

test.each(PEERS)('%s', (_, presets, names) => {
  expect(names.length).toBeGreaterThan(90)
  expect(unknownNames(presets, names).filter((name) => !omissions.includes(name))).toEqual([])
  expect(unknownNames([], names).length).toBeGreaterThan(unknownNames(presets, names).length)
})

test('the omissions are few, and none is stale', () => {
  const missing = new Set(PEERS.flatMap(([, presets, names]) => unknownNames(presets, names)))
  expect([...missing].sort()).toEqual([...omissions].sort())
  expect(omissions.length).toBeLessThan(30)
})
