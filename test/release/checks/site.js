import { bundle, openPage, serve } from '../../support/browser.js'

/** Resolves the package's entry points in a build's project, wherever the importing file is. */
const resolveIn = ({ project }) => ({
  name: 'build under test',
  setup(bundler) {
    bundler.onResolve({ filter: /^propweave(\/|$)/ }, ({ path, kind, resolveDir }) =>
      resolveDir === project ? undefined : bundler.resolve(path, { kind, resolveDir: project }),
    )
  },
})

/**
 * Calls `use` with a page for each build. Each has the module `name` from ../pages in the global `app`.
 * The pages share an origin, and so their storage.
 */
export async function withPages(browser, builds, name, use) {
  const module = new URL(`../pages/${name}.js`, import.meta.url)
  const scripts = await Promise.all(builds.map((build) => bundle(module, 'production', [resolveIn(build)])))
  const site = await serve(({ url }, response) => {
    const [, index, isScript] = /^\/(\d+)(\.js)?$/.exec(url) ?? []
    response.setHeader('content-type', `text/${isScript ? 'javascript' : 'html'}; charset=utf-8`)
    response.end(isScript ? scripts[index] : `<!doctype html><body><script src="/${index}.js"></script>`)
  })
  const context = await browser.newContext()
  try {
    const pages = []
    for (const index of builds.keys()) {
      pages.push(await openPage(context))
      await pages[index].goto(`${site.url}/${index}`)
    }
    return await use(pages)
  } finally {
    await context.close()
    site.close()
  }
}
