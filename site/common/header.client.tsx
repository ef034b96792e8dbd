// What runs in the browser on every page.
import { SheetProvider } from 'propweave/react'
import { hydrateRoot } from 'react-dom/client'
import { Controls } from './Controls'
import { copyOnClick } from './copyOnClick'
import { system } from './ui'

addEventListener('click', copyOnClick)

hydrateRoot(
  document.getElementById('controls') as HTMLElement,
  <SheetProvider sheet={system.createSheet({ target: document })}>
    <Controls />
  </SheetProvider>,
)
