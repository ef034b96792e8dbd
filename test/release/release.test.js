// Guards the two promises: programs written against a release keep working, and what they stored still opens.
import { afterAll, beforeAll, describe, expect, test, vi } from 'vitest'
import { launchChromium } from '../support/browser.js'
import { brokenBuild, currentBuild, RELEASES, releasedBuild } from './builds.js'
import { compareExports } from './checks/exports.js'
import { compareProblems } from './checks/problems.js'
import { compareStored } from './checks/stored.js'
import { compareTokenNames } from './checks/tokenNames.js'
import { compareTrees } from './checks/trees.js'
import { compareTypes } from './checks/types.js'
import { exceptions } from './exceptions.js'

const TREES = Number(process.env.RELEASE_TREES ?? 600)

/** Each check, and the least that it must have compared for its silence to mean something. */
const checks = {
  exports: [compareExports, 80],
  types: [compareTypes, 2],
  problems: [compareProblems, 3000],
  trees: [compareTrees, TREES * 200],
  stored: [compareStored, 500],
  tokenNames: [compareTokenNames, 5000],
}

let browser
let current
beforeAll(async () => {
  // The random values are full of likely mistakes.
  vi.spyOn(console, 'warn').mockImplementation(() => {})
  browser = await launchChromium()
  current = currentBuild()
})
afterAll(() => browser?.close())

const exceptionFor = (check, difference) =>
  exceptions.find((exception) => exception.check === check && exception.covers(difference))
const needed = new Set()

describe.each(RELEASES)('beside the release at %s', (commit) => {
  let released
  beforeAll(() => {
    released = releasedBuild(commit)
  })

  async function runCheck(check, candidate, trees) {
    const { compared, differences } = await checks[check][0](released, candidate, { browser, trees })
    return { compared, differences, faults: differences.filter((one) => !exceptionFor(check, one)) }
  }

  test.each(Object.keys(checks))('nothing differs in: %s', { timeout: TREES * 500 }, async (check) => {
    const { compared, differences, faults } = await runCheck(check, current, TREES)
    for (const difference of differences) needed.add(exceptionFor(check, difference))
    console.log(`${check}: ${compared} compared, ${differences.length - faults.length} excepted`)
    expect({ count: faults.length, first: faults.slice(0, 5) }).toEqual({ count: 0, first: [] })
    expect(compared).toBeGreaterThanOrEqual(checks[check][1])
  })

  test.each([
    [
      'a value is renamed',
      'exports',
      '.js',
      /\bextendTheme(?=[ ,(])/g,
      'mergeThemes',
      /extendTheme: function/,
    ],
    ['a type is renamed', 'exports', '.d.ts', /\bSheetOptions\b/g, 'SheetConfig', /SheetOptions: type/],
    ['a prop loses its type', 'types', '.d.ts', 'attrs?:', 'attributes?:', /uses\.tsx.*error TS/],
    ['a bad value passes', 'problems', '.js', 'Number.isFinite(value)', "typeof value === 'number'", /NaN/],
    ['an alias changes', 'trees', '.js', 'margin-left margin-right', 'margin-inline-start', /margin-/],
    ['a condition gains weight', 'trees', '.js', '&:where(:dir(rtl))', '&:dir(rtl):dir(rtl)', /"property"/],
    ['a theme key is renamed', 'stored', '.js', '__default', 'DEFAULT', /sizes\.nested/],
    ['a token is renamed', 'tokenNames', '.js', 'isLabel && rest.length > 0', 'false', /colors\./],
    ['the storage key changes', 'stored', '.js', 'propweave-mode', 'propweave-scheme', /mode preference/],
  ])('the guard fails when %s', async (name, check, ending, pattern, replacement, evidence) => {
    const { faults } = await runCheck(check, brokenBuild(name, ending, pattern, replacement), 150)
    expect(JSON.stringify(faults)).toMatch(evidence)
  })
})

test('every exception is still needed', () => {
  expect(exceptions.filter((exception) => !needed.has(exception))).toEqual([])
})
