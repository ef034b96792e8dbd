// The page's mode: `data-mode` on `<html>`, and the stored choice behind it.

/** The `localStorage` key of the mode preference. Its value is the mode's bare name. Users' browsers hold both. */
export const STORAGE_KEY = 'propweave-mode'

const listeners = /* @__PURE__ */ new Set<() => void>()
/** The choice, if storage would not take it. */
let unstoredMode: string | undefined
/** The `defaultMode` of the last ModeScript that ran here. */
let knownDefault: string | undefined
/** The `<html>` that a ModeScript looks after. */
let keptRoot: Element | undefined
let stopWatching: (() => void) | undefined

const darkQuery = () => window.matchMedia?.('(prefers-color-scheme: dark)')

function storedMode() {
  try {
    return localStorage.getItem(STORAGE_KEY)
  } catch {
    // Storage is blocked, so there is no earlier choice.
    return null
  }
}

const scriptDefault = () =>
  document.querySelector<HTMLElement>('script[data-default-mode]')?.dataset.defaultMode
const preferred = () => unstoredMode || storedMode() || scriptDefault() || knownDefault || 'system'

function tellListeners() {
  for (const listener of listeners) listener()
}

function apply(mode: string) {
  document.documentElement.dataset.mode = mode
  tellListeners()
}

/** Gives the page the user's choice, or else the default. */
export const applyPreferred = () => apply(preferred())

/** The attribute is missing on a page with no ModeScript, and after React remounts the document. */
export function applyIfMissing() {
  if (!document.documentElement.dataset.mode) applyPreferred()
}

function observeMode(onChange: () => void) {
  const observer = new window.MutationObserver(onChange)
  observer.observe(document.documentElement, { attributeFilter: ['data-mode'] })
  return observer
}

function onStorage({ key }: StorageEvent) {
  const wasCleared = key === null
  if (key !== STORAGE_KEY && !wasCleared) return
  unstoredMode = undefined
  applyPreferred()
}

/**
 * Puts the mode back whenever it goes, and follows other tabs. That lasts as long as the page, since an error page
 * may have no ModeScript.
 */
export function keepMode(defaultMode: string) {
  knownDefault = defaultMode
  if (keptRoot === document.documentElement) return
  keptRoot = document.documentElement
  observeMode(applyIfMissing)
  window.addEventListener('storage', onStorage)
}

/** Switches the page, and stores the choice. */
export function setMode(mode: string) {
  apply(mode)
  try {
    localStorage.setItem(STORAGE_KEY, mode)
    unstoredMode = undefined
  } catch {
    unstoredMode = mode
  }
}

/** Tells the listeners of changes that we do not make, until the result is called. */
function watchPage() {
  const observer = observeMode(() => {
    applyIfMissing()
    tellListeners()
  })
  const query = darkQuery()
  query?.addEventListener('change', tellListeners)
  window.addEventListener('storage', onStorage)
  return () => {
    observer.disconnect()
    query?.removeEventListener('change', tellListeners)
    if (!keptRoot) window.removeEventListener('storage', onStorage)
  }
}

/** Calls `listener` when the mode may have changed: here, in another tab, or in the OS. */
export function subscribe(listener: () => void) {
  if (listeners.size === 0) stopWatching = watchPage()
  listeners.add(listener)
  applyIfMissing()
  return () => {
    listeners.delete(listener)
    if (listeners.size === 0) stopWatching?.()
  }
}

/** A mode's name, `light` or `system`. */
export const readMode = () => document.documentElement.dataset.mode || preferred()

/** The same, with `system` worked out. */
export function readResolved() {
  const mode = readMode()
  if (mode !== 'system') return mode
  return darkQuery()?.matches ? 'dark' : 'light'
}
