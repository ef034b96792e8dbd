// Runs in the sandboxed frame. It renders the playground's code once, and reports on it.
import { reset } from 'propweave/presets'
import type { ComponentType } from 'react'
import { flushSync } from 'react-dom'
import { createRoot } from 'react-dom/client'
import type * as Ui from '../playground/examples/ui'
import { formatRules } from './formatRules'
import { loadFiles } from './loadFiles'
import type { Report, Request } from './messages'
import { watchWarnings } from './warnings'

const REPORT_DELAY = 50

const container = document.getElementById('root') as HTMLElement
const { warnings, findStrayProps } = watchWarnings(reportSoon)
let system: typeof Ui.system | undefined
let error = ''
let hasRun = false
let isReportDue = false

function report() {
  findStrayProps(container)
  isReportDue = false
  const message: Report = {
    css: formatRules(system?.createSheet({ target: document }).toString() ?? ''),
    warnings: [...warnings],
    modes: Object.keys(system?.theme.modes ?? {}),
    error,
  }
  parent.postMessage(message, '*')
}

function reportSoon() {
  if (!isReportDue) setTimeout(report, REPORT_DELAY)
  isReportDue = true
}

function fail(cause: unknown) {
  error = String(cause)
  reportSoon()
}

/** The page around the app. Its rules stay out of the document's sheet, so that the report has only the app's. */
function stylePage({ createSheet, theme }: typeof Ui.system) {
  const sheet = createSheet()
  sheet.global(reset)
  sheet.global({ body: { p: '24px', fontFamily: 'system-ui, sans-serif' } })
  if (theme.colors?.bg && theme.colors.fg) sheet.global({ body: { bg: 'bg', color: 'fg' } })
  document.head.appendChild(document.createElement('style')).textContent = sheet.toString()
}

function run(files: Request['files']) {
  const load = loadFiles(files)
  if (!load('./theme').theme) throw new Error('theme.ts must export its theme as "theme".')
  system = load('./ui').system as typeof Ui.system
  stylePage(system)
  const App = load('./App').default as ComponentType | undefined
  if (!App) throw new Error('App.tsx must export a component as its default.')
  flushSync(() => createRoot(container, { onUncaughtError: fail }).render(<App />))
  new MutationObserver(reportSoon).observe(document.body, {
    subtree: true,
    childList: true,
    attributes: true,
  })
  reportSoon()
}

addEventListener('message', ({ source, data }: MessageEvent<Request>) => {
  if (source !== parent) return
  document.documentElement.dataset.mode = data.mode
  if (hasRun) return
  hasRun = true
  try {
    run(data.files)
  } catch (cause) {
    fail(cause)
  }
})

// A link would replace the preview with an error page.
addEventListener('click', (event) => {
  if (event.target instanceof Element && event.target.closest('a[href]')) event.preventDefault()
})
