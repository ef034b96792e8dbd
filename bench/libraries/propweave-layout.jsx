import { createSystem } from 'propweave'
import { standard } from 'propweave/presets'
import { createComponents, createLayout } from 'propweave/react'
import { theme } from '../themes.js'
import { recipe } from '../workloads.js'
import { conditionView, propViews } from './propViews.jsx'

const system = createSystem({ presets: [standard], theme: { ...theme, breakpoints: { md: '48em' } } })
const { Flex } = createLayout(system)

export const views = propViews(Flex, createComponents(system).styled('div', recipe), conditionView(Flex))
