// Renders each workload with each library, on a server and in Chromium.
import { gzipSync } from 'node:zlib'
import { buildLibrary } from './build.js'
import { closeHosts, firstResponse, measure, startPage, startServer } from './hosts.js'
import { isFullRun, median, printTable, ratios, spread } from './timing.js'

const USUAL = ['floor', 'propweave', 'propweave-sheet', 'fela', 'stitches', 'panda', 'styled-system-emotion']
const OTHERS = [
  'precomputed',
  'delivered',
  'propweave-dynamic',
  'propweave-layout',
  'styled-system-sc',
  'restyle',
  'mui',
  'chakra',
]
const libraries = process.env.LIBRARIES?.split(',') ?? (isFullRun ? [...USUAL, ...OTHERS] : USUAL)

const PLANS = {
  basic: { rounds: isFullRun ? 41 : 21, warmUps: 20 },
  app: { rounds: isFullRun ? 21 : 15, warmUps: 15 },
  cold: { workload: 'basic', rounds: isFullRun ? 21 : 7, warmUps: 0, isCold: true },
  rich: { rounds: 21, warmUps: 15 },
  recipes: { rounds: 21, warmUps: 15 },
  unique: { rounds: 15, warmUps: 2 },
  large: { rounds: 9, warmUps: 3 },
}
const plans = process.env.WORKLOADS?.split(',') ?? (isFullRun ? Object.keys(PLANS) : ['basic', 'app', 'cold'])

/** `dynamic` is for values without end, and Panda cannot style those at all. */
const takesPart = (name, plan) => (plan === 'unique' ? name !== 'panda' : name !== 'propweave-dynamic')

for (const name of libraries) await buildLibrary(name)

for (const plan of plans) {
  const { workload = plan } = PLANS[plan]
  const names = libraries.filter((name) => takesPart(name, plan))
  // In a browser, a sheet changes only hydration.
  const mounting = names.filter((name) => name !== 'propweave-sheet')
  const responses = {}
  for (const name of names) responses[name] = await firstResponse(name, workload)

  const server = await measure(names, (name) => startServer(name, workload), PLANS[plan])
  const hydration = await measure(names, (name) => startPage(name, workload, responses[name]), PLANS[plan])
  const client = await measure(mounting, (name) => startPage(name, workload), PLANS[plan])
  const columns = {
    server: (name) => server[name].map(({ time }) => time),
    hydration: (name) => hydration[name].map(({ time }) => time),
    mount: (name) => client[name]?.map(({ mount }) => mount.script),
    're-render': (name) => client[name]?.map(({ update }) => update.script),
    'mount with layout': (name) => client[name]?.map(({ mount }) => mount.total),
    're-render with layout': (name) => client[name]?.map(({ update }) => update.total),
  }
  const rows = names.map((name) => {
    const cells = Object.values(columns).map((timesOf) => {
      if (name === 'floor') return `${median(timesOf(name)).toFixed(1)} ms`
      return timesOf(name) ? spread(ratios(timesOf(name), timesOf('floor'))) : '-'
    })
    return [name, ...cells, (gzipSync(responses[name]).length / 1000).toFixed(1)]
  })
  printTable(plan, [...Object.keys(columns), 'gzip kB'], rows)
}

await closeHosts()
