// From a Box's props to its classes, through the cache.
import type { ElementType } from 'react'
import type { Pipeline } from '../../css/pipeline.js'
import { type Problem, toProblem } from '../../css/read/problem.js'
import { readStyles } from '../../css/read/reader.js'
import { createRecipe, type RecipeData } from '../../css/read/recipe.js'
import { ELEMENT } from '../../css/read/scope.js'
import { createDynamicBinder } from '../../css/write/dynamicValues.js'
import { createStyleCache, retrace, type TrieNode } from '../../css/write/styleCache.js'
import { isDynamic, mayBeDynamic } from '../../props/dynamic.js'
import type { BoxSetting } from '../../props/presets/preset.js'
import { hasEnv } from '../../util/env.js'
import { type Fields, isBlank } from '../../util/isPlain.js'
import type { CachedStyle } from '../delivery/delivery.js'
import { createChurnWatcher } from './churnWatcher.js'
import { joinStyles, knownClasses } from './mergeProps.js'
import { createRoleFinder, isStyle } from './propRoles.js'
import { variantsOf } from './registry.js'

type Node = TrieNode<CachedStyle>

// Steps in the cache that are not props.
const INCOMING = /* @__PURE__ */ Symbol()
const BOUND = /* @__PURE__ */ Symbol()

/** The reader does not know which prop a style came from. */
const asProblemOfCss = (problem: Problem, css: string) =>
  problem.key === 'style' && problem.value === css ? toProblem('css', css, problem.reason) : problem

/** Makes what all the Boxes of one system share. It is given React's `toArray`, since the compiler must not load React. */
export const createBinding = (pipeline: Pipeline, toArray: BoxSetting['toArray']) => ({
  toArray,
  pipeline,
  cache: createStyleCache<CachedStyle>(),
  bindDynamic: createDynamicBinder(pipeline.prefix, pipeline.vocabulary, pipeline.definitions),
})

/** What all the Boxes of one system share. */
export type Binding = ReturnType<typeof createBinding>

/** Makes the function that gives a Box its style, over the recipe that `configs` describe. */
export function createStyleFinder({ pipeline, cache, bindDynamic }: Binding, configs: RecipeData[]) {
  const { prefix, vocabulary, writer } = pipeline
  const recipe = createRecipe(configs, vocabulary.breakpoints)
  const hasRecipe = configs.length > 0
  const roleOf = createRoleFinder(vocabulary, recipe.names)
  const classStart = `${prefix}-`
  let watch: ReturnType<typeof createChurnWatcher> | undefined
  if (hasEnv && process.env.NODE_ENV !== 'production') watch = createChurnWatcher()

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

  /** Walks the cache by the style props, and copies those for the element to `forwarded`. It ends at no node if one cannot be cached. */
  function sortProps(props: Fields, as: ElementType, forwarded: Fields) {
    const { unsupported } = props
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
      const isInnerVariant =
        typeof as !== 'string' && variantsOf.get(as)?.includes(key) && !recipe.names.includes(key)
      const role = isInnerVariant ? 'forward' : roleOf(key)
      if (isStyle(role, key, value, as, unsupported)) node &&= cache.step(node, key, value)
      else if (role !== 'own') forwarded[key] = value
    }
    return node
  }

  /** The props for the element, if the others make a class and nothing else. No style is read. */
  function findForwarded(props: Fields, tag: string) {
    const forwarded: Fields = {}
    let hasStyle = hasRecipe
    for (const key in props) {
      const value = props[key]
      const role = key === 'children' ? 'forward' : roleOf(key)
      if (role === 'own') continue
      if (!isStyle(role, key, value, tag, props.unsupported)) forwarded[key] = value
      else if (typeof value === 'object' && mayBeDynamic(value)) return
      else hasStyle ||= !isBlank(value)
    }
    return hasStyle ? forwarded : undefined
  }

  function write(style: Fields, as: ElementType, incoming: string): CachedStyle {
    const { css } = style
    const problems: Problem[] = []
    const chosen = hasRecipe && recipe.choose(style, (problem) => problems.push(problem))
    // Blanked, since the rest of the props are read between these two.
    for (const name of recipe.names) style[name] = null
    if (css) style.css = null
    const reading = readStyles(vocabulary, chosen || css ? [chosen, style, css] : style, ELEMENT)
    if (typeof css === 'string')
      reading.problems = reading.problems.map((problem) => asProblemOfCss(problem, css))
    reading.problems.push(...problems)
    watch?.(reading.entries)
    // A component may hand its classes to another Box, which must be able to read them.
    const form = typeof as === 'string' ? 'one class' : 'atomic'
    const { className, rules } = writer.writeClasses(reading, form, incoming)
    return { className, rules, problems: reading.problems, placedIn: undefined, elements: undefined }
  }

  /** For props that the cache has not seen, or that hold `dynamic` values. */
  function resolveSlowly(props: Fields, forwarded: Fields, as: ElementType, incoming: string, found?: Node) {
    let style: Fields = {}
    let node = found
    for (const key in props)
      if (!Object.hasOwn(forwarded, key) && roleOf(key) !== 'own') style[key] = props[key]
    if (!node) {
      // A variant's option is no value for a variable, even if the variant is named like a style.
      for (const name of recipe.variants) {
        const choice = style[name]
        if (isDynamic(choice)) style[name] = choice.$dynamic ?? null
      }
      const { bound, variables } = bindDynamic(style)
      style = bound as Fields
      if (Object.keys(variables).length > 0) forwarded.style = joinStyles(variables, forwarded.style)
      node = cache.step(start(as, false) as Node, BOUND, [style, incoming])
    }
    return node?.result ?? cache.keep(node, write(style, as, incoming))
  }

  /** The style of a Box that renders `as`. The props that are for the element are added to `forwarded`. */
  function findStyle(props: Fields, as: ElementType, forwarded: Fields) {
    let node = sortProps(props, as, forwarded)
    // Foreign classes change no rule, so they stay out of the cache.
    const classes = knownClasses(props.className)
    const incoming = classes.includes(classStart) ? classes : ''
    if (incoming) node &&= cache.step(node, INCOMING, incoming)
    return node?.result ?? resolveSlowly(props, forwarded, as, incoming, node)
  }

  return { findStyle, findForwarded, variants: recipe.names }
}
