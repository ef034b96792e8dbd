// Type-checks 500 uses with a 1,000-token theme, for propweave and for Chakra.
import { spawnSync } from 'node:child_process'
import { interleave, isFullRun, printTable, ratios, spread, time } from './timing.js'
import { compilers, folder, workloads } from './typeProjects.js'

const check = (tsc, name) => () =>
  time(() => {
    const { status, stdout } = spawnSync(process.execPath, [tsc, '-p', `${folder}${name}.json`], {
      encoding: 'utf8',
    })
    if (status) throw new Error(`${name} does not compile:\n${stdout.slice(0, 2000)}`)
  })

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
