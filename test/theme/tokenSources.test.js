import { createSystem } from 'propweave'
import { fromDesignTokens } from 'propweave/theme'
import { describe, expect, test, vi } from 'vitest'
import { deepFreeze } from '../support/deepFreeze.js'
import {
  exampleNames,
  homesIn,
  loadExample,
  loadGitLab,
  loadPrimer,
  loadResolver,
  loadSpectrum,
  loadUtrecht,
  openProps,
  tokensIn,
} from '../support/tokenSets.js'

const color = ($value) => ({ $type: 'color', $value })
const imported = (documents, options) => fromDesignTokens(deepFreeze(documents), { onNote() {}, ...options })

function notesFor(documents, options) {
  const notes = []
  imported(documents, { ...options, onNote: (note) => notes.push(note) })
  return notes
}

describe('a Tokens Studio file', () => {
  const older = (value) => ({ value, type: 'color', description: 'A note' })
  const sets = {
    night: { ink: older('{base.white}') },
    day: { ink: older('{base.black}') },
    core: { base: { type: 'color', white: { value: '#fff' }, black: { value: '#000' } }, ink: older('gray') },
  }
  const $metadata = { tokenSetOrder: ['core', 'night', 'day'] }
  const themeOf = (name, set, group) => ({
    name,
    group,
    selectedTokenSets: { day: 'disabled', night: 'disabled', [set]: 'enabled', core: 'source' },
  })
  const $themes = [themeOf('Dark Mode', 'night'), themeOf('Light', 'day')]
  const base = { white: '#fff', black: '#000' }

  test('merges its sets in their order', () => {
    expect(imported({ ...sets, $metadata, $themes: [] })).toEqual({
      theme: { colors: { base, ink: '{colors.base.black}' } },
      skipped: [],
    })
  })

  test('says which set replaces which', () => {
    expect(notesFor({ ...sets, $metadata, $themes: [] })).toEqual([
      expect.stringMatching(/^the set "night" replaces 1 of the tokens in the set "core", such as ink\./),
      expect.stringMatching(/^the set "day" replaces 1 of the tokens in the set "night"/),
    ])
  })

  test('with no themes has its dark sets as a mode', () => {
    const file = {
      $themes: [],
      core: sets.core,
      'scheme-dark/ink': sets.night,
      'dark-blues': { navy: older('navy') },
    }
    expect(imported(file).theme).toEqual({
      colors: { base, ink: 'gray', navy: 'navy' },
      modes: { dark: { colors: { ink: '{colors.base.white}' } } },
    })
    expect(notesFor(file)).toEqual(['the set "scheme-dark/ink" was read as the dark mode.'])
  })

  test("may start an alias with a set's name, and then means that set's token", () => {
    const links = {
      link: older('{core.base.black}'),
      old: older('{core.ink}'),
      far: older('{brand/day.ink}'),
    }
    const { theme, skipped } = imported({
      $metadata: {},
      core: sets.core,
      'brand/day': { ink: older('red') },
      links,
    })
    expect([theme.colors, skipped]).toEqual([
      { base, ink: 'red', link: '{colors.base.black}', old: 'gray', far: '{colors.ink}' },
      [],
    ])
  })

  test('with no metadata is known by its aliases, or the fix is named', () => {
    expect(imported({ core: sets.core, day: sets.day }).theme).toEqual({
      colors: { base, ink: '{colors.base.black}' },
    })
    const { theme, skipped } = imported({ core: { a: color('red'), b: color('{a}') } })
    expect([theme, skipped[0].reason]).toEqual([
      { colors: { core: { a: 'red' } } },
      expect.stringContaining('"$metadata"'),
    ])
  })

  test('has its themes as modes, over the light one or the one asked for', () => {
    const [onLight, onDark] = [undefined, 'Dark Mode'].map(
      (name) => imported({ ...sets, $metadata, $themes }, { base: name }).theme,
    )
    expect(onLight).toEqual({
      colors: { base, ink: '{colors.base.black}' },
      modes: { dark: { colors: { ink: '{colors.base.white}' } } },
    })
    expect(onDark.modes).toEqual({ light: { colors: { ink: '{colors.base.black}' } } })
  })

  test('takes one theme from each group, and lists the sets that are missing or unused', () => {
    const brands = ['a', 'b', 'lost'].map((name) => ({
      name,
      group: 'Brand',
      selectedTokenSets: { [name]: 'enabled' },
    }))
    const more = { a: { logo: older('red') }, b: { logo: older('blue') }, spare: {} }
    const { theme, skipped } = imported({ ...sets, ...more, $metadata, $themes: [...$themes, ...brands] })
    expect([theme.colors.logo, theme.modes.b, Object.keys(theme.modes)]).toEqual([
      'red',
      { colors: { logo: 'blue' } },
      ['dark', 'b', 'lost'],
    ])
    expect(skipped.map(({ path }) => path)).toEqual(['lost', 'spare'])
  })
})

