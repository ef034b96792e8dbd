// Renders each workload with each library, on a server and in Chromium.
import { gzipSync } from 'node:zlib'
import { buildLibrary, buildTimedStart } from './build.js'
import { closeHosts, firstResponse, measure, startPage, startServer } from './hosts.js'
import { isFullRun, median, printTable, ratios, spread } from './timing.js'

const USUAL = ['floor', 'propweave', 'propweave-sheet', 'fela', 'stitches', 'panda', 'styled-system-emotion']
const OTHERS = [
  'precomputed',
  'delivered',
  'propweave-layout',
  'styled-system-sc',
  'restyle',
  'mui',
  'chakra',
]
const CLOSEST = ['floor', 'propweave', 'fela', 'stitches']
const COLD = { rounds: isFullRun ? 21 : 11, warmUps: 0, isCold: true }

/** Each plan runs its own `libraries`, or else the usual ones. With `countsStart`, a time includes starting the library. */
const PLANS = {
  basic: { rounds: isFullRun ? 41 : 21, warmUps: 20, libraries: isFullRun ? [...USUAL, ...OTHERS] : USUAL },
  app: { rounds: isFullRun ? 21 : 15, warmUps: 15, libraries: isFullRun ? [...USUAL, 'chakra'] : USUAL },
  cold: { ...COLD, workload: 'basic', libraries: isFullRun ? [...USUAL, 'delivered', 'chakra'] : CLOSEST },
  'cold-app': {
    ...COLD,
    workload: 'app',
    countsStart: true,
    libraries: [
      ...CLOSEST,
      'propweave-standard',
      ...(isFullRun ? ['panda', 'styled-system-emotion', 'chakra'] : []),
    ],
  },
  component: { rounds: 21, warmUps: 15, libraries: CLOSEST },
  rich: { rounds: 21, warmUps: 15, libraries: CLOSEST },
  recipes: { rounds: 21, warmUps: 15, libraries: CLOSEST },
  unique: { rounds: 15, warmUps: 2, libraries: [...CLOSEST, 'propweave-dynamic'] },
  large: { rounds: 9, warmUps: 3, libraries: CLOSEST },
}
const plans = process.env.WORKLOADS?.split(',') ?? Object.keys(PLANS).slice(0, isFullRun ? undefined : 5)
const built = new Set()

for (const title of plans) {
  const plan = { ...PLANS[title], ...(process.env.ROUNDS && { rounds: Number(process.env.ROUNDS) }) }
  const { workload = title, countsStart } = plan
  const names = process.env.LIBRARIES?.split(',') ?? plan.libraries
  // The floor has no library to start.
  const programOf = (name) => (countsStart && name !== 'floor' ? `${name}-start` : name)
  const responses = {}
  for (const name of names) {
    if (!built.has(name)) await buildLibrary(name)
    built.add(name)
    if (programOf(name) !== name) await buildTimedStart(name)
    responses[name] = await firstResponse(name, workload)
  }

  // In a browser, a sheet changes only hydration.
  const mounting = names.filter((name) => name !== 'propweave-sheet')
  const server = await measure(names, (name) => startServer(programOf(name), workload), plan)
  const hydration = await measure(
    names,
    (name) => startPage(programOf(name), workload, responses[name]),
    plan,
  )
  const client = await measure(mounting, (name) => startPage(programOf(name), workload), plan)
  const withStart = (results, timeOf) => results?.map((result) => timeOf(result) + (result.startTime ?? 0))
  const columns = {
    server: (name) => withStart(server[name], ({ time }) => time),
    hydration: (name) => withStart(hydration[name], ({ time }) => time),
    mount: (name) => withStart(client[name], ({ mount }) => mount.script),
    're-render': (name) => client[name]?.map(({ update }) => update.script),
    'mount with layout': (name) => withStart(client[name], ({ mount }) => mount.total),
  }
  const rows = names.map((name) => {
    const cells = Object.values(columns).map((timesOf) => {
      if (name === 'floor') return `${median(timesOf(name)).toFixed(1)} ms`
      return timesOf(name) ? spread(ratios(timesOf(name), timesOf('floor'))) : '-'
    })
    const start = countsStart
      ? [`${median(withStart(client[name] ?? hydration[name], () => 0)).toFixed(1)} ms`]
      : []
    return [name, ...cells, ...start, (gzipSync(responses[name]).length / 1000).toFixed(1)]
  })
  printTable(title, [...Object.keys(columns), ...(countsStart ? ['of which start'] : []), 'gzip kB'], rows)
}

await closeHosts()
