import { Box } from './ui'

// Four of these values are mistakes. Mend one, and its warning goes.
export default function App() {
  return (
    <Box
      p={5}
      bg="papr"
      border="1px solid accent"
      display="flexx"
      transitionDuration={200}
    >
      A browser would ignore all four, and say nothing.
    </Box>
  )
}
