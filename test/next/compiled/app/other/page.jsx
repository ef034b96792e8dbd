import { Box } from '../../ui.js'

export default function Other() {
  return <Box id="other" w="123px" />
}
