// The compiler's proof: random programs, built with and without it, show the same page.
import { cpSync } from 'node:fs'
import { formatHex8 } from 'culori'
import { transform } from 'lightningcss'
import { afterAll, beforeAll, expect, test } from 'vitest'
import { toBundlerCss } from '../../dist/src/compiler/write/bundlerCss.js'
import { launchChromium, openPage, serveFiles } from '../support/browser.js'
import { createRandom } from '../support/random.js'
import { writePrograms } from './programs.js'
import { buildProject, writeProject } from './viteProject.js'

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
  for (const setting of settings) {
    const [first, { width, ...rest }] = [SETTINGS.indexOf(setting), setting]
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

/** A line's start, and its parts that `other` lacks. */
const unlike = (line = '', other = '') =>
  line
    .split(',')
    .filter((part, index) => index === 0 || part !== other.split(',')[index])
    .join()

/** The first line that differs, for each program that has one. */
const differencesOf = (results, read = (line) => line) =>
  [...results].flatMap(([program, lines]) => {
    const [actual, wanted] = [lines.map(read), expected.get(program).map(read)]
    const at = [...wanted, undefined].findIndex((line, index) => line !== actual[index])
    return at < 0
      ? []
      : { program, expected: unlike(wanted[at], actual[at]), actual: unlike(actual[at], wanted[at]) }
  })

/** The compiled build, with a change to its CSS. */
const withCss = (change) =>
  Object.fromEntries(
    Object.entries(compiled.files).map(([name, text]) => [name, name.endsWith('.css') ? change(text) : text]),
  )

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

// Vite's minifier never sees our rules. In Next.js, they go through Lightning CSS with these targets.
function minify(css) {
  const targets = { chrome: 111 << 16, firefox: 111 << 16, safari: (16 << 16) | (4 << 8) }
  // Some random selectors are nonsense, which a browser skips.
  return `${transform({ code: Buffer.from(css), minify: true, errorRecovery: true, targets }).code}`
}

const rounded = (line) =>
  line
    .replace(/\b(rgba?|color|oklch|lab)\(.*?\)/g, (color) => formatHex8(color))
    .replace(/[\d.]+(?=px)/g, (number) => Number(number).toFixed(2))

test('after Lightning CSS, only the rounding of numbers and the spelling of colours differ', async () => {
  const files = withCss((css) => minify(toBundlerCss(css.split(/(?<=})(?=\.pw-)/))))
  expect(differencesOf(await observe(files), rounded).slice(0, 8)).toEqual([])
})

test('the comparison fails if Lightning CSS is left to rewrite :dir()', async () => {
  expect(differencesOf(await observe(withCss(minify), SETTINGS.slice(-1)), rounded)).not.toEqual([])
})
