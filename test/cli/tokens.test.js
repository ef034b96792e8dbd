import { spawnSync } from 'node:child_process'
import { cpSync, mkdirSync, readdirSync, readFileSync, rmSync, writeFileSync } from 'node:fs'
import { join } from 'node:path'
import { pathToFileURL } from 'node:url'
import { createSystem } from 'propweave'
import { standard } from 'propweave/presets'
import { extendTheme } from 'propweave/theme'
import { expect, test, vi } from 'vitest'
import { root, scratchFolder } from '../support/install.js'
import { tokenBombs } from '../support/tokenBombs.js'
import { exampleNames, installed } from '../support/tokenSets.js'
import { typeCheck } from '../support/typeCheck.js'
import { writeFiles } from '../support/writeFiles.js'

const scratch = scratchFolder()
const color = ($value) => ({ $type: 'color', $value })
let projects = 0
/** Each theme that a test writes is kept here, for the last test. */
const written = join(root, '.tmp/written-themes')
rmSync(written, { recursive: true, force: true })

/** Runs the command in a new folder that has these files. */
function runIn(files, ...args) {
  const cwd = join(scratch, `${projects++}`)
  mkdirSync(cwd)
  const asSaved = (content) =>
    typeof content === 'string' || Buffer.isBuffer(content) ? content : JSON.stringify(content)
  for (const [name, content] of Object.entries(files)) writeFiles(cwd, { [name]: asSaved(content) })
  const { status, stdout, stderr } = spawnSync(
    process.execPath,
    ['--max-old-space-size=1024', join(root, 'dist/cli.js'), ...args],
    {
      cwd,
      encoding: 'utf8',
    },
  )
  return { cwd, status, stdout, stderr }
}

async function themeFrom(files, ...args) {
  const { cwd, stdout, stderr } = runIn(files, 'tokens', ...args, '--out', 'out/theme.mjs')
  expect(stderr).toBe('')
  cpSync(join(cwd, 'out/theme.mjs'), join(written, `theme${projects}.mjs`))
  return { stdout, ...(await import(pathToFileURL(join(cwd, 'out/theme.mjs')))) }
}

const JSON5_TEXT = "// Colours\n{ café: { $type: 'color', $value: 'red', }, /* the end */ }\n"
const JSON_TEXT = JSON.stringify({ café: color('red') }, null, 2)

test.each([
  ['JSON5', JSON5_TEXT],
  ['CRLF', JSON5_TEXT.replaceAll('\n', '\r\n')],
  ['a byte-order mark', `\ufeff${JSON_TEXT}`],
  ['UTF-16', Buffer.from(`\ufeff${JSON_TEXT}`, 'utf16le')],
  ['UTF-16 with no mark', Buffer.from(JSON_TEXT, 'utf16le')],
  ['big-endian UTF-16', Buffer.from(`\ufeff${JSON5_TEXT}`, 'utf16le').swap16()],
])('it reads %s', async (_, content) => {
  expect((await themeFrom({ 'a.json': content }, 'a.json')).theme).toEqual({ colors: { café: 'red' } })
})

test.each([
  [{ 'in/b.json': '{\r\n  "a": 1\r\n  "b": 2\r\n}' }, ['in'], /in.b\.json:3:3: this is not JSON/],
  [{ 'in/b.json': '{\n"a": "open\n}' }, ['in'], /in.b\.json:2: this is not JSON/],
  [{ 'in/b.json': '' }, ['in'], /in.b\.json:1:1: this is not JSON/],
  [{ 'in/b.json': Buffer.from('{\n"café": 1}', 'latin1') }, ['in'], /in.b\.json:2: this is not UTF-8/],
  [{ 'b.json': [] }, ['b.json'], /b\.json:1: its top level is not an object/],
  [{}, ['lost.json'], /lost\.json: there is no such file/],
  [{ 'b.json': { a: color(null) } }, ['b.json'], /no token could be imported from b\.json/],
  [
    { 'r.json': { resolutionOrder: [{ sources: [{ $ref: 'b.json' }] }] }, 'b.json': '{\n!' },
    ['r.json'],
    /b\.json:2:1/,
  ],
  [
    { 'r.json': { resolutionOrder: [{ sources: [{ $ref: 'https://tokens.invalid/a.json' }] }] } },
    ['r.json'],
    /only local files/,
  ],
  [{}, ['in', '--mode', 'system=in/a.json', 'in/a.json'], /bad theme at modes\.system/],
  [{}, ['in', '--mode', 'dark'], /--mode dark has no "="/],
  [{}, ['in', '--scale', 'a=colours'], /must name a scale/],
  [{}, ['in', '--output', 'x'], /Unknown option '--output'/],
  [{ 'a.js': 'export default {}' }, ['a.js'], /a\.js is not JSON\. Save/],
  [{}, [], /name the token files/],
])('bad input %# names its place, and leaves the old output', (files, args, message) => {
  const { cwd, status, stderr } = runIn(
    { 'in/a.json': { a: color('red') }, 'theme.ts': 'old', ...files },
    'tokens',
    '--out',
    'theme.ts',
    ...args,
  )
  expect([status, stderr, readFileSync(join(cwd, 'theme.ts'), 'utf8')]).toEqual([
    1,
    expect.stringMatching(message),
    'old',
  ])
})

