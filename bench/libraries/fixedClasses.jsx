import { appStyles, toPlainStyle } from '../appStyles.js'
import { combinations } from '../workloads.js'
import { boxStyle, recipeStyle } from './plainStyles.js'

const PlainBox = ({ className, children }) => <div className={className}>{children}</div>

const propsOf = ({ p, m, color, bg, fontSize, radius }) => ({
  p,
  m,
  color,
  bg,
  fontSize,
  borderRadius: radius,
})
const styles = {
  basic: (item) => boxStyle(propsOf(item)),
  app: (item) => toPlainStyle(item.props),
  rich: (item) =>
    boxStyle({
      ...propsOf(item),
      p: [item.p, item.wideP],
      sx: { display: 'flex', '&:hover': { color: item.hover }, '& > b': { opacity: 0.5 } },
    }),
  recipe: (item) => recipeStyle({ tone: item.color, density: item.p, bold: item.isBold }),
}

/**
 * A library with no runtime: every class name and rule is made before the clock starts, by `compile(style, name)`.
 * It cannot know the `unique` widths, so it leaves them out.
 */
export function withFixedClasses(compile, Box = PlainBox) {
  const views = {}
  const staticCss = {}
  let basicClasses
  for (const [view, toStyle] of Object.entries(styles)) {
    const compiled = (view === 'app' ? appStyles : combinations).map((item) =>
      compile(toStyle(item), `${view}-${item.index}`),
    )
    const classNames = compiled.map(({ className }) => className)
    if (view === 'basic') basicClasses = classNames
    staticCss[view] = [...new Set(compiled.flatMap(({ rules }) => rules))].join('')
    views[view] = (item, key) => (
      <Box key={key} className={classNames[item.index]}>
        x
      </Box>
    )
  }
  const Outer = (props) => <Box {...props} />
  const component = (item, key) => (
    <Outer key={key} className={basicClasses[item.index]}>
      x
    </Outer>
  )
  return {
    views: { ...views, unique: views.basic, component },
    staticCss: { ...staticCss, unique: staticCss.basic, component: staticCss.basic },
  }
}
