import JSON5 from 'json5'
import { createSystem } from 'propweave'
import { useMemo, useState } from 'react'
import { Box, Caption, Code, Panel, Section, theme } from './ui'

const START = `{
  p: { base: 4, md: 6 },
  px: 10,
  bg: 'primary',
  color: 'onPrimary',
  rounded: 'lg',
  shadow: '0 8px 24px {colors.primary/40}',
  _hover: { bg: 'accent' },
}`

let messages: string[] = []
// A system of its own, to gather the messages.
const system = createSystem({ theme, prefix: 'try', onInvalid: ({ message }) => messages.push(message) })

/** Parses the text as data. Nothing that is typed is ever run. */
function compile(text: string) {
  messages = []
  try {
    const style = JSON5.parse(text)
    const { className, rules } = system.atomic(style)
    return { className, rules, css: system.toCss(style, '.preview'), messages: [...new Set(messages)] }
  } catch (error) {
    return { className: '', rules: [], css: '', messages: [(error as Error).message] }
  }
}

function Output({ id, title, lines }: { id: string; title: string; lines: string[] }) {
  return (
    <Panel title={title}>
      <Code id={id} role="region" aria-label={title} tabIndex={0} maxH="14rem" overflow="auto" fontSize="xs">
        {lines.join('\n')}
      </Code>
    </Panel>
  )
}

export function Playground() {
  const [text, setText] = useState(START)
  const { className, rules, css, messages } = useMemo(() => compile(text), [text])
  const ruleTexts = rules.map((rule) => rule.css)
  return (
    <Section id="playground" title="Playground" lead="Edit the style, and see what it becomes.">
      <Panel title="Style">
        <Code
          as="textarea"
          aria-label="Style"
          aria-describedby="messages"
          aria-invalid={messages.length > 0}
          rows={10}
          spellCheck={false}
          autoCapitalize="off"
          value={text}
          onChange={(event) => setText(event.target.value)}
          p={3}
          bg="background"
          color="text"
          border="thin"
          rounded="md"
          resize="vertical"
          _invalid={{ borderColor: 'danger' }}
        />
      </Panel>
      <Panel title="Preview">
        <style>{ruleTexts.join('')}</style>
        <Box flex={1} display="grid" placeItems="center" minH={140} contain="paint">
          <div id="preview" className={className}>
            Woven from props
          </div>
        </Box>
        <Caption>Messages</Caption>
        <Code id="messages" role="status" color={messages[0] ? 'danger' : 'success'}>
          {messages.join('\n') || 'Nothing was dropped.'}
        </Code>
      </Panel>
      <Output id="css" title="CSS string" lines={css.split(/(?<=\})(?!\})/)} />
      <Output id="rules" title="Atomic rules" lines={ruleTexts} />
    </Section>
  )
}
