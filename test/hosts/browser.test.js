import { readFileSync } from 'node:fs'
import { join } from 'node:path'
import { build } from 'esbuild'
import { afterAll, beforeAll, expect, onTestFinished, test } from 'vitest'
import { computed, launchChromium, openPage, serve } from '../support/browser.js'
import { COMPILER_PEERS, npmInstall, run, scratchFolder } from '../support/install.js'
import { startServer } from '../support/startServer.js'
import { openTestPage } from '../support/testPage.js'
import { writeFiles } from '../support/writeFiles.js'
import { createProject } from './project.js'

const folder = scratchFolder()
let project
let browser
beforeAll(async () => {
  project = createProject(folder, { type: 'module' }, ['vite@8', '@vitejs/plugin-react@6'])
  browser = await launchChromium()
})
afterAll(() => browser?.close())

/** React is CommonJS, so a page with no bundler takes it from a CDN that has made ES modules of it. This stands in. */
async function reactAsModules() {
  const contents = `import * as react from 'react'; import * as runtime from 'react/jsx-runtime'; import * as client from 'react-dom/client'
    export { react, runtime, client }`
  const { outputFiles } = await build({
    stdin: { contents, resolveDir: project },
    bundle: true,
    format: 'esm',
    minify: true,
    write: false,
  })
  const passOn = async (name, from) => {
    const names = Object.keys(await import(from)).filter((key) => /^(?!default)\w+$/.test(key))
    return `import { ${name} } from '/all.js'; export const { ${names} } = ${name}`
  }
  return {
    '/all.js': outputFiles[0].text,
    '/react.js': await passOn('react', 'react'),
    '/runtime.js': await passOn('runtime', 'react/jsx-runtime'),
    '/client.js': await passOn('client', 'react-dom/client'),
  }
}

test('a page with an import map and no bundler', async () => {
  const imports = {
    propweave: '/propweave/dist/src/index.js',
    'propweave/react': '/propweave/dist/src/react/index.js',
    react: '/react.js',
    'react/jsx-runtime': '/runtime.js',
    'react-dom/client': '/client.js',
  }
  const html = `<!doctype html><script type="importmap">${JSON.stringify({ imports })}</script><div id="root"></div>
    <script type="module">
      import { createSystem } from 'propweave'
      import { createComponents } from 'propweave/react'
      import { createElement } from 'react'
      import { createRoot } from 'react-dom/client'
      const Card = createComponents(createSystem()).styled('p', { base: { p: 2, colr: 'red', m: { nope: 1 } } })
      createRoot(document.getElementById('root')).render(createElement(Card, null, 'text'))
    </script>`
  const react = await reactAsModules()
  const site = await serve(({ url }, response) => {
    response.setHeader('content-type', url === '/' ? 'text/html' : 'text/javascript')
    response.end(
      url.startsWith('/propweave/') ? readFileSync(join(project, 'node_modules', url)) : (react[url] ?? html),
    )
  })
  onTestFinished(site.close)
  const page = await openPage(browser)
  await page.goto(site.url)
  expect(await computed(page, 'p', 'padding')).toBe('8px')
  expect(page.logs).toEqual([])
})

test('a bundle that both requires and imports the package holds it once', async () => {
  const contents =
    "import { Box } from 'propweave/react'; console.log(Box, require('propweave/react').SheetProvider)"
  const { metafile } = await build({
    stdin: { contents, resolveDir: project },
    bundle: true,
    metafile: true,
    write: false,
  })
  expect(Object.keys(metafile.inputs).filter((file) => file.endsWith('SheetProvider.js'))).toHaveLength(1)
})

const COMPILER = "propweave({ modules: ['./ui.js', './Button.jsx'] })"
const viteConfig = (plugin = '') => `import react from '@vitejs/plugin-react'
  import propweave from 'propweave/vite'
  export default { plugins: [react(), ${plugin}] }`

test("the compiler's packages are not installed with the runtime, and it gives the command for them", () => {
  writeFiles(project, { 'vite.config.js': viteConfig(COMPILER) })
  expect(() => run(project, 'node', 'node_modules/vite/bin/vite.js', 'build')).toThrow(
    /Run: npm install --save-dev @typescript-eslint\/scope-manager .*oxc-parser/,
  )
})

test.for(['without', 'with'])(
  'under Vite %s the compiler, an edit to a style, a recipe or the theme keeps the page and its state',
  async (mode) => {
    const isCompiled = mode === 'with'
    if (isCompiled) npmInstall(project, ...COMPILER_PEERS)
    const sources = ({ margin = 1, padding = 1, ink = 'red', bg = 'ink' }) => ({
      'ui.js': `import { createSystem } from 'propweave'
      import { createComponents } from 'propweave/react'
      export const { Box, styled } = createComponents(createSystem({ theme: { colors: { ink: '${ink}' } } }))`,
      'Button.jsx': `import { styled } from './ui.js'
      export const Button = styled('button', { name: 'Button', base: { p: ${padding}, color: 'ink' } })`,
      'App.jsx': `import { useState } from 'react'
      import { Button } from './Button.jsx'
      export function App() {
        const [count, setCount] = useState(0)
        return <Button m={${margin}} bg="${bg}" onClick={() => setCount(count + 1)}>{count}</Button>
      }`,
    })
    writeFiles(project, {
      ...sources({}),
      'main.jsx': `import { createRoot } from 'react-dom/client'
      import { App } from './App.jsx'
      createRoot(document.getElementById('root')).render(<App />)`,
      'index.html': '<!doctype html><div id="root"></div><script type="module" src="/main.jsx"></script>',
      'vite.config.js': viteConfig(isCompiled ? COMPILER : ''),
    })
    const server = await startServer(['node_modules/vite/bin/vite.js', '--host', '127.0.0.1'], {
      cwd: project,
      env: { NODE_ENV: 'development', NO_COLOR: '1' },
    })
    onTestFinished(server.close)
    const page = await openTestPage(browser)
    await page.goto(server.url)
    await page.click('button')

    const edits = {}
    for (const [file, change, property, value] of [
      ['App.jsx', { margin: 5 }, 'margin', '5px'],
      ['Button.jsx', { padding: 7 }, 'padding', '7px'],
      ['ui.js', { ink: 'blue' }, 'color', 'rgb(0, 0, 255)'],
    ]) {
      writeFiles(project, { [file]: sources(Object.assign(edits, change))[file] })
      await expect.poll(() => computed(page, 'button', property), { timeout: 20_000 }).toBe(value)
      expect(await page.textContent('button')).toBe('1')
    }
    expect(page.logs).toEqual([])

    expect(await page.locator('style[data-vite-dev-id*=propweave]').count()).toBe(isCompiled ? 1 : 0)
    if (isCompiled) return

    // Vite has no `process`, but replaces the expression, so development warnings must still show.
    writeFiles(project, { 'App.jsx': sources({ ...edits, bg: 'inkk' })['App.jsx'] })
    await expect
      .poll(() => page.logs, { timeout: 20_000 })
      .toEqual([expect.stringContaining('Did you mean "ink"?')])
  },
)
