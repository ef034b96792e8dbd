// Runs in the sandboxed frame. It renders the playground's code once, and reports on it.
import { preflight, reset } from 'propweave/presets'
import type { ComponentType } from 'react'
import { flushSync } from 'react-dom'
import { createRoot } from 'react-dom/client'
import type * as Ui from '../playground/examples/ui'
import { formatRules } from './formatRules'
import { lastSystem, loadFiles } from './loadFiles'
import { EMPTY_REPORT, type Report, type Request } from './messages'
import { namesOf } from './namesOf'
import { watchWarnings } from './warnings'

const REPORT_DELAY = 50

const container = document.getElementById('root') as HTMLElement
const warnings = watchWarnings(reportSoon)
let names = EMPTY_REPORT.names
let error = ''
let hasRun = false
let isReportDue = false

function report() {
  isReportDue = false
  const message: Report = {
    css: formatRules(lastSystem?.createSheet({ target: document }).toString() ?? ''),
    warnings: [...warnings],
    modes: Object.keys(lastSystem?.theme.modes ?? {}),
    names,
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
function stylePage({ createSheet, theme }: typeof Ui.system, wantsPreflight: boolean) {
  const sheet = createSheet()
  // The theme may be any object. `preflight` reads tokens of the standard one.
  const isStandard = theme.colors?.bg?.panel && theme.fonts?.mono
  sheet.global(reset)
  sheet.global({ body: { p: '24px', fontFamily: 'system-ui, sans-serif' } })
  if (wantsPreflight && isStandard) sheet.global(preflight)
  else if (theme.colors?.bg && theme.colors.fg) sheet.global({ body: { bg: 'bg', color: 'fg' } })
  document.head.appendChild(document.createElement('style')).textContent = sheet.toString()
}

/** The component to show: the default export, or else `App`, `Example` or the only one. */
function componentIn(exports: Record<string, unknown>) {
  const [only, ...others] = Object.entries(exports).filter(
    ([name, value]) => /^[A-Z]/.test(name) && typeof value === 'function',
  )
  const named = [exports.App, exports.Example].find((value) => typeof value === 'function')
  const found = exports.default ?? named ?? (others.length === 0 ? only?.[1] : undefined)
  if (!found) throw new Error('App.tsx must export a component. If it has several, make one the default.')
  return found as ComponentType
}

function run(request: Request) {
  const load = loadFiles(request.files)
  if (!load('./theme').theme) throw new Error('theme.ts must export its theme as "theme".')
  const { system } = load('./ui') as typeof Ui
  stylePage(system, request.preflight)
  const App = componentIn(load('./App'))
  names = namesOf(lastSystem ?? system)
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
    run(data)
  } catch (cause) {
    fail(cause)
  }
})

// A link would replace the preview with an error page.
addEventListener('click', (event) => {
  if (event.target instanceof Element && event.target.closest('a[href]')) event.preventDefault()
})
