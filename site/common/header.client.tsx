// The only part of a docs page that runs in the browser.
import { SheetProvider } from 'propweave/react'
import { hydrateRoot } from 'react-dom/client'
import { ModeSelect } from './ModeSelect'
import { system } from './ui'

hydrateRoot(
  document.getElementById('mode-select') as HTMLElement,
  <SheetProvider sheet={system.createSheet({ target: document })}>
    <ModeSelect />
  </SheetProvider>,
)
