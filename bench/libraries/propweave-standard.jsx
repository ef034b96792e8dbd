// The set-up of the getting-started pages, with the workloads' tokens added to the standard theme.
import { createSystem } from 'propweave'
import { standard } from 'propweave/presets'
import { createComponents, createLayout } from 'propweave/react'
import { extendTheme } from 'propweave/theme'
import { theme } from '../themes.js'
import { recipe } from '../workloads.js'
import { conditionView, propViews } from './propViews.jsx'

const system = createSystem({ presets: [standard], theme: extendTheme(standard.theme, theme) })
export const { Box, styled } = createComponents(system)
export const layout = createLayout(system)

export const views = propViews(Box, styled('div', recipe), conditionView(Box))
