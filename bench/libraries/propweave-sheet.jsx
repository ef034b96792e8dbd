import { SheetProvider } from 'propweave/react'
import { system } from './propweave.jsx'

export { views } from './propweave.jsx'

export function serve(tree, render) {
  const sheet = system.createSheet()
  const html = render(<SheetProvider sheet={sheet}>{tree}</SheetProvider>)
  return sheet.toStyleTag() + html
}
