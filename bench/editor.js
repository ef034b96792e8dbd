// Times an editor's completion of a colour token, after an edit, in a file of 50 uses.
import { mkdirSync, writeFileSync } from 'node:fs'
import { classicService, nativeService } from '../test/support/languageServices.js'
import { interleave, isFullRun, printTable, ratios, spread } from './timing.js'
import { compilerOptions, compilers, folder, uses } from './typeProjects.js'

const NAMES = process.env.LIBRARIES?.split(',') ?? ['plain', 'propweave', 'standard', 'Chakra', 'Panda']
const FILE = 'editing.tsx'
const PLACE = 'typed = <Box p="s1" display="flex" bg="'

for (const name of NAMES) {
  mkdirSync(`${folder}${name}`, { recursive: true })
  const lines = [
    `import { Box } from '../${name}-system'`,
    ...uses.split('\n').slice(0, 50),
    `export const ${PLACE}" />`,
  ]
  writeFileSync(`${folder}${name}/${FILE}`, lines.join('\n'))
  writeFileSync(`${folder}${name}/tsconfig.json`, JSON.stringify({ compilerOptions, files: [FILE] }))
}

const starters = {
  'TypeScript 7': (project) => nativeService(compilers['TypeScript 7'], project, FILE),
  'TypeScript 5.9': (project) => classicService(project, FILE),
}

/** Types a letter, or takes it away again, and asks for the list. */
const completing = (name, service) => async () => {
  const start = performance.now()
  service.edit((text) =>
    text.includes(`${PLACE}h`) ? text.replace(`${PLACE}h`, PLACE) : text.replace(PLACE, `${PLACE}h`),
  )
  const names = await service.completions(PLACE)
  if (!names.includes('hue39.900')) throw new Error(`${name} did not offer the theme's colours`)
  return performance.now() - start
}

for (const [version, start] of Object.entries(starters)) {
  const services = await Promise.all(NAMES.map((name) => start(`${folder}${name}`)))
  const jobs = Object.fromEntries(NAMES.map((name, index) => [name, completing(name, services[index])]))
  const times = await interleave(jobs, isFullRun ? 21 : 11, 3)
  const rows = NAMES.map((name) => [name, spread(times[name], 0), spread(ratios(times[name], times.plain))])
  printTable(`A completion, ${version}`, ['ms', 'ratio to a plain prop'], rows)
  for (const service of services) service.close()
}
