import { useMode } from 'propweave/react'
import { Select } from './ui'

export function ModeSelect() {
  const { mode, setMode } = useMode()
  return (
    <Select aria-label="Site colours" value={mode} onChange={(event) => setMode(event.target.value)}>
      <option value="system">Auto</option>
      <option value="light">Light</option>
      <option value="dark">Dark</option>
    </Select>
  )
}
