import { Flex, Stack, styled } from './ui'

const Button = styled('button', {
  name: 'Button',
  base: {
    border: 'none',
    rounded: 'lg',
    cursor: 'pointer',
    focusVisibleRing: 'outside',
  },
  variants: {
    look: {
      solid: { layerStyle: 'fill.solid', _hover: { bg: 'colorPalette.fg' } },
      soft: { layerStyle: 'fill.subtle', _hover: { bg: 'colorPalette.muted' } },
    },
    size: { sm: { px: 3, py: 1.5 }, lg: { px: 5, py: 2.5, textStyle: 'lg' } },
  },
  defaultVariants: { look: 'solid', size: 'sm' },
})

export default function App() {
  return (
    <Stack gap={4}>
      {['indigo', 'teal', 'pink'].map((hue) => (
        <Flex key={hue} colorPalette={hue} align="center" wrap="wrap" gap={3}>
          <Button>Solid</Button>
          <Button look="soft">Soft</Button>
          <Button size={{ base: 'sm', md: 'lg' }}>Grows at md</Button>
        </Flex>
      ))}
    </Stack>
  )
}
