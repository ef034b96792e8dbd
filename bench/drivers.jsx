// What runs beside one library: in a server process, or in a page.
import { flushSync } from 'react-dom'
import { createRoot, hydrateRoot } from 'react-dom/client'
import { renderToString } from 'react-dom/server'
import { itemsFor, workloads } from './workloads.js'

export function createDrivers({
  views,
  Page,
  staticCss = {},
  wrap = (tree) => tree,
  serve = (tree, render) => render(tree),
}) {
  const List = ({ view, items }) => <main>{items.map(view)}</main>
  let turn = 0
  let root
  let markup

  const treeAt = (workload, at) =>
    wrap(Page ? <Page /> : <List view={views[workloads[workload].view]} items={itemsFor(workload, at)} />)
  const nextTree = (workload) => treeAt(workload, turn++)

  const timed = (work) => {
    const start = performance.now()
    flushSync(work)
    const script = performance.now() - start
    document.body.getBoundingClientRect()
    return { script, total: performance.now() - start }
  }
  const commit = (tree) => timed(() => root.render(tree))

  return {
    /** One response, with its CSS, as far as bytes. */
    server(workload) {
      const tree = nextTree(workload)
      const start = performance.now()
      const bytes = Buffer.from(serve(tree, renderToString))
      return { time: performance.now() - start, bytes, css: staticCss[workloads[workload].view] }
    },
    /** Hydrates the server's first response, which the page was loaded with. A later call starts from it again. */
    hydrate(workload) {
      const container = document.getElementById('root')
      markup ??= container.innerHTML
      if (root) {
        root.unmount()
        container.innerHTML = markup
      }
      document.body.getBoundingClientRect()
      const lastBox = container.querySelector('main').lastChild
      const tree = treeAt(workload, 0)
      const { script } = timed(() => {
        root = hydrateRoot(container, tree)
      })
      const isHydrated = lastBox.isConnected && Object.keys(lastBox).some((key) => key.startsWith('__react'))
      if (!isHydrated) throw new Error("React did not take over the server's elements in the timed call")
      return { time: script, turn: 0 }
    },
    /** A mount into a new root, and then a render that changes every box. */
    browser(workload) {
      const css = !root && staticCss[workloads[workload].view]
      if (css) document.head.appendChild(document.createElement('style')).append(css)
      root?.unmount()
      document.body.getBoundingClientRect()
      root = createRoot(document.getElementById('root'))
      return { mount: commit(nextTree(workload)), update: commit(nextTree(workload)), turn: turn - 1 }
    },
  }
}
