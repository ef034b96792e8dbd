// The system, and the components that the compiler turns into plain tags.
import { createSystem } from 'propweave'
import { standard } from 'propweave/presets'
import { createComponents, createLayout } from 'propweave/react'
import { extendTheme } from 'propweave/theme'

const theme = extendTheme(standard.theme, {
  defaultPalette: 'teal',
  borders: { line: '1px solid {colors.border}' },
})

export const system = createSystem({ presets: [standard], theme })
export const { Box, styled, GlobalStyles } = createComponents(system)
export const { Container, Flex, Grid, Heading, Stack, Text } = createLayout(system)

export const Button = styled('button', {
  name: 'Button',
  defaultProps: { type: 'button' },
  base: {
    px: 4,
    py: 2,
    border: '1px solid transparent',
    rounded: 'lg',
    textStyle: 'sm',
    fontWeight: 'medium',
    cursor: 'pointer',
    transition: 'colors',
    focusVisibleRing: 'outside',
  },
  variants: {
    look: {
      solid: { layerStyle: 'fill.solid', _hover: { bg: 'colorPalette.fg' } },
      outline: { layerStyle: 'outline.subtle', bg: 'transparent', _hover: { bg: 'colorPalette.subtle' } },
    },
  },
  defaultVariants: { look: 'solid' },
})

export const Input = styled('input', {
  name: 'Input',
  base: {
    w: 'full',
    px: 3,
    py: 2,
    bg: 'bg',
    color: 'fg',
    border: '1px solid {colors.gray.500}',
    rounded: 'lg',
    focusVisibleRing: 'inside',
    _userInvalid: { borderColor: 'border.error', focusRingColor: 'border.error' },
  },
})
