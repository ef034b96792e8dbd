// The playground, as `npm start` serves it.
import { readFileSync } from 'node:fs'
import { deflateSync } from 'node:zlib'
import { afterAll, beforeAll, expect, onTestFinished, test } from 'vitest'
import { examplesIn } from '../docs/manual.js'
import { overflowOf, VIEWS, violationsIn } from '../support/axe.js'
import { computed, launchChromium, serve } from '../support/browser.js'
import { root } from '../support/install.js'
import { startServer } from '../support/startServer.js'
import { openTestPage } from '../support/testPage.js'

const THEME = "export const theme = { breakpoints: { md: '48em' }, colors: { ink: 'red' } }"
let browser
let server

beforeAll(async () => {
  // A desktop browser gives a sandboxed frame its own process. A headless one has to be told to.
  browser = await launchChromium(['--site-per-process'])
  server = await startServer(['site/serve.js'], { cwd: root })
})
afterAll(async () => {
  await server?.close()
  await browser?.close()
})

const appOf = (jsx, before = '') => `import { Box } from './ui'\n${before}\nexport default () => ${jsx}`
const hashOf = (state) => `#code=${deflateSync(JSON.stringify(state)).toString('base64url')}`
const poll = (read) => expect.poll(read, { timeout: 20_000 })

async function open(hash = '', options) {
  const page = await openTestPage(browser, options)
  await page.goto(`${server.url}/playground.html${hash}`)
  return Object.assign(page, {
    preview: page.frameLocator('[title=Preview]'),
    warnings: () => page.locator('#warnings li').allTextContents(),
    choose: (label) => page.getByRole('radiogroup').getByText(label, { exact: true }).click(),
    async write(file, code) {
      await page.choose(file)
      await page.getByRole('textbox', { name: file }).click()
      await page.keyboard.press('ControlOrMeta+a')
      await page.keyboard.insertText(code)
    },
  })
}

test('edits to the JSX and the theme show at each width and mode, and a link brings all of it back', async () => {
  const page = await open('', { permissions: ['clipboard-read', 'clipboard-write'] })
  await page.write('App.tsx', appOf('<Box id="it" color="ink" p={{ base: 1, md: 9 }}>Grüße 🌍</Box>'))
  await page.write('theme.ts', THEME.replace(/}$/, ", modes: { sepia: { colors: { ink: 'blue' } } } }"))
  await poll(() => computed(page.preview, '#it', 'color')).toBe('rgb(255, 0, 0)')
  expect(await page.textContent('#css')).toMatch(
    /^\.pw-\w+ \{\n {2}color: var\(.*\n {2}padding: 1px;\n\}\n\n@media/,
  )

  for (const [label, width, padding] of [
    ['Phone', '375px', '1px'],
    ['Desktop', '1280px', '9px'],
  ]) {
    await page.choose(label)
    await poll(() => computed(page.preview, 'html', 'width')).toBe(width)
    expect(await computed(page.preview, '#it', 'padding')).toBe(padding)
  }
  await page.choose('sepia')
  await poll(() => computed(page.preview, '#it', 'color')).toBe('rgb(0, 0, 255)')

  await page.click('text=Copy link')
  await poll(() => page.textContent('#notice')).toBe('The link is copied.')
  const other = await open(new URL(await page.evaluate(() => navigator.clipboard.readText())).hash)
  expect(await other.preview.locator('#it').textContent()).toBe('Grüße 🌍')
  expect([
    await computed(other.preview, '#it', 'color'),
    await computed(other.preview, '#it', 'padding'),
  ]).toEqual(['rgb(0, 0, 255)', '9px'])
  expect([...page.logs, ...other.logs]).toEqual([])
})

test('each kind of mistake gets a message, and broken code leaves the last preview in place', async () => {
  const mistakes = `<Box id="it" colour="red" bg="inkk" w="1/7" p="rgb(1" css={{ _hovr: { p: 1 } }}>{[<i />]}</Box>`
  const page = await open(hashOf({ app: appOf(mistakes), theme: THEME }))
  await poll(page.warnings).toHaveLength(6)
  const text = (await page.warnings()).join('\n')
  for (const part of ['"color"?', '"ink"?', '"14.2857%"?', 'unclosed bracket', '"_hover"?', 'unique "key"'])
    expect(text).toContain(part)

  for (const [file, code, message] of [
    ['App.tsx', appOf('<Box p={ />'), /^App\.tsx: .*\(3:\d+\)/],
    ['App.tsx', appOf('<b>{missing}</b>'), /missing is not defined/],
    ['App.tsx', "import 'left-pad'", /Cannot import "left-pad"/],
    ['App.tsx', 'export const App = 1', /App\.tsx must export a component/],
    ['theme.ts', "export const theme = { breakpoints: { md: 'wide' } }", /breakpoints\.md/],
  ]) {
    await page.write(file, code)
    await poll(page.warnings).toEqual([expect.stringMatching(message)])
    expect(await page.preview.locator('#it').count()).toBe(1)
  }
})

