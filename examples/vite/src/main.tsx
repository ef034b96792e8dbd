import { reset } from 'propweave/presets'
import { ModeScript } from 'propweave/react'
import { StrictMode } from 'react'
import { createRoot } from 'react-dom/client'
import { App } from './App'
import { GlobalStyles } from './ui'

createRoot(document.getElementById('root') as HTMLElement).render(
  <StrictMode>
    <ModeScript />
    <GlobalStyles
      styles={{ ...reset, body: { bg: { base: 'bg.subtle', _dark: 'bg' }, color: 'fg', fontFamily: 'body' } }}
    />
    <App />
  </StrictMode>,
)
