import type { CompletionContext } from '@codemirror/autocomplete'
import { javascript, javascriptLanguage } from '@codemirror/lang-javascript'
import { syntaxHighlighting } from '@codemirror/language'
import { classHighlighter } from '@lezer/highlight'
import { basicSetup, EditorView } from 'codemirror'
import { useEffect, useEffectEvent, useLayoutEffect, useRef } from 'react'
import { styled } from '../common/ui'
import type { Names } from '../preview/messages'
import { completeStyles } from './completions'

/** CodeMirror's parts, in the theme's colours. Each selector has one more class than CodeMirror's own. */
const Frame = styled('div', {
  name: 'Editor',
  base: {
    flex: 1,
    minH: 0,
    bg: 'bg.subtle',
    '& .cm-editor.cm-editor': {
      h: 'full',
      fontSize: 13,
      '&.cm-focused': { outline: 'none' },
      '& .cm-scroller': { fontFamily: 'mono', lineHeight: 'tall' },
      '& .cm-content': { py: 3 },
      '& .cm-cursor': { borderColor: 'fg' },
      '& .cm-gutters': { bg: 'bg.subtle', color: 'fg.subtle', border: 'none' },
      '& :is(.cm-activeLine, .cm-activeLineGutter)': { bg: 'transparent' },
      '&.cm-focused :is(.cm-activeLine, .cm-activeLineGutter)': { bg: 'indigo.500/10' },
      '& .cm-selectionBackground': { bg: 'indigo.muted !important' },
      '& :is(.cm-panels, .cm-tooltip, .cm-button, .cm-textfield, .cm-foldPlaceholder)': {
        bg: 'bg',
        color: 'fg',
        borderColor: 'border.emphasized',
      },
      '& .cm-tooltip-autocomplete.cm-tooltip li[aria-selected]': { layerStyle: 'fill.solid' },
    },
  },
})

interface EditorProps {
  /** The file's name. */
  name: string
  value: string
  /** What to complete, in a file with styles. */
  names?: Names
  isHidden: boolean
  onChange(value: string): void
}

export function Editor({ name, value, names, isHidden, onChange }: EditorProps) {
  const frame = useRef<HTMLDivElement>(null)
  const view = useRef<EditorView>(null)

  const report = useEffectEvent(onChange)
  const complete = useEffectEvent((context: CompletionContext) =>
    names ? completeStyles(names, context) : null,
  )
  const create = useEffectEvent(
    (parent: HTMLElement) =>
      new EditorView({
        parent,
        doc: value,
        extensions: [
          basicSetup,
          javascript({ typescript: true, jsx: name.endsWith('.tsx') }),
          javascriptLanguage.data.of({ autocomplete: complete }),
          syntaxHighlighting(classHighlighter),
          EditorView.contentAttributes.of({ 'aria-label': name, tabindex: '0' }),
          EditorView.updateListener.of(({ docChanged, state }) => docChanged && report(state.doc.toString())),
        ],
      }),
  )

  useEffect(() => {
    view.current = create(frame.current as HTMLElement)
    return () => view.current?.destroy()
  }, [])

  // An example or a link replaces the text as an edit, so that it can be undone.
  useLayoutEffect(() => {
    const text = view.current?.state.doc.toString() ?? value
    if (text !== value) view.current?.dispatch({ changes: { from: 0, to: text.length, insert: value } })
  }, [value])

  return <Frame ref={frame} hidden={isHidden} />
}