describe('a resolver', () => {
  const resolver = {
    version: '2025.10',
    sets: {
      core: { sources: [{ ink: color('black'), link: color('{ink}') }] },
      all: { sources: [{ $ref: '#/sets/core' }] },
    },
    modifiers: {
      theme: { contexts: { dark: [{ $ref: 'themes.json#/dark' }], light: [] }, default: 'light' },
    },
    resolutionOrder: [
      { $ref: '#/sets/all' },
      { $ref: '#/modifiers/theme' },
      { type: 'modifier', name: 'Links', contexts: { usual: [], dark: [{ link: color('navy') }] } },
    ],
  }

  test('has its contexts as modes', () => {
    expect(imported(resolver, { readFile: () => ({ dark: { ink: color('white') } }) })).toEqual({
      theme: {
        colors: { ink: 'black', link: '{colors.ink}' },
        modes: { dark: { colors: { ink: 'white' } }, 'links-dark': { colors: { link: 'navy' } } },
      },
      skipped: [],
    })
  })

  test('lists each file that it cannot read, and each circle', () => {
    expect(imported(resolver).skipped).toEqual([
      { path: 'themes.json#/dark', reason: expect.stringContaining('"readFile"') },
    ])
    const circle = {
      sets: { a: { sources: [{ $ref: '#/sets/a' }] } },
      resolutionOrder: [{ $ref: '#/sets/a' }],
    }
    expect(imported(circle).skipped).toEqual([
      { path: '#/sets/a', reason: expect.stringContaining('circular') },
    ])
  })
})

test('a module namespace is read as its default export, and a group of that name is not', async () => {
  const namespace = await import(
    `data:text/javascript,export default ${JSON.stringify({ ink: color('red') })}`
  )
  expect(fromDesignTokens(namespace).theme).toEqual({ colors: { ink: 'red' } })
  expect(fromDesignTokens({ ...namespace, [Symbol.toStringTag]: undefined }).theme).toEqual({
    colors: { default: { ink: 'red' } },
  })
})

test('a token with a value for each mode makes those modes', () => {
  const { theme } = imported({
    a: { ...color('red'), $extensions: { mode: { light: 'red', dark: 'pink' } } },
    color: { b: { value: 'navy', darkValue: 'cyan' }, value: { value: 'tan' } },
  })
  expect(theme).toEqual({
    colors: { a: 'red', b: 'navy', value: 'tan' },
    modes: { dark: { colors: { a: 'pink', b: 'cyan' } } },
  })
})

test('so does a $value that has one for each', () => {
  const document = {
    a: color({ default: 'red', dark: 'pink' }),
    b: color({ light: '{a}', dark: 'tan', sepia: 'brown' }),
  }
  expect(imported(document).theme).toEqual({
    colors: { a: 'red', b: '{colors.a}' },
    modes: { dark: { colors: { a: 'pink', b: 'tan' } }, sepia: { colors: { b: 'brown' } } },
  })
  expect(imported(document, { base: 'dark' }).theme.modes.light).toEqual({
    colors: { a: 'red', b: '{colors.a}' },
  })
})

