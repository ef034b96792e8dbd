import { connection } from 'next/server'
import { Suspense } from 'react'
import { Box } from '../../ui.js'

async function Late() {
  await new Promise((resolve) => setTimeout(resolve, 1500))
  return (
    <Box id="late" p={1} color="danger">
      This arrived later.
    </Box>
  )
}

export default async function Stream() {
  await connection()
  return (
    <Box as="main" id="streamed" p={{ base: 1, md: 8 }}>
      <Suspense
        fallback={
          <Box id="fallback" color="danger">
            Waiting
          </Box>
        }
      >
        <Late />
      </Suspense>
    </Box>
  )
}
