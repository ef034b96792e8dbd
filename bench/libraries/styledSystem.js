import { css } from '@styled-system/css'
import { createShouldForwardProp, props as styleProps } from '@styled-system/should-forward-prop'
import { border, color, compose, layout, space, typography, variant } from 'styled-system'
import { theme as scales } from '../themes.js'
import { recipe } from '../workloads.js'

export const theme = { ...scales, breakpoints: ['48em'] }
export const shouldForwardProp = createShouldForwardProp(styleProps)
export const boxRules = [
  compose(space, color, typography, border, layout),
  (props) => props.sx && css(props.sx)(props.theme),
]
export const recipeRules = [
  recipe.base,
  ...Object.entries(recipe.variants).map(([prop, variants]) => variant({ prop, variants })),
]
