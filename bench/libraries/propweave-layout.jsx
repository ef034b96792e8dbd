import { createSystem } from 'propweave'
import { standard } from 'propweave/presets'
import { createComponents, createLayout } from 'propweave/react'
import { theme } from '../themes.js'
import { recipe } from '../workloads.js'
import { conditionView, propViews } from './propViews.jsx'

const system = createSystem({ presets: [standard], theme: { ...theme, breakpoints: { md: '48em' } } })
const { Text } = createLayout(system)

export const views = propViews(Text, createComponents(system).styled('div', recipe), conditionView(Text))
