import { createSystem } from 'propweave'
import { createComponents } from 'propweave/react'
import { theme } from '../themes.js'
import { recipe } from '../workloads.js'
import { conditionView, propViews } from './propViews.jsx'

export const system = createSystem({ theme: { ...theme, breakpoints: { md: '48em' } } })
export const { Box, styled } = createComponents(system)

export const views = propViews(Box, styled('div', recipe), conditionView(Box))
