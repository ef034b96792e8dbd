import * as RadioGroup from '@radix-ui/react-radio-group'
import { useMode } from 'propweave/react'
import { Card, CardDescription, CardTitle } from './Card'
import { Box, Grid, Stack, styled } from './ui'

const Option = styled(RadioGroup.Item, {
  base: {
    display: 'grid',
    gap: 2,
    p: 2,
    bg: 'transparent',
    color: 'fg',
    border: '2px solid {colors.border}',
    rounded: 'xl',
    textStyle: 'sm',
    cursor: 'pointer',
    focusVisibleRing: 'outside',
    _checked: { borderColor: 'colorPalette.solid', fontWeight: 'semibold' },
  },
})

/** A sketch of a page. `data-mode` gives it that mode's colours, whatever the page around it has. */
const Sketch = ({ mode }: { mode: string }) => (
  <Stack as="span" data-mode={mode} p={3} bg="bg.muted" rounded="md">
    <Box as="span" w="1/2" h={2} bg="colorPalette.solid" rounded="full" />
    <Box as="span" h={2} bg="border.emphasized" rounded="full" />
    <Box as="span" w="3/4" h={2} bg="border.emphasized" rounded="full" />
  </Stack>
)

const MODES = { light: 'Light', dark: 'Dark', system: 'System' }

export function Appearance() {
  const { mode, setMode } = useMode()
  return (
    <Card>
      <CardTitle>Appearance</CardTitle>
      <CardDescription>Choose a look, or follow your system.</CardDescription>
      <RadioGroup.Root aria-label="Appearance" value={mode} onValueChange={setMode}>
        <Grid columns={3} gap={{ base: 2, sm: 4 }}>
          {Object.entries(MODES).map(([name, label]) => (
            <Option key={name} value={name}>
              <Sketch mode={name} />
              {label}
            </Option>
          ))}
        </Grid>
      </RadioGroup.Root>
    </Card>
  )
}
