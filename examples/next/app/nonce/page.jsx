import { headers } from 'next/headers'
import { Counter } from '../Counter.jsx'
import { Box } from './ClientBox.js'
import { NonceStyles } from './NonceStyles.jsx'

export default async function Nonce() {
  return (
    <NonceStyles nonce={(await headers()).get('x-nonce')}>
      <Box id="guarded" p={4}>
        <Counter id="counter" color="primary" />
      </Box>
    </NonceStyles>
  )
}
