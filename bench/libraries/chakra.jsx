import { Box, ChakraProvider, chakra, createSystem, defaultConfig } from '@chakra-ui/react'
import { theme, toChakraTokens } from '../themes.js'
import { recipe } from '../workloads.js'
import { conditionView, propViews } from './propViews.jsx'

const system = createSystem(defaultConfig, {
  theme: { tokens: toChakraTokens(theme), breakpoints: { md: '48em' } },
})

export const views = propViews(Box, chakra('div', recipe), conditionView(Box))
export const wrap = (tree) => <ChakraProvider value={system}>{tree}</ChakraProvider>
