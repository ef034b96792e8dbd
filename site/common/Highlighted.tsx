import { classHighlighter, highlightCode } from '@lezer/highlight'
import type { ReactNode } from 'react'

type Parser = { parse(code: string): Parameters<typeof highlightCode>[1] }

/** The colours of code, for global styles. The editor gives its text the same classes. */
export const syntaxColors = {
  '.tok-keyword, .tok-atom, .tok-bool': { color: 'purple.fg' },
  '.tok-string, .tok-string2': { color: 'teal.fg' },
  '.tok-number, .tok-literal': { color: 'orange.fg' },
  '.tok-typeName, .tok-className': { color: 'pink.fg' },
  '.tok-propertyName': { color: 'blue.fg' },
  '.tok-comment': { color: 'fg.subtle', fontStyle: 'italic' },
} as const

export function Highlighted({ code, parser }: { code: string; parser: Parser }) {
  const parts: ReactNode[] = []
  const putText = (text: string, classes: string) =>
    parts.push(
      classes ? (
        <span key={parts.length} className={classes}>
          {text}
        </span>
      ) : (
        text
      ),
    )
  highlightCode(code, parser.parse(code), classHighlighter, putText, () => parts.push('\n'))
  return parts
}
