'use client'

import { useState } from 'react'
import { Box } from '../ui.js'

export function Counter(props) {
  const [count, setCount] = useState(0)
  return (
    <Box
      as="button"
      type="button"
      color="line"
      pt={8}
      ml={`${count}px`}
      onClick={() => setCount(count + 1)}
      {...props}
    >
      Clicked {count} times
    </Box>
  )
}
