'use client'

// A namespace, for the reason given in SheetProvider.ts.
import * as React from 'react'
import { STORAGE_KEY } from './ModeScript.js'

/** The page's mode, and how to change it. */
export interface ModeState {
  /** The choice: a mode's name, `light` or `system`. It is `system` on a server. */
  mode: string
  /** The same, with `system` resolved to `light` or `dark`. It is `undefined` on a server. */
  resolved: string | undefined
  /** Switches the page, and stores the choice if storage allows. */
  setMode(mode: string): void
}

const listeners = /* @__PURE__ */ new Set<() => void>()
const darkQuery = () => window.matchMedia?.('(prefers-color-scheme: dark)')

function preferred() {
  try {
    const stored = localStorage.getItem(STORAGE_KEY)
    if (stored) return stored
  } catch {
    // Storage is blocked, so there is no earlier choice.
  }
  return document.querySelector<HTMLElement>('script[data-default-mode]')?.dataset.defaultMode ?? 'system'
}

function apply(mode: string) {
  document.documentElement.dataset.mode = mode
  for (const listener of listeners) listener()
}

function setMode(mode: string) {
  apply(mode)
  try {
    localStorage.setItem(STORAGE_KEY, mode)
  } catch {
    // Storage is blocked, so the choice lasts as long as the page.
  }
}

function subscribe(listener: () => void) {
  const root = document.documentElement
  // The attribute is missing on a page with no ModeScript, and after React remounts the document.
  const sync = () => (root.dataset.mode ? listener() : apply(preferred()))
  const onStorage = ({ key }: StorageEvent) => {
    const wasCleared = key === null
    if (key === STORAGE_KEY || wasCleared) apply(preferred())
  }
  const observer = new window.MutationObserver(sync)
  const query = darkQuery()
  listeners.add(listener)
  observer.observe(root, { attributeFilter: ['data-mode'] })
  query?.addEventListener('change', listener)
  window.addEventListener('storage', onStorage)
  sync()
  return () => {
    listeners.delete(listener)
    observer.disconnect()
    query?.removeEventListener('change', listener)
    window.removeEventListener('storage', onStorage)
  }
}

const readMode = () => document.documentElement.dataset.mode || preferred()

function readResolved() {
  const mode = readMode()
  if (mode !== 'system') return mode
  return darkQuery()?.matches ? 'dark' : 'light'
}

/** Reads and sets the page's mode. Only components that call it render again when the mode changes. */
export function useMode(): ModeState {
  const mode = React.useSyncExternalStore(subscribe, readMode, () => 'system')
  const resolved = React.useSyncExternalStore<string | undefined>(subscribe, readResolved, () => undefined)
  return { mode, resolved, setMode }
}
