import { dynamic } from 'propweave'
import { Box, Grid, Stack, styled, Text } from '../common/ui'
import type { Color, Colors } from './colors'

/** A sample with its token's name. Give it the name as `data-copy`. */
export const Sample = styled('button', {
  name: 'Sample',
  defaultProps: { type: 'button' },
  base: {
    display: 'grid',
    gap: 1,
    alignContent: 'start',
    minW: 0,
    color: 'fg.muted',
    fontFamily: 'mono',
    fontSize: 'xs',
    textAlign: 'start',
    cursor: 'copy',
    _hover: { color: 'fg' },
  },
})

const isStep = ({ name }: Color) => /\.\d+$/.test(name)

export function Swatches({ colors, minWidth }: { colors: Color[]; minWidth: '2.75rem' | '4.75rem' }) {
  return (
    <Grid gap={2} templateColumns={`repeat(auto-fit, minmax(${minWidth}, 1fr))`}>
      {colors.map(({ name, value }) => (
        <Sample key={name} data-copy={name} aria-label={`Copy ${name}`} title={`${name}: ${value}`}>
          <Box as="span" h={10} border="1px solid {colors.fg/15}" rounded="md" bg={dynamic(value)} />
          {name.split('.').at(-1)}
        </Sample>
      ))}
    </Grid>
  )
}

/** A group's steps, and then its other colours in each mode. */
export function ColorGroup({ colors, group }: { colors: Colors; group: string }) {
  const steps = colors(group, 'light').filter(isStep)
  const hasRoles = steps.length < colors(group, 'light').length
  return (
    <Stack gap={3}>
      {steps.length > 0 && <Swatches colors={steps} minWidth="2.75rem" />}
      {hasRoles && (
        <Grid columns={{ base: 1, md: 2 }} gap={3}>
          {(['light', 'dark'] as const).map((mode) => (
            <Stack
              key={mode}
              role="group"
              aria-label={`${group} in ${mode} mode`}
              data-mode={mode}
              p={3}
              layerStyle="panel"
              bg="bg"
              color="fg"
            >
              <Text size="xs" fontWeight="medium" textTransform="capitalize">
                {mode}
              </Text>
              <Swatches colors={colors(group, mode).filter((color) => !isStep(color))} minWidth="4.75rem" />
            </Stack>
          ))}
        </Grid>
      )}
    </Stack>
  )
}
