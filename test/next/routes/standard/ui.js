import { createSystem, slotRecipe } from 'propweave'
import { standard } from 'propweave/presets'
import { createComponents, createLayout } from 'propweave/react'

const system = createSystem({ presets: [standard] })
export const { Box, styled } = createComponents(system)
export const { Stack, Grid, Text, SimpleGrid, GridItem, Wrap, Span, Separator, AspectRatio, VisuallyHidden } =
  createLayout(system)
export const Chip = styled('b', system.recipe({ variants: { wide: { true: { px: 6 } } } }))
export const card = slotRecipe(system, {
  slots: ['root', 'title'],
  variants: { size: { lg: { root: { p: 7 }, title: { textStyle: '2xl' } } } },
})
