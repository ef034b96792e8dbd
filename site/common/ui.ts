import { createSystem } from 'propweave'
import { standard } from 'propweave/presets'
import { createComponents, createLayout } from 'propweave/react'
import { extendTheme } from 'propweave/theme'

const theme = extendTheme(standard.theme, {
  defaultPalette: 'indigo',
  sizes: { header: '3.5rem' },
  borders: { line: '1px solid {colors.border}' },
  layerStyles: { panel: { border: 'line', rounded: 'xl', overflow: 'hidden' } },
})

export const system = createSystem({ presets: [standard], theme })
export const { Box, styled } = createComponents(system)
export const { Container, Flex, Grid, Heading, HStack, Stack, Text } = createLayout(system)

export const Link = styled('a', {
  name: 'Link',
  base: {
    color: 'colorPalette.fg',
    textDecoration: 'underline',
    textUnderlineOffset: '0.2em',
    _hover: { color: 'fg' },
  },
  variants: {
    quiet: {
      true: { color: 'fg.muted', textDecoration: 'none', _current: { color: 'colorPalette.fg' } },
    },
  },
})

export const Button = styled('button', {
  name: 'Button',
  base: {
    display: 'inline-block',
    border: 'line',
    rounded: 'lg',
    fontWeight: 'medium',
    textDecoration: 'none',
    cursor: 'pointer',
    transition: 'colors',
  },
  variants: {
    size: { sm: { px: 3, py: 1.5, textStyle: 'sm' }, lg: { px: 5, py: 2.5 } },
    solid: {
      true: { layerStyle: 'fill.solid', borderColor: 'transparent', _hover: { bg: 'colorPalette.fg' } },
      false: { bg: 'bg', color: 'fg', _hover: { bg: 'bg.muted' } },
    },
  },
  defaultVariants: { size: 'sm' },
})

export const Select = styled('select', {
  name: 'Select',
  base: { px: 2, py: 1.5, bg: 'bg', color: 'fg', border: 'line', rounded: 'lg', textStyle: 'sm' },
})

/** Code, in a box that a keyboard can scroll. */
export const Pre = styled('pre', {
  name: 'Pre',
  defaultProps: { tabIndex: 0 },
  base: {
    p: 4,
    overflow: 'auto',
    bg: 'bg.subtle',
    fontFamily: 'mono',
    fontSize: 13,
    lineHeight: 'tall',
    outlineOffset: '-2px',
  },
})
