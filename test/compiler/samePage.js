// Runs a whole Vite project with and without the compiler, in a build or in the development server, and looks at its page.
import { existsSync, readFileSync, rmSync, writeFileSync } from 'node:fs'
import { join } from 'node:path'
import { afterAll, beforeAll, expect, onTestFinished } from 'vitest'
import { computed, launchChromium } from '../support/browser.js'
import { root, run } from '../support/install.js'
import { startServer } from '../support/startServer.js'
import { openTestPage } from '../support/testPage.js'
import { UI, writeProject } from './viteProject.js'

const VITE = join(root, 'node_modules/vite/bin/vite.js')
export const WAYS = ['plain build', 'compiled build', 'compiled server']

let browser
beforeAll(async () => {
  browser = await launchChromium()
})
afterAll(() => browser?.close())

/** `more` is the text of an object to add to the config. */
const configOf = (more, modules) => `import { existsSync, readFileSync, writeFileSync } from 'node:fs'
  import react from '@vitejs/plugin-react'
  import propweave from 'propweave/vite'
  const { plugins = [], ...more } = ${more}
  const onReport = (report) => writeFileSync('report.json', JSON.stringify(report))
  const compiler = !existsSync('plain') && propweave({ modules: ${JSON.stringify(modules)}, onReport })
  export default { plugins: [compiler, react(), plugins], server: { fs: { strict: false } }, ...more }`

/** Writes a project whose page shows the default export of `App.tsx`. */
export const writeApp = (files, config = '{}', modules = ['./ui.*']) =>
  writeProject({
    'index.html':
      '<!doctype html><meta charset="utf-8"><div id="root"></div><script type="module" src="/main.tsx"></script>',
    'main.tsx': `import { createRoot } from 'react-dom/client'
      import App from './App'
      createRoot(document.getElementById('root')).render(<App />)`,
    'vite.config.js': configOf(config, modules),
    ...(!Object.keys(files).some((name) => name.startsWith('ui.')) && { 'ui.ts': UI }),
    ...files,
  })

/** Opens a project's page in one of `WAYS`. A compiled build also gives its report. */
export async function openApp(project, way, path = '') {
  const [kind, command] = way.split(' ')
  if (kind === 'plain') writeFileSync(join(project, 'plain'), '')
  else rmSync(join(project, 'plain'), { force: true })
  if (command === 'build') run(project, 'node', VITE, 'build')
  const args = [VITE, ...(command === 'build' ? ['preview'] : []), '--host', '127.0.0.1', '--port', '0']
  const server = await startServer(args, {
    cwd: project,
    env: { NODE_ENV: 'development', NO_COLOR: '1', VITEST: undefined },
  })
  onTestFinished(server.close)
  const page = await openTestPage(browser)
  await page.goto(server.url + path)
  await page.waitForSelector('#root > *', { state: 'attached' }).catch((cause) => {
    throw new Error(`The app rendered nothing. It logged:\n${page.logs.join('\n')}`, { cause })
  })
  const saved = join(project, 'report.json')
  const report =
    way === 'compiled build' && existsSync(saved) ? JSON.parse(readFileSync(saved, 'utf8')) : undefined
  return { page, report, server }
}

/** Expects each `[selector, property, value]`, and that the page has logged nothing. */
export async function expectStyles(page, rows) {
  const seen = []
  for (const [selector, property] of rows)
    seen.push([selector, property, await computed(page, selector, property)])
  expect(seen).toEqual(rows)
  expect(page.logs).toEqual([])
}

/** Whether any style on the page came from the runtime. */
export const usesRuntime = async (page) => (await page.locator('style[data-propweave]').count()) > 0
