import { dynamic } from 'propweave'
import { useState } from 'react'
import { Box, Stack } from './ui'

// With dynamic(), every width shares one rule. Take it out, and watch the CSS grow.
export default function App() {
  const [share, setShare] = useState(40)
  return (
    <Stack maxW="sm" gap={4}>
      <Stack as="label">
        Uploaded: {share}%
        <input
          type="range"
          value={share}
          onChange={(e) => setShare(+e.target.value)}
        />
      </Stack>
      <Box bg="bg.emphasized" rounded="full" overflow="hidden">
        <Box
          w={dynamic(`${share}%`)}
          h={3}
          bg={share < 100 ? 'accent' : 'green.solid'}
        />
      </Box>
    </Stack>
  )
}
