// What each library's compiler adds to `vite build`, for an app with ten boxes in each file.
import { buildProject, writeProject } from './literal/project.js'
import { interleave, isFullRun, median, printTable, spread } from './timing.js'
import { combinations } from './workloads.js'

const chosen = process.env.LIBRARIES?.split(',')
const PLANS = {
  500: { rounds: isFullRun ? 9 : 5, names: chosen ?? ['runtime', 'compiled', 'panda', 'stylex', 'devup'] },
  5000: { rounds: isFullRun ? 5 : 3, names: chosen ?? ['runtime', 'compiled'] },
}

for (const [count, { rounds, names }] of Object.entries(PLANS)) {
  const sections = Array.from({ length: Number(count) }, (_, file) =>
    Array.from({ length: 10 }, (_, index) => combinations[((file * 10 + index) * 7) % combinations.length]),
  )
  const toJob = (folder) => () => buildProject(folder)
  const times = await interleave(
    Object.fromEntries(names.map((name) => [name, toJob(writeProject(name, sections, true))])),
    rounds,
  )
  const rowOf = (name) => [
    name,
    spread(times[name], 0),
    (median(times[name]) / median(times.runtime)).toFixed(2),
  ]
  printTable(`${count} files`, ['ms', 'against no compiler'], names.map(rowOf))
}
