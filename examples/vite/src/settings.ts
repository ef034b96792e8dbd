import { useState } from 'react'

const KEY = 'example-settings'
const DEFAULTS = { name: '', email: '', mentions: true, digest: true, news: false }

export type Settings = typeof DEFAULTS

export interface SectionProps {
  settings: Settings
  save(changes: Partial<Settings>): void
}

function read(): Settings {
  try {
    return { ...DEFAULTS, ...JSON.parse(localStorage.getItem(KEY) ?? '{}') }
  } catch {
    return DEFAULTS
  }
}

/** The settings, kept in this browser. A real app would send them to its server. */
export function useSettings() {
  const [settings, setSettings] = useState(read)

  function save(changes: Partial<Settings>) {
    const changed = { ...settings, ...changes }
    setSettings(changed)
    localStorage.setItem(KEY, JSON.stringify(changed))
  }

  return { settings, save, erase: () => save(DEFAULTS) }
}