test.each(VIEWS)('the examples run, and axe-core finds no violation, $name', async (view) => {
  const page = await open('', view)
  const select = page.getByLabel('Example')
  await select.waitFor()
  const warningCounts = {}
  let css = ''
  for (const label of await select.locator('option').allTextContents()) {
    await select.selectOption({ label })
    await poll(() => page.textContent('#css')).not.toBe(css)
    css = await page.textContent('#css')
    warningCounts[label] = (await page.warnings()).length
    const frame = await (await page.$('[title=Preview]')).contentFrame()
    expect(await violationsIn(frame, { within: '#root' })).toEqual([])
  }
  expect(Object.values(warningCounts)).toEqual([0, 0, 0, 0, 4])
  expect(await violationsIn(page)).toEqual([])
  expect(await overflowOf(page)).toBe(0)
})

test('the CSS pane changes nothing but white space', async () => {
  const css = `{ content: '"a;b{c}  d"', m: '0.50PX', '&[title="x{y"]': { bg: 'url(data:,a;b)' } }`
  const page = await open(hashOf({ app: appOf(`<Box color="teal.soild" css={${css}} />`), theme: THEME }))
  for (const line of [
    '  color: teal.soild;',
    '  content: "a;b{c}  d";',
    '  margin: 0.50PX;',
    '[title="x{y"] {',
    ': url(data:,a;b);',
  ])
    await poll(() => page.textContent('#css')).toContain(`${line}\n`)
})

test("the README's example runs when it is pasted in", async () => {
  const page = await open()
  await page.write('App.tsx', Object.values(examplesIn('README.md'))[0])
  await poll(() => computed(page.preview, 'a', 'background-color')).toBe('rgb(220, 240, 236)')
  expect(await page.textContent('#css')).toContain('border-radius: 0.5rem;')
  expect(await page.warnings()).toEqual([])
})

test('a link that does not ask for preflight keeps the page that it was written for', async () => {
  const state = {
    app: appOf('<a href="/">Link</a>'),
    theme: readFileSync('site/playground/examples/theme.ts', 'utf8'),
  }
  const lineIn = async (hash) => computed((await open(hash)).preview, 'a', 'text-decoration-line')
  expect([await lineIn(hashOf(state)), await lineIn(hashOf({ ...state, preflight: true }))]).toEqual([
    'underline',
    'none',
  ])
})

test('the editor completes props, conditions and tokens from the running system', async () => {
  const ownSystem = `import { createSystem } from 'propweave'
  createSystem({ theme: { colors: { mine: 'red' } }, props: [[['tint', 'color']]], conditions: { _calm: '&.calm' } })`
  const theme = readFileSync('site/playground/examples/theme.ts', 'utf8')
  const page = await open(hashOf({ app: appOf('<Box p={1} />'), theme }))
  const offered = () => page.locator('.cm-completionLabel').allTextContents()
  /** Writes code that cannot run, so that the last system stays, and types at its `|`. */
  async function typeAt(code, typed) {
    const [before, after] = code.split('|')
    await page.write('App.tsx', `${before}${after}\n)`)
    for (const _ of `${after}\n)`) await page.keyboard.press('ArrowLeft')
    await page.keyboard.type(typed)
  }
  async function expectOffers(cases) {
    for (const [code, typed, name] of cases) {
      await typeAt(code, typed)
      await poll(offered).toContain(name)
    }
  }

  await poll(() => page.textContent('#css')).toContain('padding')
  await expectOffers([
    ['<Box |/>', 'trun', 'truncate'],
    ['<styled.a p={1} |/>', '_hov', '_hover'],
    ['<Box |/>', 'bg="pap', 'paper'],
    ['<Box |/>', 'textStyle="2', '2xl'],
    ['<Box |/>', 'colorPalette="t', 'teal'],
    ['<Box p={{|}}/>', 'mdD', 'mdDown'],
    ['<Box rounded={{ md: |}}/>', "'ca", 'card'],
    ['<Box _hover={{|}}/>', 'gridTemplateC', 'gridTemplateColumns'],
    ["styled('a', { variants: { size: { sm: {|}}}})", "color: 'colorPalette.s", 'colorPalette.solid'],
    ['<Box |/>', 'color="teal.sol', 'teal.solid'],
  ])
  expect(await violationsIn(page)).toEqual([])
  await page.keyboard.press('Enter')
  expect(await page.getByRole('textbox', { name: 'App.tsx' }).textContent()).toContain('color="teal.solid"')

  // The local name shows that the editor has answered.
  await typeAt('const paddle = <Box style={{|}}/>', 'a: pad')
  await poll(offered).toEqual(['paddle'])

  await page.write('App.tsx', appOf('<b id="own">Own</b>', ownSystem))
  await page.preview.locator('#own').waitFor()
  await expectOffers([
    ['<Box |/>', 'tint="m', 'mine'],
    ['<Box |/>', '_ca', '_calm'],
  ])
})

