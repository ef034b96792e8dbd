// Renders each workload with each library, on a server and in Chromium.
import { fork } from 'node:child_process'
import { readFileSync } from 'node:fs'
import { isDeepStrictEqual } from 'node:util'
import { gzipSync } from 'node:zlib'
import { launchChromium, serve } from '../test/support/browser.js'
import { buildLibrary, here } from './build.js'
import { interleave, median, printTable, ratios, spread } from './timing.js'
import { expectedStyle, itemsFor, workloads } from './workloads.js'

const ALL =
  'floor,precomputed,delivered,propweave,propweave-sheet,propweave-dynamic,fela,stitches,restyle,styled-system-emotion,styled-system-sc,mui,chakra'
const libraries = (process.env.LIBRARIES ?? ALL).split(',')
// These cannot know the `unique` widths.
const FIXED = ['floor', 'precomputed', 'delivered']
const PLANS = {
  basic: { rounds: 41, warmUps: 20 },
  rich: { rounds: 21, warmUps: 15 },
  recipes: { rounds: 21, warmUps: 15 },
  cold: { rounds: 21, warmUps: 0 },
  unique: { rounds: 15, warmUps: 2 },
  large: { rounds: 9, warmUps: 3 },
}

for (const name of libraries) await buildLibrary(name)
const browser = await launchChromium(['--disable-renderer-backgrounding'])
const site = await serve(({ url }, response) => {
  // Isolation gives the page a finer clock.
  response.setHeader('cross-origin-opener-policy', 'same-origin')
  response.setHeader('cross-origin-embedder-policy', 'require-corp')
  response.setHeader('content-type', `text/${url.endsWith('.js') ? 'javascript' : 'html'}; charset=utf-8`)
  const name = libraries.find((library) => url.replace('.js', '') === `/${library}`)
  if (!name) response.end()
  else
    response.end(
      url.endsWith('.js')
        ? readFileSync(here(`.tmp/${name}.js`))
        : `<!doctype html><div id=root></div><script src=/${name}.js></script>`,
    )
})

function startProcess(name) {
  const child = fork(here(`.tmp/${name}.cjs`))
  const run = (workload, withHtml) =>
    new Promise((resolve, reject) => {
      child.removeAllListeners('exit').once('exit', () => reject(new Error(`${name} failed on the server`)))
      child.once('message', resolve).send({ workload, withHtml })
    })
  return { run, close: () => child.kill() }
}

async function startPage(name) {
  const page = await browser.newPage()
  await page.goto(`${site.url}/${name}`)
  const run = async (workload) => {
    const result = await page.evaluate((given) => window.run(given), workload)
    await expectStyled(page, name, workload, result.turn)
    // Painting must end before another library's turn.
    await page.evaluate(() => new Promise((resolve) => requestAnimationFrame(() => setTimeout(resolve))))
    return result
  }
  return { run, close: () => page.close() }
}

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

/** Every library gets a process or page of its own: one for all rounds, or for `cold` a new one each round. */
async function measure(names, start, plan) {
  const { rounds, warmUps } = PLANS[plan]
  const hosts = {}
  const job = (name) => async () => {
    hosts[name] ??= await start(name)
    const result = await hosts[name].run(plan === 'cold' ? 'basic' : plan)
    if (plan === 'cold') {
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

/** The gzipped size of a first response, after checking that it is styled. */
async function weigh(name, workload) {
  const host = startProcess(name)
  const { html } = await host.run(workload, true)
  host.close()
  const page = await browser.newPage()
  await page.setContent(`<!doctype html>${html}`)
  await expectStyled(page, name, workload, 0)
  await page.close()
  return gzipSync(html).length
}

for (const plan of (process.env.WORKLOADS ?? Object.keys(PLANS).join()).split(',')) {
  const names = libraries.filter((name) => name !== 'propweave-dynamic' || plan === 'unique')
  // In a browser, a sheet changes nothing.
  const inBrowser = names.filter((name) => name !== 'propweave-sheet')
  const server = await measure(names, startProcess, plan)
  const client = await measure(inBrowser, startPage, plan)
  const columns = {
    server: (name) => server[name].map(({ time }) => time),
    mount: (name) => client[name]?.map(({ mount }) => mount.script),
    're-render': (name) => client[name]?.map(({ update }) => update.script),
    'mount with layout': (name) => client[name]?.map(({ mount }) => mount.total),
    're-render with layout': (name) => client[name]?.map(({ update }) => update.total),
  }
  const rows = []
  for (const name of names) {
    const cells = Object.values(columns).map((timesOf) => {
      if (name === 'floor') return `${median(timesOf(name)).toFixed(1)} ms`
      return timesOf(name) ? spread(ratios(timesOf(name), timesOf('floor'))) : '-'
    })
    rows.push([name, ...cells, ((await weigh(name, plan in workloads ? plan : 'basic')) / 1000).toFixed(1)])
  }
  printTable(plan, [...Object.keys(columns), 'gzip kB'], rows)
}

await browser.close()
site.close()
