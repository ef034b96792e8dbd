import { standard } from 'propweave/presets'
import { withPalettes } from 'propweave/theme'
import { useState } from 'react'
import { CopyButton } from '../common/CopyButton'
import { Box, HStack, Pre, Stack, Text } from '../common/ui'
import { colorsOf } from './colors'
import { ColorGroup } from './Swatches'

const FIRST_COLOR = '#d6368a'

const hueOf = (color: string) => ({ color, colors: colorsOf(withPalettes(standard.theme, { brand: color })) })

/** A field for a colour, and what `withPalettes` makes of it. While the text is no colour, the last hue stays. */
export function Brand() {
  const [typed, setTyped] = useState(FIRST_COLOR)
  const [hue, setHue] = useState(() => hueOf(FIRST_COLOR))
  const [problem, setProblem] = useState('')

  function change(text: string) {
    setTyped(text)
    try {
      setHue(hueOf(text.trim()))
      setProblem('')
    } catch (error) {
      setProblem((error as Error).message.replace('propweave: the', 'The'))
    }
  }

  return (
    <Stack gap={3}>
      <HStack as="label" wrap gap={3} fontWeight="medium">
        Your colour
        <Box
          as="input"
          value={typed}
          onChange={({ target }) => change(target.value)}
          aria-invalid={Boolean(problem)}
          aria-describedby="brand-problem"
          autoComplete="off"
          spellCheck={false}
          w={56}
          px={3}
          py={2}
          border="1px solid {colors.fg.subtle}"
          rounded="lg"
          fontFamily="mono"
          fontWeight="normal"
        />
      </HStack>
      <Text id="brand-problem" role="status" minH="1lh" size="sm" color="fg.error" overflowWrap="anywhere">
        {problem}
      </Text>
      <ColorGroup colors={hue.colors} group="brand" />
      <Box pos="relative">
        <Pre pe={16} border="line" rounded="xl">
          {`const theme = withPalettes(standard.theme, { brand: ${JSON.stringify(hue.color)} })`}
        </Pre>
        <CopyButton />
      </Box>
    </Stack>
  )
}
