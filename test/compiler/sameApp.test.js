// The compiler's proof: random programs, built with and without it, show the same page.
import { cpSync } from 'node:fs'
import { afterAll, beforeAll, expect, test } from 'vitest'
import { launchChromium, openPage } from '../support/browser.js'
import { createRandom } from '../support/random.js'
import { writePrograms } from './programs.js'
import { buildProject, serveFiles, writeProject } from './viteProject.js'

const FILES = Number(process.env.COMPILER_FILES ?? 12)
const PER_FILE = 10
const SETTINGS = [
  { width: 500, mode: 'light', dir: 'ltr' },
  { width: 900, mode: 'dark', dir: 'ltr' },
  { width: 500, mode: 'dark', dir: 'rtl' },
  { width: 900, mode: 'light', dir: 'rtl' },
]

let browser
let compiled
let expected

/** What each program shows, each in one of the settings. */
async function observe(files, settings = SETTINGS) {
  const server = await serveFiles(files)
  const page = await openPage(browser)
  await page.goto(server.url)
  const results = []
  for (const [first, { width, ...rest }] of settings.entries()) {
    await page.setViewportSize({ width, height: 600 })
    results.push(
      ...(await page.evaluate((given) => observe(given), { first, step: SETTINGS.length, ...rest })),
    )
  }
  expect(page.logs).toEqual([])
  await page.close()
  server.close()
  return new Map(results)
}

/** The first line that differs, for each program that has one. */
const differencesOf = (actual) =>
  [...actual].flatMap(([program, lines]) => {
    const wanted = expected.get(program)
    const at = [...wanted, undefined].findIndex((line, index) => line !== lines[index])
    const unlike = (line = '', other = '') =>
      line
        .split(',')
        .filter((part, index) => index === 0 || part !== other.split(',')[index])
        .join()
    return at < 0
      ? []
      : { program, at, expected: unlike(wanted[at], lines[at]), actual: unlike(lines[at], wanted[at]) }
  })

beforeAll(async () => {
  const random = createRandom(Number(process.env.COMPILER_SEED ?? 1))
  const programs = Array.from({ length: FILES }, (_, index) => [
    `programs/${1000 + index}.jsx`,
    writePrograms(random, PER_FILE),
  ])
  const project = writeProject(Object.fromEntries(programs))
  cpSync(new URL('app', import.meta.url), project, { recursive: true })
  browser = await launchChromium()
  compiled = await buildProject(project)
  expected = await observe((await buildProject(project, { compiler: false })).files)
})
afterAll(() => browser?.close())

test(`${FILES * PER_FILE} random programs have the same DOM, styles, state and order of work`, async () => {
  const { compiled: count, skipped } = compiled.report
  console.log(`${count} elements compiled, and ${skipped.length} left to the runtime`)
  expect(count).toBeGreaterThan(skipped.length)
  expect(skipped.length).toBeGreaterThan(count / 20)
  const differences = differencesOf(await observe(compiled.files))
  expect({ count: differences.length, first: differences.slice(0, 8) }).toEqual({ count: 0, first: [] })
})

test('the comparison fails when :dir() is rewritten as a minifier would', async () => {
  const rewritten = Object.entries(compiled.files).map(([name, text]) => [
    name,
    name.endsWith('.css') ? text.replace(/:dir\(\w+\)/g, ':lang(ar)') : text,
  ])
  expect(
    differencesOf(await observe(Object.fromEntries(rewritten), SETTINGS.slice(0, 1))).length,
  ).toBeGreaterThan(0)
})
