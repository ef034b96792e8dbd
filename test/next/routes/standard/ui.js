import { createSystem, slotRecipe } from 'propweave'
import { standard } from 'propweave/presets'
import { createComponents, createLayout } from 'propweave/react'

const system = createSystem({ presets: [standard] })
export const { Box } = createComponents(system)
export const { Stack, Grid, Text } = createLayout(system)
export const card = slotRecipe(system, {
  slots: ['root', 'title'],
  variants: { size: { lg: { root: { p: 7 }, title: { textStyle: '2xl' } } } },
})
