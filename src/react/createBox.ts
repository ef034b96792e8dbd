import type { ElementType, ReactNode } from 'react'
import { jsx } from 'react/jsx-runtime'
import type { Pipeline } from '../css/pipeline.js'
import type { Problem } from '../css/read/problem.js'
import { createRecipe, type RecipeData } from '../css/read/recipe.js'
import { ELEMENT } from '../css/read/scope.js'
import { bindDynamic } from '../css/write/dynamicValues.js'
import type { Classes } from '../css/write/rule.js'
import type { TrieNode } from '../css/write/styleCache.js'
import type { Fields } from '../util/isPlain.js'
import { createChurnWatcher } from './churnWatcher.js'
import type { Delivery } from './hoist.js'
import { createRoleFinder, isRawCss } from './propRoles.js'

/** Makes a component that renders `tag` with style props, over the recipe that `configs` describe. */
export function createBox(
  pipeline: Pipeline,
  { useRules }: Delivery,
  tag: ElementType,
  configs: RecipeData[],
) {
  const { prefix, vocabulary, writer } = pipeline
  const { cache } = writer
  const recipe = createRecipe(configs, vocabulary.breakpoints)
  const hasRecipe = configs.length > 0
  const roleOf = createRoleFinder(vocabulary, recipe.names)
  const watch = process.env.NODE_ENV === 'production' ? undefined : createChurnWatcher()
  const classStart = `${prefix}-`

  // The same props mean another style under each recipe, so each starts from a branch of its own.
  const branch = Symbol()
  const start = () => (hasRecipe ? (cache.step(cache.root(), '', branch) as TrieNode) : cache.root())

  const write = (style: Fields, incoming: string) => {
    const { css } = style
    const problems: Problem[] = []
    const chosen = hasRecipe && recipe.choose(style, (problem) => problems.push(problem))
    // Blanked, since the rest of the props are read between these two.
    for (const name of recipe.names) style[name] = null
    if (css) style.css = null
    const reading = writer.read(chosen || css ? [chosen, style, css] : style, ELEMENT)
    reading.problems.push(...problems)
    if (watch) for (const { declaration } of reading.entries) watch(declaration)
    return writer.writeAtomic(reading, incoming)
  }

  /** For props that the cache has not seen, or that hold `dynamic` values. */
  const resolveSlowly = (props: Fields, forwarded: Fields, incoming: string, found?: TrieNode): Classes => {
    let style: Fields = {}
    let node = found
    for (const key in props)
      if (!Object.hasOwn(forwarded, key) && roleOf(key) !== 'own') style[key] = props[key]
    if (!node) {
      const { bound, variables } = bindDynamic(pipeline, style)
      style = bound as Fields
      if (Object.keys(variables).length > 0)
        forwarded.style = { ...variables, ...(forwarded.style as Fields) }
      node = cache.step(start(), '', [style, incoming])
    }
    return node?.result ?? cache.keep(node, write(style, incoming))
  }

  return function Box(props: Fields): ReactNode {
    const as = (props.as || tag) as ElementType
    const forwarded: Fields = {}
    let node: TrieNode | undefined = start()
    for (const key in props) {
      const value = props[key]
      if (key === 'children') {
        forwarded.children = value
        continue
      }
      const role = roleOf(key)
      const isStyle =
        role === 'style' ||
        (typeof role === 'function' && !role(as, value)) ||
        (role === 'forward' && isRawCss(props.unsupported, key))
      if (isStyle) node &&= cache.step(node, key, value)
      else if (role !== 'own') forwarded[key] = value
    }

    // Foreign classes change no rule, so they stay out of the cache.
    const given = props.className ? `${props.className}` : ''
    const incoming = given.includes(classStart) ? given : ''
    if (incoming) node &&= cache.step(node, 'className', incoming)
    const classes = node?.result ?? resolveSlowly(props, forwarded, incoming, node)
    if (classes.problems.length > 0) writer.report(classes.problems)

    const className = given === incoming ? classes.className : `${classes.className} ${given}`.trim()
    if (className) forwarded.className = className
    return useRules(
      jsx(as, props.attrs ? withAttrs(forwarded, props.attrs as Fields) : forwarded),
      classes.rules,
    )
  }
}

/** `attrs` win over other props, but add to the classes and the inline style. */
function withAttrs(forwarded: Fields, attrs: Fields) {
  const merged = { ...forwarded, ...attrs }
  if (forwarded.className) merged.className = `${forwarded.className} ${attrs.className ?? ''}`.trim()
  if (forwarded.style) merged.style = { ...(forwarded.style as Fields), ...(attrs.style as Fields) }
  return merged
}
