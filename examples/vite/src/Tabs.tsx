import * as Radix from '@radix-ui/react-tabs'
import { slotRecipe } from 'propweave'
import { createParts } from 'propweave/react'
import { system } from './ui'

const tabs = slotRecipe(system, {
  name: 'Tabs',
  slots: ['root', 'list', 'tab', 'panel'],
  base: {
    root: { display: 'grid', gap: 6 },
    list: { display: 'flex', borderBottom: 'line' },
    tab: {
      px: { base: 2, sm: 4 },
      py: 3,
      mb: '-1px',
      bg: 'transparent',
      color: 'fg.muted',
      border: 'none',
      borderBottom: '2px solid transparent',
      textStyle: 'sm',
      fontWeight: 'medium',
      cursor: 'pointer',
      roundedTop: 'md',
      focusVisibleRing: 'inside',
      _selected: { color: 'colorPalette.fg', borderColor: 'colorPalette.solid' },
    },
    panel: { rounded: 'xl', focusVisibleRing: 'outside' },
  },
})

const { styledRoot, styledPart } = createParts(tabs)

export const Tabs = styledRoot(Radix.Root, 'root')
export const TabList = styledPart(Radix.List, 'list')
export const Tab = styledPart(Radix.Trigger, 'tab')
export const TabPanel = styledPart(Radix.Content, 'panel')
