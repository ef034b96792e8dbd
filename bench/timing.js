import { table } from '../scripts/generate/markdown.js'
import { createRandom } from '../test/support/random.js'

const random = createRandom(1)

/** Whether to run every workload and peer, with more rounds. */
export const isFullRun = process.argv.includes('--full')

/** Runs each job once per round, in shuffled order, and returns what each gave in each round. */
export async function interleave(jobs, rounds, warmUps = 0) {
  const results = Object.fromEntries(Object.keys(jobs).map((name) => [name, []]))
  for (let round = -warmUps; round < rounds; round++) {
    for (const [name, job] of random.shuffle(Object.entries(jobs))) {
      const result = await job()
      if (round >= 0) results[name].push(result)
    }
  }
  return results
}

/** Milliseconds that `work` takes. */
export function time(work) {
  const start = performance.now()
  work()
  return performance.now() - start
}

const quantile = (values, share) => values.toSorted((a, b) => a - b)[Math.round((values.length - 1) * share)]

export const median = (values) => quantile(values, 0.5)

/** The median, and the range of the middle half. */
export const spread = (values, digits = 2) =>
  `${median(values).toFixed(digits)} (${quantile(values, 0.25).toFixed(digits)}-${quantile(values, 0.75).toFixed(digits)})`

/** Each time as a multiple of the median of `floor`. */
export const ratios = (times, floor) => times.map((value) => value / median(floor))

/** Prints a Markdown table. */
export function printTable(title, columns, rows) {
  console.log(`${table([title, ...columns], rows)}\n`)
}