test('each replacement is told of, but for the same value, or a mode over the base', () => {
  const [red, blue, group] = [
    { a: color('red') },
    { a: color('blue') },
    { a: { b: color('red'), c: color('red') } },
  ]
  const countsFor = (...given) => notesFor(...given).map((note) => note.replace(/, such as.*/, ''))
  expect(countsFor([red, { ...red }], { modes: { dark: blue } })).toEqual([])
  expect(countsFor([red, group, blue])).toEqual([
    'document 2 replaces 1 of the tokens in document 1',
    'document 3 replaces 2 of the tokens in document 2',
  ])
  expect(countsFor({}, { modes: { dark: [red, blue] } })).toEqual([
    'document 2 of mode "dark" replaces 1 of the tokens in document 1 of mode "dark"',
  ])
  const resolver = { resolutionOrder: [{ sources: [{ $ref: 'red.json' }, { $ref: 'blue.json' }] }] }
  expect(countsFor(resolver, { readFile: (path) => (path === 'red.json' ? red : blue) })).toEqual([
    'blue.json replaces 1 of the tokens in red.json',
  ])
  const warn = vi.spyOn(console, 'warn').mockImplementation(() => {})
  fromDesignTokens([red, blue])
  expect(warn.mock.calls).toEqual([[expect.stringContaining('document 2 replaces 1')]])
  warn.mockRestore()
})

test('what a mode cannot change is listed', () => {
  const sets = (width, textCase) => ({
    breakpoint: { md: { $type: 'dimension', $value: width } },
    h1: { $type: 'typography', $value: { textCase } },
  })
  const { theme, skipped } = imported(sets('40em', 'none'), { modes: { tv: sets('80em', 'uppercase') } })
  expect([theme.modes, skipped.map(({ path, mode }) => `${mode} ${path}`)]).toEqual([
    { tv: {} },
    ['tv breakpoint.md', 'tv h1.textTransform'],
  ])
})

describe('with no scales option', () => {
  /** The share of tokens with nothing skipped in the base. Each other token must be listed. */
  function shareImported(paths, { theme, skipped }) {
    expect(() => createSystem({ theme })).not.toThrow()
    const homesOf = homesIn(theme)
    const listed = new Set(
      skipped.flatMap(({ path, mode }) => (mode ? [] : [path, path.replace(/\.\w+$/, '')])),
    )
    expect(paths.length).toBeGreaterThan(20)
    expect(paths.filter((path) => !listed.has(path) && homesOf(path).length === 0)).toEqual([])
    return 1 - paths.filter((path) => listed.has(path)).length / paths.length
  }
  const pathsIn = (documents) => [
    ...new Set(documents.flatMap((document) => tokensIn(document).map(([path]) => path))),
  ]

  test.each(exampleNames)('nearly all of %s imports', (name) => {
    expect(
      shareImported(pathsIn(loadExample(name).documents), imported(...loadResolver(name))),
    ).toBeGreaterThan(0.95)
  })

  test('95% of Primer imports', () => {
    const { documents, modes } = loadPrimer()
    expect(shareImported(pathsIn(documents), fromDesignTokens(documents, { modes }))).toBeGreaterThan(0.95)
  })

  test.each([
    ['GitLab', loadGitLab],
    ['Utrecht', loadUtrecht],
  ])('95% of %s imports', (_, load) => {
    const { documents, modes, paths } = load()
    expect(shareImported(paths, imported(documents, { modes }))).toBeGreaterThan(0.95)
  })

  test('95% of Spectrum imports, with its sets as modes', () => {
    const { documents } = loadSpectrum()
    const result = fromDesignTokens(documents)
    expect(shareImported(documents.flatMap(Object.keys), result)).toBeGreaterThan(0.95)
    expect(Object.keys(result.theme.modes).sort()).toEqual(['dark', 'mobile', 'wireframe'])
  })

  test('no token of Open Props vanishes', () => {
    expect(shareImported(pathsIn([openProps()]), fromDesignTokens(openProps()))).toBeGreaterThan(0.8)
  })
})
