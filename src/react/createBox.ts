import type { ElementType, ReactNode } from 'react'
import type { Pipeline } from '../css/pipeline.js'
import type { Problem } from '../css/read/problem.js'
import { createRecipe, type RecipeData } from '../css/read/recipe.js'
import { ELEMENT } from '../css/read/scope.js'
import type { Form } from '../css/write/classes.js'
import type { createDynamicBinder } from '../css/write/dynamicValues.js'
import type { StyleCache, TrieNode } from '../css/write/styleCache.js'
import type { Fields } from '../util/isPlain.js'
import { createChurnWatcher } from './churnWatcher.js'
import type { CachedStyle, Delivery } from './delivery.js'
import { joinClasses, joinStyles, knownClasses, withAttrs } from './mergeProps.js'
import { createRoleFinder, isRawCss } from './propRoles.js'

type Node = TrieNode<CachedStyle>

/** What all the Boxes of one system share. */
export interface Binding {
  pipeline: Pipeline
  delivery: Delivery
  cache: StyleCache<CachedStyle>
  bindDynamic: ReturnType<typeof createDynamicBinder>
}

/** Makes a component that renders `tag` with style props, over the recipe that `configs` describe. */
export function createBox(
  { pipeline, delivery, cache, bindDynamic }: Binding,
  tag: ElementType,
  configs: RecipeData[],
) {
  const { prefix, vocabulary, writer } = pipeline
  const { useStyled } = delivery
  const recipe = createRecipe(configs, vocabulary.breakpoints)
  const hasRecipe = configs.length > 0
  const roleOf = createRoleFinder(vocabulary, recipe.names)
  const watch = process.env.NODE_ENV === 'production' ? undefined : createChurnWatcher()
  const classStart = `${prefix}-`

  // The same props mean other classes under each recipe and in each form, so each has a branch of the cache.
  const branches = { atomic: Symbol(), 'one class': Symbol() }
  function start(form: Form) {
    const root = cache.root()
    return hasRecipe || form === 'atomic' ? (cache.step(root, '', branches[form]) as Node) : root
  }

  function write(style: Fields, form: Form, incoming: string): CachedStyle {
    const { css } = style
    const problems: Problem[] = []
    const chosen = hasRecipe && recipe.choose(style, (problem) => problems.push(problem))
    // Blanked, since the rest of the props are read between these two.
    for (const name of recipe.names) style[name] = null
    if (css) style.css = null
    const reading = writer.read(chosen || css ? [chosen, style, css] : style, ELEMENT)
    reading.problems.push(...problems)
    if (watch) for (const { declaration } of reading.entries) watch(declaration)
    const { className, rules } = writer.writeClasses(reading, form, incoming)
    return { className, rules, problems: reading.problems, placedIn: undefined, elements: undefined }
  }

  /** For props that the cache has not seen, or that hold `dynamic` values. */
  function resolveSlowly(props: Fields, forwarded: Fields, form: Form, incoming: string, found?: Node) {
    let style: Fields = {}
    let node = found
    for (const key in props)
      if (!Object.hasOwn(forwarded, key) && roleOf(key) !== 'own') style[key] = props[key]
    if (!node) {
      const { bound, variables } = bindDynamic(style)
      style = bound as Fields
      if (Object.keys(variables).length > 0) forwarded.style = joinStyles(variables, forwarded.style)
      node = cache.step(start(form), '', [style, incoming])
    }
    return node?.result ?? cache.keep(node, write(style, form, incoming))
  }

  return function Box(props: Fields): ReactNode {
    const as = (props.as || tag) as ElementType
    // A component may hand its classes to another Box, which must be able to read them.
    const form = typeof as === 'string' ? 'one class' : 'atomic'
    const forwarded: Fields = {}
    let node: Node | undefined = start(form)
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
    const given = props.className
    const known = knownClasses(given)
    const incoming = known.includes(classStart) ? known : ''
    if (incoming) node &&= cache.step(node, 'className', incoming)
    const style = node?.result ?? resolveSlowly(props, forwarded, form, incoming, node)
    if (style.problems.length > 0) writer.report(style.problems)

    // A tag has no state to call a function with.
    const className = given
      ? joinClasses(style.className, form === 'atomic' ? given : known)
      : style.className
    if (className) forwarded.className = className
    return useStyled(as, props.attrs ? withAttrs(forwarded, props.attrs as Fields) : forwarded, style)
  }
}