test("a link's code cannot touch the site, or ask another host for anything", async () => {
  const requests = []
  const elsewhere = await serve((request, response) => response.end(String(requests.push(request.url))))
  onTestFinished(elsewhere.close)
  const attempts = `const results = [
    () => { parent.document.title = 'taken' },
    () => localStorage.setItem('propweave-mode', 'taken'),
    () => { document.cookie = 'taken=1' },
    () => { top.location.href = '${elsewhere.url}/top' },
    () => window.open('${elsewhere.url}/popup').focus(),
  ].map((attempt) => { try { attempt(); return 'done' } catch { return 'refused' } })
  fetch('${elsewhere.url}/fetch').catch(() => {})
  console.warn('<img src="${elsewhere.url}/report">')
  const leave = () => {
    parent.postMessage({ css: {}, warnings: [{}, 'sent'], modes: 7 }, '*')
    location.href = '${elsewhere.url}/frame'
  }`
  const jsx = `<Box as="button" onClick={leave} bg="url(${elsewhere.url}/image)">{results.join()}</Box>`
  const page = await open(hashOf({ app: appOf(jsx, attempts), theme: THEME }))
  expect(await page.preview.locator('button').textContent()).toBe('refused,refused,refused,refused,refused')
  await poll(page.warnings).toContain(
    `The preview cannot use the network, so it did not load ${elsewhere.url}/fetch.`,
  )
  expect(await page.warnings()).toContain(`<img src="${elsewhere.url}/report">`)

  await page.preview.locator('button').click()
  await poll(page.warnings).toContain('sent')
  await poll(() => page.logs.join()).toContain("frame-src 'none'")
  expect(await page.evaluate(() => [document.title, localStorage.length, document.cookie])).toEqual([
    'Playground · propweave',
    0,
    '',
  ])
  expect(requests).toEqual([])
})

test('an endless loop is stopped, and the next edit runs', async () => {
  const page = await open(hashOf({ app: appOf('null', 'while (true) {}'), theme: THEME }))
  await poll(page.warnings).toEqual([expect.stringContaining('endless loop')])
  await page.write('App.tsx', appOf('<Box id="it">mended</Box>'))
  expect(await page.preview.locator('#it').textContent()).toBe('mended')
})

test('a bad link says why, and the playground still works', async () => {
  const page = await open()
  for (const [hash, cause] of [
    [hashOf({ app: 'a', theme: THEME }).slice(0, -9), 'it is damaged, or was cut short'],
    [hashOf({ app: ' '.repeat(5_000_000), theme: THEME }), 'it holds more than 500 kB of code'],
    [hashOf({ app: 1 }), 'it is damaged, or was cut short'],
  ]) {
    await page.goto(`${server.url}/playground.html${hash}`)
    await poll(() => page.textContent('#notice')).toBe(`This link cannot be opened: ${cause}.`)
  }
  expect(await page.preview.locator('h2').textContent()).toContain('Any CSS property')
  expect(page.logs).toEqual([])
})

test('the server has the landing page at its root, and nothing of the checkout', async () => {
  const statusOf = async (path) => (await fetch(server.url + path)).status
  expect([
    await statusOf('/'),
    await statusOf('/package.json'),
    await statusOf('/..%2Fpackage.json'),
  ]).toEqual([200, 404, 404])
})
