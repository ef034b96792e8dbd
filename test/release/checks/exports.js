import { readdirSync, readFileSync, writeFileSync } from 'node:fs'
import { join } from 'node:path'
import { run } from '../../support/install.js'
import { typeErrorsIn } from './types.js'

function entryPoints({ installed }) {
  const { exports } = JSON.parse(readFileSync(join(installed, 'package.json'), 'utf8'))
  return Object.keys(exports)
    .filter((path) => !path.endsWith('.json'))
    .map((path) => path.replace('.', 'propweave'))
}

const listingProgram = (entries) => `
  const lines = []
  const list = (owner, object) => Object.entries(object).forEach(([name, value]) => lines.push(owner + ' ' + name + ': ' + typeof value))
  for (const entry of ${JSON.stringify(entries)}) list(entry, await import(entry).catch(() => ({})))
  console.log(lines.join('\\n'))`

function valuesIn({ project }, entries) {
  return ['default', 'react-server'].flatMap((condition) => {
    const args = [`--conditions=${condition}`, '--input-type=module', '-e', listingProgram(entries)]
    const lines = run(project, process.execPath, ...args).trim()
    return lines.split('\n').map((line) => `${line} (${condition})`)
  })
}

/** Every name that a build declares as a type. The compiler then tells which of them an entry point exports. */
function declaredTypes({ installed }) {
  const dist = join(installed, 'dist')
  const names = readdirSync(dist, { recursive: true })
    .filter((file) => file.endsWith('.d.ts'))
    .flatMap(
      (file) => readFileSync(join(dist, file), 'utf8').match(/(?<=\b(type|interface) )[A-Z]\w*/g) ?? [],
    )
  return [...new Set(names)]
}

function typesIn(build, candidates) {
  const lines = candidates.map(
    ([entry, name], index) => `import type { ${name} as T${index} } from '${entry}'`,
  )
  const errors = typeErrorsIn(build, 'exports', (folder) =>
    writeFileSync(join(folder, 'all.ts'), lines.join('\n')),
  )
  return candidates
    .filter((_, index) => !errors.includes(`all.ts(${index + 1},`))
    .map(([entry, name]) => `${entry} ${name}: type`)
}

const releasedLists = new Map()

/** The values and types that the release exports and the candidate does not. */
export function compareExports(released, candidate) {
  const entries = entryPoints(released)
  const typeNames = declaredTypes(released)
  const possibleTypes = entries.flatMap((entry) => typeNames.map((name) => [entry, name]))
  const listFor = (build) => [...valuesIn(build, entries), ...typesIn(build, possibleTypes)]
  if (!releasedLists.has(released)) releasedLists.set(released, listFor(released))
  const [before, after] = [releasedLists.get(released), listFor(candidate)]
  const differences = before.filter((name) => !after.includes(name)).map((missing) => ({ missing }))
  return { compared: before.length, differences }
}
