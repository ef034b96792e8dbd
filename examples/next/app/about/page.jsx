import { Box, styled } from '../../ui.js'

const Note = styled('p', { variants: { tone: { good: { color: 'success' } } } })

export default function About() {
  return (
    <Box as="main" id="about" p={1}>
      <Note tone="good">This page ships no styling code.</Note>
      <Box h={1} my={4} bg="line" />
      <Box id="night" data-mode="dark" color="primary" bg="background" p={4}>
        Modes need none either.
      </Box>
    </Box>
  )
}
