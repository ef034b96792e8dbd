import { SheetProvider } from 'propweave/react'
import { system } from './propweave.jsx'

export { views } from './propweave.jsx'

const pageSheet = globalThis.document && system.createSheet({ target: document })

export const wrap = (tree) => (pageSheet ? <SheetProvider sheet={pageSheet}>{tree}</SheetProvider> : tree)

export function serve(tree, render) {
  const sheet = system.createSheet()
  const html = render(<SheetProvider sheet={sheet}>{tree}</SheetProvider>)
  return sheet.toStyleTag() + html
}
