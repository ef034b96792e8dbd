// The migration guide's set-ups, with its files exactly as they stand there, beside the real libraries.
import { readFileSync, rmSync } from 'node:fs'
import { join, resolve } from 'node:path'
import { pathToFileURL } from 'node:url'
import { compile } from 'tailwindcss4'
import { afterAll, beforeAll, expect, onTestFinished, test } from 'vitest'
import { examplesIn } from '../docs/manual.js'
import { bundle, computed, launchChromium, serveFiles } from '../support/browser.js'
import { openTestPage } from '../support/testPage.js'
import { writeFiles } from '../support/writeFiles.js'

const GUIDE = 'docs/guides/migration.md'
const folder = resolve('.tmp/migration')
let browser
beforeAll(async () => {
  rmSync(folder, { recursive: true, force: true })
  writeFiles(folder, examplesIn(GUIDE))
  browser = await launchChromium()
})
afterAll(() => browser?.close())

/** npm gives Rebass an old React of its own, where an app would have one for all. */
const oneReact = {
  name: 'one React',
  setup: (build) =>
    build.onResolve({ filter: /^react$/ }, () => ({ path: resolve('node_modules/react/index.js') })),
}

/** Opens a page that renders the `App` of `source`. */
async function open(source, { css = '', ...options } = {}) {
  const start =
    "import { createRoot } from 'react-dom/client'\ncreateRoot(document.body.firstChild).render(<App />)"
  writeFiles(folder, { 'main.jsx': `${source}\n${start}` })
  const site = await serveFiles({
    'index.html': `<!doctype html><meta charset=utf-8><style>${css}</style><script defer src=/app.js></script><body><div></div>`,
    'app.js': await bundle(pathToFileURL(join(folder, 'main.jsx')), 'production', [oneReact]),
  })
  onTestFinished(site.close)
  const page = await openTestPage(browser, options)
  await page.goto(site.url)
  return page
}

/** Expects one property of elements, by their ids. */
async function expectAll(page, property, expected) {
  const seen = {}
  for (const id in expected) seen[id] = await computed(page, `#${id}`, property)
  expect(seen).toEqual(expected)
  expect(page.logs).toEqual([])
}

test('beside Chakra 3', async () => {
  const page = await open(`import { Box as TheirBox, Button as TheirButton, Menu } from '@chakra-ui/react'
    import { useTheme } from 'next-themes'
    import { Provider } from './chakra/Provider'
    import { Box, styled } from './chakra/ui'
    const Button = styled('button', { base: { p: 6, color: 'fg' } })
    const Switch = () => {
      const { setTheme } = useTheme()
      return <Button id="ours" onClick={() => setTheme('dark')}>Dark</Button>
    }
    const App = () => (
      <Provider>
        <Switch />
        <TheirBox id="theirs" color="fg" />
        <Menu.Root><Menu.Trigger asChild p={2}><Button id="trigger" /></Menu.Trigger></Menu.Root>
        <Box as={TheirButton} id="overRecipe" p={2} />
        <Box asChild p={2}><TheirButton id="underProp" p={5} /></Box>
        <Box asChild p="2!"><TheirButton id="important" p={5} /></Box>
        <TheirButton asChild><Box as="a" id="link" p={1} /></TheirButton>
        <TheirButton id="widget" />
      </Provider>
    )`)
  await expectAll(page, 'padding-left', {
    ours: '24px',
    trigger: '8px',
    overRecipe: '8px',
    underProp: '20px',
    important: '8px',
    link: '4px',
    widget: '16px',
  })
  await expectAll(page, 'color', { ours: 'rgb(9, 9, 11)', theirs: 'rgb(9, 9, 11)' })
  await page.click('#ours')
  await page.waitForSelector('html.dark')
  await expectAll(page, 'color', { ours: 'rgb(250, 250, 250)', theirs: 'rgb(250, 250, 250)' })
})

