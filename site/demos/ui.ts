// The file that a reader has beside the components that they copy.
import { createSystem } from 'propweave'
import { standard } from 'propweave/presets'
import { createComponents, createLayout } from 'propweave/react'

const system = createSystem({ presets: [standard] })
export const { styled } = createComponents(system)
export const { Heading, HStack, Stack, Text } = createLayout(system)
