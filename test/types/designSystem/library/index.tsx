// A company's design system. It has no annotations, and the test writes its theme.
import { createSystem } from 'propweave'
import { createComponents } from 'propweave/react'
import type { ComponentProps } from 'react'
import { theme } from './theme.js'

export const system = createSystem({
  theme,
  props: [
    [['tint', 'color']],
    [['truncate'], { true: { overflow: 'hidden' }, 2: { lineClamp: 2 } }],
    [['insetX'], null, null, { properties: ['left', 'right'] }],
  ],
  conditions: { _open: '&[data-state=open]' },
})
export const { Box, styled, GlobalStyles } = createComponents(system)

export const card = system.recipe({ variants: { raised: { true: { shadow: 'md' } } } })

export const Button = styled('button', {
  name: 'Button',
  defaultProps: { type: 'button' },
  base: { px: 4, bg: 'primary' },
  variants: { size: { small: { py: 1 }, large: { py: 3 } } },
})

export function useButton({ size, ...rest }: ComponentProps<typeof Button>) {
  return rest
}

export const StrictBox = createComponents(createSystem({ theme, strict: true })).Box
