// Panda's JSX style props. Its CSS is made in advance, by ../panda.js; the class names are worked out in each render.
import staticCss from '../.tmp/panda/css.json'
import { Box, styled } from '../.tmp/panda/styled-system/jsx/index.mjs'
import { recipe } from '../workloads.js'
import { conditionView, propViews } from './propViews.jsx'

export const views = propViews(Box, styled('div', recipe), conditionView(Box))
export { staticCss }
