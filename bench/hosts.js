// Where a library runs: a server process, or a page in Chromium. Each result is checked by computed style.
import { fork } from 'node:child_process'
import { readFileSync } from 'node:fs'
import { isDeepStrictEqual } from 'node:util'
import { launchChromium, serve } from '../test/support/browser.js'
import { here } from './build.js'
import { interleave } from './timing.js'
import { expectedStyle, itemsFor } from './workloads.js'

// These cannot know the `unique` widths.
const FIXED = ['floor', 'precomputed', 'delivered']

const browser = await launchChromium(['--disable-renderer-backgrounding'])
/** What the site serves, by path. */
const files = new Map()
const site = await serve(({ url }, response) => {
  // Isolation gives the page a finer clock.
  response.setHeader('cross-origin-opener-policy', 'same-origin')
  response.setHeader('cross-origin-embedder-policy', 'require-corp')
  response.setHeader('content-type', `text/${url.endsWith('.js') ? 'javascript' : 'html'}; charset=utf-8`)
  response.end(files.get(url))
})

async function expectStyled(page, name, workload, turn) {
  if (workload === 'unique' && FIXED.includes(name)) return
  const items = itemsFor(workload, turn)
  const samples = [0, 1, 777, items.length - 1].map((index) => [index, expectedStyle(workload, items[index])])
  const actual = await page.evaluate((all) => {
    const boxes = document.querySelectorAll('main > div')
    return all.map(([index, style]) => [
      index,
      Object.fromEntries(Object.keys(style).map((key) => [key, getComputedStyle(boxes[index])[key]])),
    ])
  }, samples)
  if (!isDeepStrictEqual(actual, samples))
    throw new Error(`${name} did not style ${workload}: ${JSON.stringify({ actual, samples })}`)
}

/** A process that renders a workload on each `run`. */
export function startServer(name, workload) {
  const child = fork(here(`.tmp/${name}.cjs`))
  const run = (withHtml) =>
    new Promise((resolve, reject) => {
      child.removeAllListeners('exit').once('exit', () => reject(new Error(`${name} failed on the server`)))
      child.once('message', resolve).send({ workload, withHtml })
    })
  return { run, close: () => child.kill() }
}

/** A library's first response, after checking that it is styled with no script. */
export async function firstResponse(name, workload) {
  const server = startServer(name, workload)
  const { html } = await server.run(true)
  server.close()
  const page = await browser.newPage()
  await page.setContent(`<!doctype html>${html}`)
  await expectStyled(page, name, workload, 0)
  await page.close()
  return html
}

/** A page that mounts a workload on each `run`, or, if it is given a server's `html`, hydrates that. */
export async function startPage(name, workload, html = '') {
  const start = html.indexOf('<main')
  const [head, body] = [html.slice(0, start), html.slice(start)]
  files.set(`/${name}.js`, readFileSync(here(`.tmp/${name}.js`)))
  files.set('/', `<!doctype html>${head}<div id=root>${body}</div><script src=/${name}.js></script>`)
  const page = await browser.newPage()
  await page.goto(site.url)
  const run = async () => {
    const driver = html ? 'hydrate' : 'browser'
    const result = await page.evaluate(
      ([way, given]) => ({ ...window.drivers[way](given), startTime: window.drivers.startTime }),
      [driver, workload],
    )
    await expectStyled(page, name, workload, result.turn)
    // Painting must end before another library's turn.
    await page.evaluate(() => new Promise((resolve) => requestAnimationFrame(() => setTimeout(resolve))))
    return result
  }
  return { run, close: () => page.close() }
}

/** Every library gets a process or page of its own: one for all rounds, or for a cold start a new one each round. */
export async function measure(names, start, { rounds, warmUps, isCold }) {
  const hosts = {}
  const job = (name) => async () => {
    hosts[name] ??= await start(name)
    const result = await hosts[name].run()
    if (isCold) {
      await hosts[name].close()
      delete hosts[name]
    }
    return result
  }
  const results = await interleave(
    Object.fromEntries(names.map((name) => [name, job(name)])),
    rounds,
    warmUps,
  )
  for (const host of Object.values(hosts)) await host.close()
  return results
}

/** Ends the browser and the site. */
export async function closeHosts() {
  await browser.close()
  site.close()
}
