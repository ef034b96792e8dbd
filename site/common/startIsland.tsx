import { SheetProvider } from 'propweave/react'
import type { ReactNode } from 'react'
import { createRoot } from 'react-dom/client'
import { system } from './ui'

const sheet = system.createSheet({ target: document })

/** Replaces a part of the static page with its live form. It is not hydrated, since `useId` would differ. */
export function startIsland(element: Element | null, content: ReactNode) {
  if (element) createRoot(element).render(<SheetProvider sheet={sheet}>{content}</SheetProvider>)
}
