// A company's design system. It has no annotations, and the test writes its theme.
import { createSystem, slotRecipe } from 'propweave'
import { standard } from 'propweave/presets'
import { createComponents, createLayout } from 'propweave/react'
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

export const standardSystem = createSystem({ presets: [standard] })
export const { Stack } = createLayout(standardSystem)
export const tabs = slotRecipe(standardSystem, {
  slots: ['list'],
  variants: { wide: { true: { list: { w: 'full' } } } },
})
