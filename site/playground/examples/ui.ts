import { createSystem } from 'propweave'
import { standard } from 'propweave/presets'
import { createComponents, createLayout } from 'propweave/react'
import { theme } from './theme'

export const system = createSystem({ presets: [standard], theme })
export const { Box, styled, GlobalStyles } = createComponents(system)
export const {
  AspectRatio,
  Center,
  Container,
  Flex,
  Grid,
  GridItem,
  Heading,
  HStack,
  Separator,
  SimpleGrid,
  Spacer,
  Span,
  Stack,
  Text,
  VisuallyHidden,
  VStack,
  Wrap,
} = createLayout(system)
