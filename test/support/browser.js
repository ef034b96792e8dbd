import { accessSync, constants } from 'node:fs'
import { createServer } from 'node:http'
import { delimiter, join } from 'node:path'
import { fileURLToPath } from 'node:url'
import { build } from 'esbuild'
import { chromium } from 'playwright-core'

const canRun = (file) => {
  try {
    accessSync(file, constants.X_OK)
    return true
  } catch {
    return false
  }
}

/** The browser named by the environment variable `setting`, or else the first of `names` on PATH. */
export function findBrowser(setting, names) {
  const onPath = names.flatMap((name) =>
    (process.env.PATH ?? '').split(delimiter).map((folder) => join(folder, name)),
  )
  const found = (process.env[setting] ? [process.env[setting]] : onPath).find(canRun)
  if (!found)
    throw new Error(
      `No browser found. Put one of ${names.join(', ')} on PATH, or set ${setting} to its full path.`,
    )
  return found
}

/** The headless shell is the same engine with no window around it, and starts a page sooner. */
const CHROMIUM_NAMES = ['chromium-headless-shell', 'chromium', 'chromium-browser', 'google-chrome']

export const launchChromium = (args = []) =>
  chromium.launch({
    executablePath: findBrowser('CHROMIUM_PATH', CHROMIUM_NAMES),
    args: [
      '--disable-background-networking',
      '--disable-component-update',
      '--disable-quic',
      '--disable-sync',
      ...args,
    ],
  })

/** Bundles a module as a script that puts its exports in the global `app`. */
export async function bundle(url, mode = 'production', plugins = []) {
  const { outputFiles } = await build({
    entryPoints: [fileURLToPath(url)],
    bundle: true,
    write: false,
    // Each test loads the script again, and less text is faster to send.
    minifyWhitespace: true,
    jsx: 'automatic',
    globalName: 'app',
    plugins,
    define: { 'process.env.NODE_ENV': JSON.stringify(mode) },
  })
  return outputFiles[0].text
}

/** Serves `handle` on a free loopback port. */
export async function serve(handle) {
  const server = createServer(handle)
  await new Promise((resolve) => server.listen(0, '127.0.0.1', resolve))
  return {
    url: `http://127.0.0.1:${server.address().port}`,
    close() {
      server.closeAllConnections()
      server.close()
    },
  }
}

const TYPES = { js: 'text/javascript', css: 'text/css', html: 'text/html', svg: 'image/svg+xml' }

/** Serves texts by their file names. The browser may cache them. */
export const serveFiles = (files) =>
  serve((request, response) => {
    const name = request.url.slice(1) || 'index.html'
    response.setHeader('content-type', `${TYPES[name.split('.').pop()] ?? 'text/plain'}; charset=utf-8`)
    response.setHeader('cache-control', 'max-age=3600')
    response.end(files[name])
  })

/** Opens a page that keeps its errors and warnings in `page.logs`. */
export async function openPage(browser, options) {
  const page = await browser.newPage(options)
  page.logs = []
  page.setDefaultTimeout(20_000)
  page.on('pageerror', (error) => page.logs.push(error.message))
  page.on('console', (message) => {
    if (/error|warning/.test(message.type()) && !message.location().url.endsWith('favicon.ico'))
      page.logs.push(message.text())
  })
  return page
}

/** One computed property of the first element that `selector` finds. */
export const computed = (page, selector, property, pseudo) =>
  page
    .locator(selector)
    .first()
    .evaluate(
      (element, [name, part]) => getComputedStyle(element, part).getPropertyValue(name),
      [property, pseudo],
    )
