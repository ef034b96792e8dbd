'use client'

import { useServerInsertedHTML } from 'next/navigation'
import { SheetProvider } from 'propweave/react'
import { useState } from 'react'
import { system } from '../../ui.js'

/** Sends the rules of the client components inside it in style tags that carry the nonce. */
export function NonceStyles({ nonce, children }) {
  const [sheet] = useState(() => system.createSheet({ nonce, target: globalThis.document }))
  useServerInsertedHTML(() => {
    const [, ids, css] = /data-href="(.*?)">(.*)<\/style>/s.exec(sheet.flush()) ?? []
    return (
      css && (
        <style nonce={nonce} data-precedence="propweave" data-href={ids}>
          {css}
        </style>
      )
    )
  })
  return <SheetProvider sheet={sheet}>{children}</SheetProvider>
}
