import { Children, type ElementType, type ReactNode } from 'react'
import type { Pipeline } from '../css/pipeline.js'
import { type Problem, toProblem } from '../css/read/problem.js'
import { readStyles } from '../css/read/reader.js'
import { createRecipe, type RecipeData } from '../css/read/recipe.js'
import { ELEMENT } from '../css/read/scope.js'
import type { createDynamicBinder } from '../css/write/dynamicValues.js'
import { retrace, type StyleCache, type TrieNode } from '../css/write/styleCache.js'
import type { BoxSetting } from '../props/presets/preset.js'
import { hasEnv } from '../util/env.js'
import type { Fields } from '../util/isPlain.js'
import { createChurnWatcher } from './churnWatcher.js'
import type { CachedStyle, Delivery } from './delivery.js'
import { joinClasses, joinStyles, knownClasses, withAttrs, withDefaults } from './mergeProps.js'
import { createRoleFinder, isRawCss } from './propRoles.js'

type Node = TrieNode<CachedStyle>

// Steps in the cache that are not props.
const INCOMING = /* @__PURE__ */ Symbol()
const BOUND = /* @__PURE__ */ Symbol()

/** The variants of each styled component. A Box that renders one passes them on, even if they are named like styles. */
export const variantsOf = /* @__PURE__ */ new WeakMap<object, string[]>()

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
  const { prefix, vocabulary, writer, extensions } = pipeline
  const { useStyled } = delivery
  const recipe = createRecipe(configs, vocabulary.breakpoints)
  const hasRecipe = configs.length > 0
  const defaults = Object.assign({}, ...configs.map((config) => config.defaultProps))
  const hasDefaults = Object.keys(defaults).length > 0
  const roleOf = createRoleFinder(vocabulary, recipe.names)
  const watch = hasEnv && process.env.NODE_ENV !== 'production' ? createChurnWatcher() : undefined
  const classStart = `${prefix}-`
  const rewriters = extensions.flatMap(({ rewriteProps }) => rewriteProps ?? [])
  const setting: BoxSetting = {
    tag,
    toArray: Children.toArray,
    drop: (...problem) => writer.report([toProblem(...problem)]),
  }

  // The same props mean other things under each recipe and on each tag, so each has a branch of the cache.
  // A plain Box on a `div` is the usual case, and starts at the root.
  const branch = Symbol()
  function start(as: ElementType, unsupported: unknown) {
    const root = cache.root()
    const node =
      hasRecipe || as !== 'div'
        ? cache.step(root, branch, typeof as === 'string' ? as : variantsOf.get(as))
        : root
    return unsupported && node ? cache.step(node, branch, unsupported) : node
  }

  function write(style: Fields, as: ElementType, incoming: string): CachedStyle {
    const { css } = style
    const problems: Problem[] = []
    const chosen = hasRecipe && recipe.choose(style, (problem) => problems.push(problem))
    // Blanked, since the rest of the props are read between these two.
    for (const name of recipe.names) style[name] = null
    if (css) style.css = null
    const reading = readStyles(vocabulary, chosen || css ? [chosen, style, css] : style, ELEMENT)
    reading.problems.push(...problems)
    if (hasEnv && process.env.NODE_ENV !== 'production') watch?.(reading.entries)
    // A component may hand its classes to another Box, which must be able to read them.
    const { className, rules } = writer.writeClasses(
      reading,
      typeof as === 'string' ? 'one class' : 'atomic',
      incoming,
    )
    return { className, rules, problems: reading.problems, placedIn: undefined, elements: undefined }
  }

  /** For props that the cache has not seen, or that hold `dynamic` values. */
  function resolveSlowly(props: Fields, forwarded: Fields, as: ElementType, incoming: string, found?: Node) {
    let style: Fields = {}
    let node = found
    for (const key in props)
      if (!Object.hasOwn(forwarded, key) && roleOf(key) !== 'own') style[key] = props[key]
    if (!node) {
      const { bound, variables } = bindDynamic(style)
      style = bound as Fields
      if (Object.keys(variables).length > 0) forwarded.style = joinStyles(variables, forwarded.style)
      node = cache.step(start(as, false) as Node, BOUND, [style, incoming])
    }
    return node?.result ?? cache.keep(node, write(style, as, incoming))
  }

  function Box(written: Fields): ReactNode {
    let props = hasDefaults ? withDefaults(written, defaults) : written
    for (const rewrite of rewriters) props = rewrite(props, setting)
    const { className: given, unsupported, attrs } = props
    const as = (props.as || tag) as ElementType
    const forwarded: Fields = {}
    let node = start(as, unsupported)
    for (const key in props) {
      const value = props[key]
      if (key === 'children') {
        forwarded.children = value
        continue
      }
      // Only styles make steps, so a step that is there already answers what the prop is.
      const known: Node | undefined = node && retrace(node, key, value)
      if (known) {
        node = known
        continue
      }
      const isInnerVariant = variantsOf.get(as as object)?.includes(key) && !recipe.names.includes(key)
      const role = isInnerVariant ? 'forward' : roleOf(key)
      const isStyle =
        role === 'style' ||
        (typeof role === 'function' && !role(as, value)) ||
        (role === 'forward' && isRawCss(unsupported, key))
      if (isStyle) node &&= cache.step(node, key, value)
      else if (role !== 'own') forwarded[key] = value
    }

    // Foreign classes change no rule, so they stay out of the cache.
    const classes = knownClasses(given)
    const incoming = classes.includes(classStart) ? classes : ''
    if (incoming) node &&= cache.step(node, INCOMING, incoming)
    const style = node?.result ?? resolveSlowly(props, forwarded, as, incoming, node)
    if (style.problems.length > 0) writer.report(style.problems)

    // A tag has no state to call a function with.
    const className = given
      ? joinClasses(style.className, typeof as === 'string' ? classes : given)
      : style.className
    if (className) forwarded.className = className
    return useStyled(as, attrs ? withAttrs(forwarded, attrs as Fields) : forwarded, style)
  }

  variantsOf.set(Box, recipe.names)
  return Box
}
