import { Grid, Heading, Stack, Text } from './ui'

const HUES = ['red', 'orange', 'green', 'teal', 'blue', 'purple']

// Choose another width above the preview, to see the columns change.
export default function App() {
  return (
    <Grid columns={{ base: 1, sm: 2, lg: 3 }} gap={4}>
      {HUES.map((hue) => (
        <Stack
          key={hue}
          colorPalette={hue}
          layerStyle="fill.subtle"
          p={4}
          rounded="card"
        >
          <Heading size="lg" textTransform="capitalize">
            {hue}
          </Heading>
          <Text size="sm">One style, in any palette and mode.</Text>
        </Stack>
      ))}
    </Grid>
  )
}
