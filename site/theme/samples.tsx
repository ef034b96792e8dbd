// A sample of each token in the standard theme's scales, colours apart.
import { standard } from 'propweave/presets'
import type { ReactNode } from 'react'
import { Box, Grid } from '../common/ui'
import { Sample } from './Swatches'

const { theme } = standard
const WORDS = 'Weave a prop'
/** The theme has every half step to 96, which is too many to show. */
const SPACE_STEPS = [
  '0.5',
  '1',
  '1.5',
  '2',
  '3',
  '4',
  '5',
  '6',
  '8',
  '10',
  '12',
  '16',
  '20',
  '24',
  '32',
] as const

interface ScaleProps {
  /** Each token's name, and its value in words. */
  tokens: [name: string, value: unknown][]
  children(name: string): ReactNode
}

const Rows = ({ tokens, children }: ScaleProps) => (
  <Grid gap={1}>
    {tokens.map(([name, value]) => (
      <Sample
        key={name}
        data-copy={name}
        gridTemplateColumns="5rem 4.5rem minmax(0, 1fr)"
        alignItems="center"
        minH={6}
      >
        <Box as="span" color="fg">
          {name}
        </Box>{' '}
        <span>{String(value)}</span>
        <Box as="span" aria-hidden color="fg" fontFamily="body" fontSize="md" truncate>
          {children(name)}
        </Box>
      </Sample>
    ))}
  </Grid>
)

const Tiles = ({ tokens, children }: ScaleProps) => (
  <Grid gap={6} templateColumns="repeat(auto-fill, minmax(5rem, 1fr))">
    {tokens.map(([name, value]) => (
      <Sample key={name} data-copy={name} title={`${name}: ${value}`} gap={2}>
        {children(name)}
        {name}
      </Sample>
    ))}
  </Grid>
)

export const Space = () => (
  <Rows tokens={SPACE_STEPS.map((step) => [step, theme.space[step]])}>
    {(step) => <Box as="span" display="block" w={step} h={4} bg="colorPalette.solid" />}
  </Rows>
)

export const FontSizes = () => (
  <Rows tokens={Object.entries(theme.fontSizes)}>
    {(name) => (
      <Box as="span" textStyle={name}>
        {WORDS}
      </Box>
    )}
  </Rows>
)

export const FontWeights = () => (
  <Rows tokens={Object.entries(theme.fontWeights)}>
    {(name) => (
      <Box as="span" fontWeight={name}>
        {WORDS}
      </Box>
    )}
  </Rows>
)

export const Radii = () => (
  <Tiles tokens={Object.entries(theme.radii)}>
    {(name) => <Box as="span" h={16} rounded={name} layerStyle="outline.solid" bg="colorPalette.subtle" />}
  </Tiles>
)

export const Shadows = () => (
  <Tiles tokens={Object.entries(theme.shadows)}>
    {(name) => <Box as="span" h={16} border="line" rounded="lg" bg="bg.panel" shadow={name} />}
  </Tiles>
)
