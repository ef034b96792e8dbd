import type { ReactNode } from 'react'
import { jsx } from 'react/jsx-runtime'

/** The `localStorage` key of the mode preference. Its value is the mode's bare name. Users' browsers hold both. */
export const STORAGE_KEY = 'propweave-mode'

/** The props of `ModeScript`. */
export interface ModeScriptProps {
  /** The nonce that the page's Content Security Policy asks of scripts. */
  nonce?: string
  /** The mode until the user chooses one. The default is `system`. */
  defaultMode?: string
}

// The default comes from an attribute, so the text never varies and a policy can allow it by hash.
const SCRIPT = `{let m;try{m=localStorage.getItem("${STORAGE_KEY}")}catch{}document.documentElement.dataset.mode=m||document.currentScript.dataset.defaultMode}`

/** Sets `data-mode` on `<html>` before the first paint. Put it in `<head>`. */
export function ModeScript({ nonce, defaultMode = 'system' }: ModeScriptProps): ReactNode {
  return jsx('script', {
    nonce,
    'data-default-mode': defaultMode,
    suppressHydrationWarning: true,
    dangerouslySetInnerHTML: { __html: SCRIPT },
  })
}
