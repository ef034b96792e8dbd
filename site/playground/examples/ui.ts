import { createSystem } from 'propweave'
import { standard } from 'propweave/presets'
import { createComponents, createLayout } from 'propweave/react'
import { theme } from './theme'

export const system = createSystem({ presets: [standard], theme })
export const { Box, styled, GlobalStyles } = createComponents(system)
export const {
  Center,
  Container,
  Flex,
  Grid,
  Heading,
  HStack,
  Spacer,
  Stack,
  Text,
  VStack,
} = createLayout(system)
