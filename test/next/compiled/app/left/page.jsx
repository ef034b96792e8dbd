import { Box } from '../../ui.js'

export default function Left() {
  return <Box w={Math.PI} />
}
