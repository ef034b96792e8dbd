import { useMode } from 'propweave/react'
import { Button, Row } from './ui'

export function ModeSwitch() {
  const { mode, setMode } = useMode()
  return (
    <Row role="group" aria-label="Colour mode" gap={1}>
      {['light', 'dark', 'system'].map((name) => (
        <Button
          key={name}
          type="button"
          size="sm"
          tone={name === mode ? 'solid' : 'quiet'}
          textTransform="capitalize"
          aria-pressed={name === mode}
          onClick={() => setMode(name)}
        >
          {name}
        </Button>
      ))}
    </Row>
  )
}
