'use client'
import { cloneElement, useId, useState } from 'react'
import { Button } from '@/ui.js'

export function Counter() {
  const [count, setCount] = useState(0)
  return (
    <Button id="counter" name={useId()} m={count > 0 ? 4 : 1} onClick={() => setCount(count + 1)}>
      {count}
    </Button>
  )
}

export const Clones = ({ children }) =>
  cloneElement(children, { className: `${children.props.className} cloned` })
