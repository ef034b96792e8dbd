// What runs beside one library: in a server process, or in a page.
import { flushSync } from 'react-dom'
import { createRoot } from 'react-dom/client'
import { renderToString } from 'react-dom/server'
import { itemsFor, workloads } from './workloads.js'

export function createDrivers({
  views,
  staticCss = {},
  wrap = (tree) => tree,
  serve = (tree, render) => render(tree),
}) {
  const List = ({ view, items }) => <main>{items.map(view)}</main>
  let turn = 0
  let root

  const nextTree = (workload) =>
    wrap(<List view={views[workloads[workload].view]} items={itemsFor(workload, turn++)} />)

  const commit = (tree) => {
    const start = performance.now()
    flushSync(() => root.render(tree))
    const script = performance.now() - start
    document.body.getBoundingClientRect()
    return { script, total: performance.now() - start }
  }

  return {
    /** One response, with its CSS, as far as bytes. */
    server(workload) {
      const tree = nextTree(workload)
      const start = performance.now()
      const bytes = Buffer.from(serve(tree, renderToString))
      return { time: performance.now() - start, bytes, css: staticCss[workloads[workload].view] }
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
