// This one module serves Server Components and client components.
import { createSystem } from 'propweave'
import { createComponents } from 'propweave/react'

export const system = createSystem()
export const { Box, styled, GlobalStyles } = createComponents(system)
