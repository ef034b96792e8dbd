// The site as static files, under a path of a host that knows nothing of it.
import { readdirSync, readFileSync } from 'node:fs'
import { join } from 'node:path'
import { afterAll, beforeAll } from 'vitest'
import { launchChromium, serveFiles } from './browser.js'
import { root, run, scratchFolder } from './install.js'
import { openTestPage } from './testPage.js'

/** Builds and serves the site for a file's tests. Its `files` and `url` are there once they start. */
export function withStaticSite() {
  const folder = scratchFolder()
  let host
  let browser
  const site = {
    async visit(path, options) {
      const page = await openTestPage(browser, options)
      await page.goto(`${site.url}/manual/${path}`)
      return page
    },
  }

  beforeAll(async () => {
    run(root, process.execPath, 'site/write.js', join(folder, 'manual'))
    const paths = readdirSync(folder, { recursive: true }).filter((path) =>
      /\.(html|js|svg|json|md|txt)$/.test(path),
    )
    site.files = Object.fromEntries(paths.map((path) => [path, readFileSync(join(folder, path), 'utf8')]))
    host = await serveFiles(site.files)
    site.url = host.url
    browser = await launchChromium()
  })
  afterAll(async () => {
    host?.close()
    await browser?.close()
  })
  return site
}
