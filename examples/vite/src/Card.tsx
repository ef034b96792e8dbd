import { slotRecipe } from 'propweave'
import { createParts } from 'propweave/react'
import { system } from './ui'

const card = slotRecipe(system, {
  name: 'Card',
  slots: ['root', 'title', 'description'],
  base: {
    root: { p: { base: 4, sm: 6 }, bg: 'bg.panel', border: 'line', rounded: 'xl', shadow: 'xs' },
    title: { textStyle: 'lg', fontWeight: 'semibold' },
    description: { mt: 1, mb: 5, textStyle: 'sm', color: 'fg.muted' },
  },
  variants: {
    danger: {
      true: { root: { colorPalette: 'red', borderColor: 'red.emphasized' }, title: { color: 'fg.error' } },
    },
  },
})

const { styledRoot, styledPart } = createParts(card)

export const Card = styledRoot('section', 'root')
export const CardTitle = styledPart('h2', 'title')
export const CardDescription = styledPart('p', 'description')
