import { createSystem } from 'propweave'
import { standard } from 'propweave/presets'
import { createComponents, createLayout } from 'propweave/react'
import { extendTheme } from 'propweave/theme'

const system = createSystem({
  presets: [standard],
  theme: extendTheme(standard.theme, { colors: { brand: 'rgb(1, 2, 3)' } }),
})
export const { Box, styled } = createComponents(system)
export const { Stack } = createLayout(system)
export const Button = styled('button', { base: { color: 'brand' }, defaultProps: { type: 'button' } })
