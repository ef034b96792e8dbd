import { dynamic } from 'propweave'
import { type ReactNode, useEffect, useRef, useState } from 'react'
import { Box } from '../common/ui'

/** Gives its children a window of `width` pixels, scaled down if there is less room. With 0, they fill the room. */
export function Stage({ width, children }: { width: number; children: ReactNode }) {
  const stage = useRef<HTMLDivElement>(null)
  const [room, setRoom] = useState(0)

  useEffect(() => {
    const element = stage.current as HTMLElement
    const observer = new ResizeObserver(() => setRoom(element.clientWidth))
    observer.observe(element)
    return () => observer.disconnect()
  }, [])

  const scale = width > room && room > 0 ? room / width : 1
  return (
    <Box ref={stage} pos="relative" flex={1} bg="bg.emphasized" overflow="hidden">
      <Box
        pos="absolute"
        top={0}
        left="50%"
        w={dynamic(width ? `${width}px` : '100%')}
        h={dynamic(`${100 / scale}%`)}
        transform={dynamic(`translateX(-50%) scale(${scale})`)}
        transformOrigin="top"
      >
        {children}
      </Box>
    </Box>
  )
}