test('an output that cannot be written leaves nothing behind', () => {
  const { cwd, status, stderr } = runIn(
    { 'a.json': { a: color('red') }, 'theme.ts/kept': '' },
    'tokens',
    'a.json',
    '--out',
    'theme.ts',
  )
  expect([status, stderr, readdirSync(cwd)]).toEqual([
    1,
    expect.stringContaining('theme.ts could not be written'),
    ['a.json', 'theme.ts'],
  ])
  expect(runIn({ 'a.json': { a: color('red') } }, 'tokens', 'a.json', '--out', 'a.json').stderr).toMatch(
    /--out must name/,
  )
})

test('names and values stay text, in the module and in what is printed', async () => {
  const name = '`$+process.exitCode=9+`\u2028</script>*'
  const font = "a\\b `$x` */ it's"
  const tokens = {
    [name.replace('.', '')]: color('red'),
    font: { $type: 'fontFamily', $value: font },
    '\u001b[2J\nWrote': color(null),
  }
  const { theme, stdout } = await themeFrom({ 'a.json': tokens }, 'a.json')
  expect(theme).toEqual({ colors: { [name.replace('.', '')]: 'red' }, fonts: { font: JSON.stringify(font) } })
  expect(stdout).toMatch(
    /^Skipped \\x1b\[2J\\x0aWrote: "null" is not a valid color.*\nWrote 2 tokens to out.theme.mjs. Skipped 1.\n$/,
  )
})

test('in a folder, dark files are a mode, and other overlaps are told of', async () => {
  const files = {
    'in/Dark.tokens.json': { ink: color('white') },
    'in/dark-blues.json': { navy: color('navy') },
    'in/light/a.json5': { ink: color('gray') },
    'in/light/b.json': { ink: color('black') },
    'in/sepia.json': { ink: color('brown') },
    'in/package.json': { name: 'tokens' },
    'in/node_modules/x.json': '!',
  }
  const { theme, stdout } = await themeFrom(files, 'in', '--mode', 'sepia=in/sepia.json')
  expect(theme).toEqual({
    colors: { navy: 'navy', ink: 'black' },
    modes: { sepia: { colors: { ink: 'brown' } }, dark: { colors: { ink: 'white' } } },
  })
  expect(stdout).toMatch(
    /package.json holds no tokens.*\n.*Dark.tokens.json was read as the dark mode.*\n.*b.json replaces 1 of the tokens in .*a.json5/,
  )
})

test("it reads Tokens Studio's folder, and a resolver with its files", async () => {
  const $themes = ['day', 'night'].map((name) => ({
    name,
    selectedTokenSets: { [`themes/${name}`]: 'enabled' },
  }))
  const sets = {
    'in/themes/day.json': { ink: color('black') },
    'in/themes/night.json': { ink: color('white') },
  }
  const contexts = { day: [{ $ref: './themes/day.json' }], night: [{ $ref: 'themes/night.json' }] }
  for (const index of [
    { 'in/$themes.json': $themes },
    { 'in/a.resolver.json': { resolutionOrder: [{ name: 'theme', contexts }] } },
  ]) {
    const { theme } = await themeFrom({ ...sets, ...index }, 'in', '--base', 'night')
    expect(theme).toEqual({ colors: { ink: 'white' }, modes: { day: { colors: { ink: 'black' } } } })
  }
})

test('files that are named one by one are read the same way', async () => {
  const files = {
    'dark-ui/base.json': { ink: color('black'), link: color('{base.ink}') },
    'dark-ui/dark.json': { ink: color('white') },
    'dark-ui/brand.json': { link: color('navy') },
  }
  const { theme, stdout } = await themeFrom(files, ...Object.keys(files))
  expect(theme).toEqual({
    colors: { ink: 'black', link: 'navy' },
    modes: { dark: { colors: { ink: 'white' } } },
  })
  expect(stdout).toMatch(
    /dark.json was read as the dark mode.*\n.*brand.json replaces 1 of the tokens in .*base.json/,
  )
  expect((await themeFrom(files, 'dark-ui/base.json')).theme.colors.link).toBe('{colors.ink}')
})

test("it tells of scripts and of a build's output, which it does not read", async () => {
  const files = {
    'in/a.json': { ink: color('red') },
    'in/b.js': '',
    'in/c.yml': '',
    'in/build/a.json': { ink: color('blue') },
  }
  const { theme, stdout } = await themeFrom(files, 'in')
  expect(theme).toEqual({ colors: { ink: 'red' } })
  expect(stdout).toMatch(/in.build looks like a build's output.*\nin.b\.js and 1 more are not JSON/)
  expect((await themeFrom(files, 'in/build')).theme).toEqual({ colors: { ink: 'blue' } })
})

test('many skipped tokens are summed up by cause, unless all are asked for', async () => {
  const bad = Array.from({ length: 60 }, (_, index) => [
    `t${index}`,
    color(index % 3 ? `bad${index}` : `{lost${index}}`),
  ])
  const files = { 'a.json': { ink: color('red'), ...Object.fromEntries(bad) } }
  expect((await themeFrom(files, 'a.json')).stdout.trim().split('\n')).toEqual([
    expect.stringMatching(
      /^Skipped t1: "bad1" is not a valid color.* So were 39 more, such as t2, t4, t5\.$/,
    ),
    expect.stringMatching(/^Skipped t0: it refers to {lost0}.* So were 19 more/),
    'Add --verbose to list all 60 skipped tokens.',
    expect.stringMatching(/^Wrote 1 /),
  ])
  expect((await themeFrom(files, 'a.json', '--verbose')).stdout.match(/^Skipped t/gm)).toHaveLength(60)
})

test.each(Object.entries(tokenBombs))('it refuses %s, and writes nothing', (_, text) => {
  const { cwd, status, stderr } = runIn({ 'a.json': text }, 'tokens', 'a.json', '--out', 'theme.ts')
  expect([status, stderr, readdirSync(cwd)]).toEqual([
    1,
    expect.stringMatching(/^propweave: \S.{0,99} is over the import's budget/),
    ['a.json'],
  ])
})

test('a long import shows its progress, on a terminal alone', () => {
  const files = {
    'a.json': { ink: color('red'), link: color('blue') },
    // Each look at the clock finds it a second later.
    'slow.cjs':
      'let now = 0; performance.now = () => (now += 1000); process.stderr.isTTY = Boolean(process.env.ON_TERMINAL)',
  }
  const { cwd } = runIn(files, '--help')
  const progressWith = (env) =>
    spawnSync(
      process.execPath,
      ['-r', './slow.cjs', join(root, 'dist/cli.js'), 'tokens', 'a.json', '--out', 'a.ts'],
      { cwd, env, encoding: 'utf8' },
    ).stderr
  expect(progressWith({ ON_TERMINAL: '1' })).toContain('\rReading token 2 of 2')
  expect(progressWith({})).toBe('')
})

test('tokens that are named like groups of the standard theme, and breakpoints in a group, are written', async () => {
  const width = ($value) => ({ $type: 'dimension', $value })
  const tokens = {
    red: color('#f00'),
    bg: color('#ffe'),
    gray: color('#888'),
    grid: { breakpoint: { wide: width('90em') } },
  }
  const { theme } = await themeFrom({ 'a.json': tokens }, 'a.json')
  const system = createSystem({
    presets: [standard],
    theme: extendTheme(standard.theme, theme),
    variables: 'none',
  })
  expect(system.toCss({ color: 'red', bg: 'bg', borderColor: 'fg.error' })).toBe(
    'color:#f00;background:#ffe;border-color:#a30014;',
  )
  expect(system.toCss({ p: { 'grid.breakpoint.wide': 1 } }, 'a')).toContain('min-width:90em')
})

test('every theme that it writes loads and type-checks, alone and on top of the standard one', async () => {
  const published = [
    '@primer/primitives/src/tokens',
    '@gitlab/ui/src/tokens',
    '@utrecht/design-tokens/src',
    '@adobe/spectrum-tokens/src',
    'open-props/open-props.tokens.json',
    ...exampleNames.map((name) => `dtcg-examples/${name}.resolver.json`),
  ]
  for (const [index, path] of published.entries()) {
    const { status } = runIn({}, 'tokens', installed(path), '--out', join(written, `published${index}.ts`))
    expect(status, path).toBe(0)
  }
  const files = readdirSync(written)
  vi.spyOn(console, 'warn').mockImplementation(() => {})
  for (const file of files) {
    const { theme } = await import(pathToFileURL(join(written, file)))
    for (const given of [theme, extendTheme(standard.theme, theme)])
      expect(createSystem({ presets: [standard], theme: given }).toCss({ order: 1 }), file).toBe('order:1;')
  }
  const uses = files.map(
    (file, index) => `import { theme as theme${index} } from './${file.replace('.ts', '.js')}'
    createSystem({ theme: theme${index} }).toCss({ p: 1, color: 'red' })
    createSystem({ presets: [standard], theme: extendTheme(standard.theme, theme${index}) }).toCss({ p: { md: 1 }, color: 'red' })`,
  )
  writeFileSync(
    join(written, 'uses.ts'),
    `import { createSystem } from 'propweave'
    import { standard } from 'propweave/presets'
    import { extendTheme } from 'propweave/theme'
    import { theme as primer } from './published0.js'
    ${uses.join('\n')}
    const system = createSystem({ presets: [standard], theme: extendTheme(standard.theme, primer), strict: true })
    system.toCss({ color: 'fgColor.muted', bg: 'teal.solid', rounded: 'medium', p: { large: 'stack.padding.normal', md: 4 } })
    // @ts-expect-error no such token
    system.toCss({ color: 'fgColor.mutde' })`,
  )
  expect(typeCheck(written, { noEmit: true, skipLibCheck: true, allowJs: true })).toBe('')
})
