// A page of literal JSX, built by each library's compiler: what it ships, and how fast it renders.
import { writeFileSync } from 'node:fs'
import { gzipSync } from 'node:zlib'
import { buildLibrary } from './build.js'
import { closeHosts, firstResponse, measure, startPage, startServer } from './hosts.js'
import { libraries } from './literal/libraries.js'
import { buildProject, outputOf, writeProject } from './literal/project.js'
import { isFullRun, median, printTable, ratios, spread } from './timing.js'
import { itemsFor } from './workloads.js'

const WORKLOAD = 'literal'
const PLANS = {
  literal: { rounds: isFullRun ? 41 : 21, warmUps: 20 },
  'literal, cold': { rounds: isFullRun ? 21 : 7, warmUps: 0, isCold: true },
}
const names = process.env.LIBRARIES?.split(',') ?? Object.keys(libraries)
const items = itemsFor(WORKLOAD, 0)
const sections = Array.from({ length: items.length / 100 }, (_, index) =>
  items.slice(index * 100, index * 100 + 100),
)
const kilobytes = (text) => (gzipSync(text).length / 1000).toFixed(1)

const responses = {}
const shipped = []
for (const name of names) {
  const folder = writeProject(name, sections, false)
  buildProject(folder)
  const [script, css] = [outputOf(folder, '.js'), outputOf(folder, '.css')]
  writeFileSync(`${folder}built.js`, `${script}\nexport const staticCss = { basic: ${JSON.stringify(css)} }`)
  await buildLibrary(name, `${folder}built.js`)
  responses[name] = await firstResponse(name, WORKLOAD)
  shipped.push([name, kilobytes(script), css ? kilobytes(css) : '-', kilobytes(responses[name])])
}
printTable('gzip kB', ['JavaScript', 'CSS', 'HTML with CSS'], shipped)

for (const [title, plan] of Object.entries(PLANS)) {
  const columns = {
    server: await measure(names, (name) => startServer(name, WORKLOAD), plan),
    hydration: await measure(names, (name) => startPage(name, WORKLOAD, responses[name]), plan),
    mount: await measure(names, (name) => startPage(name, WORKLOAD), plan),
  }
  const cellsOf = (name) =>
    Object.values(columns).map((results) => {
      const timesOf = (library) => results[library].map(({ time, mount }) => time ?? mount.script)
      return name === 'floor'
        ? `${median(timesOf(name)).toFixed(1)} ms`
        : spread(ratios(timesOf(name), timesOf('floor')))
    })
  printTable(
    title,
    Object.keys(columns),
    names.map((name) => [name, ...cellsOf(name)]),
  )
}

await closeHosts()
