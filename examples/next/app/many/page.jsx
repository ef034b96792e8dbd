// 500 server Boxes in 60 combinations. Beside /many-plain, it shows what styles add to a payload.
import { Box } from '../../ui.js'

const colors = ['text', 'muted', 'primary', 'accent', 'danger']

export default function Many() {
  return Array.from({ length: 500 }, (_, index) => (
    <Box
      key={String(index)}
      p={index % 4}
      mt={index % 3}
      color={colors[index % 5]}
      bg="surface"
      rounded="md"
      fontSize="sm"
    >
      {index}
    </Box>
  ))
}
