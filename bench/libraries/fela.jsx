import { createRenderer } from 'fela'
import { rehydrate, renderToMarkup } from 'fela-dom'
import { RendererProvider, useFela } from 'react-fela'
import { toPlainStyle } from '../appStyles.js'
import { boxStyle, recipeStyle } from './plainStyles.js'
import { propViews, sxView } from './propViews.jsx'

const component = (rule) => (props) => {
  const Tag = props.as ?? 'div'
  return <Tag className={useFela().css(rule(props))}>{props.children}</Tag>
}
const Box = component(boxStyle)
const browserRenderer = globalThis.document && createRenderer()
if (browserRenderer) rehydrate(browserRenderer)

export const views = propViews(
  Box,
  component(recipeStyle),
  sxView(Box),
  component((props) => toPlainStyle(props)),
)
export const wrap = (tree) =>
  browserRenderer ? <RendererProvider renderer={browserRenderer}>{tree}</RendererProvider> : tree

export function serve(tree, render) {
  const renderer = createRenderer()
  const html = render(<RendererProvider renderer={renderer}>{tree}</RendererProvider>)
  return renderToMarkup(renderer) + html
}