test.for([
  ["import { styled as old, ThemeProvider } from 'styled-components'"],
  ["import old from '@emotion/styled'; import { ThemeProvider } from '@emotion/react'"],
])('beside %s', async ([imports]) => {
  const page = await open(`${imports}
    import { useMode } from 'propweave/react'
    import { Box, oldTheme, Page } from './styled/ui'
    const Wrapped = old(Box)\`padding: 3px;\`
    const OldButton = old.button\`padding: 5px; color: \${({ theme }) => theme.text};\`
    function App() {
      const { setMode } = useMode()
      return (
        <ThemeProvider theme={oldTheme}>
          <Page />
          <Wrapped id="wrapped" p={4} _hover={{ p: 6 }} color="fg" />
          <Box as={OldButton} id="under" p={2} onClick={() => setMode('dark')} />
          <Box as={OldButton} id="important" p="2 !important" />
        </ThemeProvider>
      )
    }`)
  await page.hover('#wrapped')
  await expectAll(page, 'padding', { wrapped: '3px', under: '5px', important: '8px' })
  await page.click('#under')
  await expectAll(page, 'color', { wrapped: 'rgb(246, 247, 247)', under: 'rgb(246, 247, 247)' })
})

/** The properties that differ between each `#old > *` and its twin in `#new`, and between what is inside them. */
const differencesIn = (page) =>
  page.evaluate(() => {
    const [before, after] = ['#old *', '#new *'].map((selector) => [...document.querySelectorAll(selector)])
    const differences = before.flatMap((element, index) => {
      const [was, is] = [element, after[index]].map((one) => getComputedStyle(one))
      const names = [...was].filter((name) => was.getPropertyValue(name) !== is.getPropertyValue(name))
      return element.tagName === after[index].tagName
        ? names.map((name) => `${index} ${name}`)
        : `${index} tag`
    })
    return { compared: before.length, differences }
  })

test.for([400, 900])('a template that has moved computes the same at %ipx', async (width) => {
  const page = await open(
    `import { ThemeProvider } from 'styled-components'
    import { Note } from './styled/Note'
    import { Note as Old } from './styled/OldNote'
    import { oldTheme, Page } from './styled/ui'
    const App = () => (
      <ThemeProvider theme={oldTheme}>
        <Page />
        <div id="old"><Old><a>a</a></Old><Old $urgent /></div>
        <div id="new"><Note><a>a</a></Note><Note urgent /></div>
      </ThemeProvider>
    )`,
    { viewport: { width, height: 600 }, colorScheme: 'dark' },
  )
  await page.waitForSelector('#new a')
  expect(await differencesIn(page)).toEqual({ compared: 3, differences: [] })
})

test("Rebass's components compute the same", async () => {
  const page = await open(`import { ThemeContext } from '@emotion/core'
    import * as rebass from 'rebass'
    import * as ours from './rebass/ui'
    const Sample = ({ Box, Flex, Heading, Text }) => (
      <Flex flexWrap="wrap" mx={-2}>
        <Box width={[1, 1 / 2]} px={2} sx={{ border: '1px solid' }}>
          <Heading>Title</Heading>
          <Heading as="h1" fontSize={[5, 6]} mb={3} variant="caps">Large</Heading>
          <Text>Plain</Text>
          <Text as="p" variant="caps" fontWeight="bold" color="#333">Caps</Text>
        </Box>
        <Box as="ul" flex="1" />
      </Flex>
    )
    const App = () => (
      <ThemeContext.Provider value={ours.theme}>
        <div id="old"><Sample {...rebass} /></div>
        <div id="new"><Sample {...ours} /></div>
      </ThemeContext.Provider>
    )`)
  await page.waitForSelector('#new h1')
  expect(await differencesIn(page)).toEqual({ compared: 7, differences: [] })
})

test('beside Tailwind', async () => {
  const [, source] = /```css\n(.*?)```/s.exec(readFileSync(GUIDE, 'utf8'))
  const content = readFileSync('node_modules/tailwindcss4/index.css', 'utf8')
  const tailwind = await compile(source, { loadStylesheet: async () => ({ base: '.', content }) })
  const page = await open(
    `import { ModeScript, useMode } from 'propweave/react'
    import { Box } from './app/ui'
    const Theirs = ({ className, ...props }) => <p className={\`p-9 \${className}\`} {...props} />
    function App() {
      const { setMode } = useMode()
      return (
        <>
          <ModeScript />
          <Box id="ours" p={4} _dark={{ order: 1 }} onClick={() => setMode('light')} />
          <Box id="given" p={4} className="p-9 dark:order-1" />
          <Box as={Theirs} id="around" p={4} />
        </>
      )
    }`,
    { css: tailwind.build(['p-9', 'dark:order-1']), colorScheme: 'dark' },
  )
  await expectAll(page, 'padding', { ours: '16px', given: '36px', around: '36px' })
  await expectAll(page, 'order', { ours: '1', given: '1' })
  await page.click('#ours')
  await expectAll(page, 'order', { ours: '0', given: '0' })
})
