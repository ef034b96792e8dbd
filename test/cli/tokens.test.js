import { spawnSync } from 'node:child_process'
import { mkdirSync, readdirSync, readFileSync, writeFileSync } from 'node:fs'
import { join } from 'node:path'
import { pathToFileURL } from 'node:url'
import { expect, test } from 'vitest'
import { root, scratchFolder } from '../support/install.js'
import { typeCheck } from '../support/typeCheck.js'
import { writeFiles } from '../support/writeFiles.js'

const scratch = scratchFolder()
const color = ($value) => ({ $type: 'color', $value })
let projects = 0

/** Runs the command in a new folder that has these files. */
function runIn(files, ...args) {
  const cwd = join(scratch, `${projects++}`)
  mkdirSync(cwd)
  const asSaved = (content) =>
    typeof content === 'string' || Buffer.isBuffer(content) ? content : JSON.stringify(content)
  for (const [name, content] of Object.entries(files)) writeFiles(cwd, { [name]: asSaved(content) })
  const { status, stdout, stderr } = spawnSync(process.execPath, [join(root, 'dist/cli.js'), ...args], {
    cwd,
    encoding: 'utf8',
  })
  return { cwd, status, stdout, stderr }
}

async function themeFrom(files, ...args) {
  const { cwd, stdout, stderr } = runIn(files, 'tokens', ...args, '--out', 'out/theme.mjs')
  expect(stderr).toBe('')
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
    /^Skipped \\x1b\[2J\\x0aWrote: not a valid color.*\nWrote 2 tokens to out.theme.mjs. Skipped 1.\n$/,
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

test("the module that it writes from Primer's folder gives the tokens types", () => {
  const folder = join(root, '.tmp/primer')
  const { stdout } = runIn(
    {},
    'tokens',
    join(root, 'node_modules/@primer/primitives/src/tokens'),
    '--out',
    join(folder, 'theme.ts'),
  )
  expect(stdout).toMatch(/Wrote 1\d{3} tokens to .*, with the modes dark\./)
  writeFileSync(
    join(folder, 'uses.ts'),
    `import { createSystem } from 'propweave'
    import { theme } from './theme.js'
    const system = createSystem({ theme, strict: true })
    system.toCss({ color: 'fgColor.muted', rounded: 'medium', p: { large: 'stack.padding.normal' } })
    // @ts-expect-error no such token
    system.toCss({ color: 'fgColor.mutde' })`,
  )
  expect(typeCheck(folder, { noEmit: true, skipLibCheck: true })).toBe('')
})
