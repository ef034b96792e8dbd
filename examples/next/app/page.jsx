import Link from 'next/link'
import { Box, GlobalStyles } from '../ui.js'
import { Counter } from './Counter.jsx'

export default function Home() {
  return (
    <Box as="main" id="shell" p={{ base: 1, md: 8 }}>
      <GlobalStyles styles={{ body: { bg: 'surface', fontFamily: 'body' } }} />
      <Box as={Counter} id="counter" color="primary" p={2} />
      <Box as="nav" display="flex" gap={4} mt={4}>
        <Box as={Link} href="/about" color="accent">
          Server Boxes only
        </Box>
        <Box as={Link} href="/stream" color="accent">
          Streaming
        </Box>
        <Box as={Link} href="/parts" color="accent">
          Radix and Base UI
        </Box>
      </Box>
    </Box>
  )
}
