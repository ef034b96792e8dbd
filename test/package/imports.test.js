import { readdirSync, readFileSync } from 'node:fs'
import { posix } from 'node:path'
import { expect, test } from 'vitest'

// A layer may import only those before it. Type imports leave no trace in dist/, so they are free.
const LAYERS = [
  'src/transformer/',
  'src/util/',
  'theme/',
  'src/props/',
  'src/css/',
  'src/createSystem',
  'src/react/',
]
const layerOf = (file) =>
  LAYERS.findIndex((start) => file.replace('src/index', 'src/createSystem').startsWith(start))

test('imports run one way, and only the binding imports React', () => {
  const files = readdirSync('dist', { recursive: true })
    .map((file) => file.replaceAll('\\', '/'))
    .filter((file) => file.endsWith('.js'))
  const imports = files.flatMap((file) =>
    [...readFileSync(`dist/${file}`, 'utf8').matchAll(/^(?:import|export) .*from '(.*)'/gm)].map(
      ([, target]) => [file, target],
    ),
  )
  const wrong = imports.filter(([file, target]) =>
    target[0] === '.'
      ? layerOf(posix.join(file, '..', target)) > layerOf(file)
      : target.startsWith('react') && !file.startsWith('src/react/'),
  )
  expect(imports.length).toBeGreaterThan(100)
  expect(wrong).toEqual([])
})
