import { css } from 'restyle'
import { toPlainStyle } from '../appStyles.js'
import { boxStyle, recipeStyle } from './plainStyles.js'
import { propViews, sxView } from './propViews.jsx'

const component = (rule) => (props) => {
  const [className, Styles] = css(rule(props))
  return (
    <>
      <div className={className}>{props.children}</div>
      <Styles />
    </>
  )
}
const Box = component(boxStyle)

export const views = propViews(
  Box,
  component(recipeStyle),
  sxView(Box),
  component((props) => toPlainStyle(props)),
)
