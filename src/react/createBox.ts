import type { ElementType, ReactNode } from 'react'
import { jsx } from 'react/jsx-runtime'
import { bindDynamic } from '../css/bindDynamic.js'
import type { Compiler } from '../css/createCompiler.js'
import { createRecipe, type RecipeData } from '../css/createRecipe.js'
import type { TrieNode } from '../css/createStyleCache.js'
import { createChurnWatcher } from '../css/diagnostics.js'
import { ELEMENT } from '../css/scope.js'
import type { Compiled, Problem } from '../css/types.js'
import type { Fields } from '../util/isPlain.js'
import { type AttributeTest, attributeTest } from './attributes.js'
import type { Delivery } from './hoist.js'

// What Box does with a prop.
const FORWARD = 1
const STYLE = 2
const OWN = 3
type Kind = typeof FORWARD | typeof STYLE | typeof OWN | AttributeTest

const MAX_KNOWN_KEYS = 2000
const NEVER_CSS = /^(id|ref|style|dangerouslySetInnerHTML|on[A-Z].*)$/
const VENDOR_PREFIXED = /^(-[a-z]+-|(Webkit|Moz|ms|O)[A-Z])/

const isLetThrough = (key: string, unsupported: unknown) =>
  unsupported === true
    ? VENDOR_PREFIXED.test(key)
    : [unsupported].flat().includes(key) && !NEVER_CSS.test(key)

let recipes = 0

/** Makes a component that renders `tag` with style props, over the recipe that `configs` describe. */
export function createBox(
  compiler: Compiler,
  { useRules }: Delivery,
  tag: ElementType,
  configs: RecipeData[],
) {
  const { cache, prefix } = compiler
  const recipe = createRecipe(configs, compiler.breakpoints)
  const recipeId = configs[0] ? ++recipes : 0
  const watch = process.env.NODE_ENV === 'production' ? undefined : createChurnWatcher()
  const classStart = `${prefix}-`
  const kinds = new Map<string, Kind>()

  const classify = (key: string) => {
    let kind: Kind = FORWARD
    if (recipe.names.includes(key) || /^(css$|unsupported$|_recipe$|--)/.test(key)) kind = STYLE
    else if (/^(as|attrs|className)$/.test(key)) kind = OWN
    else if (compiler.isProp(key) || compiler.conditions.has(key)) {
      kind = attributeTest(key) ?? STYLE
    }
    if (kinds.size > MAX_KNOWN_KEYS) kinds.clear()
    kinds.set(key, kind)
    return kind
  }

  const start = () => (recipeId ? (cache.step(cache.root(), '', recipeId) as TrieNode) : cache.root())

  const compile = (style: Fields, incoming: string) => {
    const { css } = style
    const problems: Problem[] = []
    const chosen = recipeId && recipe.choose(style, (problem) => problems.push(problem))
    for (const name of recipe.names) style[name] = null
    if (css) style.css = null
    const reading = compiler.read(chosen || css ? [chosen, style, css] : style, ELEMENT)
    reading.problems.push(...problems)
    if (watch) for (const { declaration } of reading.entries) watch(declaration)
    return compiler.atomize(reading, incoming)
  }

  /** For props that the cache has not seen, or that hold `dynamic` values. */
  const resolveSlowly = (props: Fields, forwarded: Fields, incoming: string, found?: TrieNode): Compiled => {
    let style: Fields = {}
    let node = found
    for (const key in props)
      if (!Object.hasOwn(forwarded, key) && (kinds.get(key) ?? classify(key)) !== OWN) style[key] = props[key]
    if (!node) {
      const variables: Record<string, string> = {}
      style = bindDynamic(compiler, style, variables) as Fields
      if (Object.keys(variables)[0]) forwarded.style = { ...variables, ...(forwarded.style as Fields) }
      node = cache.step(start(), '', [style, incoming])
    }
    return node?.result ?? cache.keep(node, compile(style, incoming))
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
      const kind = kinds.get(key) ?? classify(key)
      const isStyle =
        kind === STYLE ||
        (typeof kind === 'function' && !kind(as, value)) ||
        (kind === FORWARD && props.unsupported && isLetThrough(key, props.unsupported))
      if (isStyle) node &&= cache.step(node, key, value)
      else if (kind !== OWN) forwarded[key] = value
    }

    // Foreign classes change no rule, so they stay out of the cache.
    const given = props.className ? `${props.className}` : ''
    const incoming = given.includes(classStart) ? given : ''
    if (incoming) node &&= cache.step(node, 'className', incoming)
    const compiled = node?.result ?? resolveSlowly(props, forwarded, incoming, node)
    if (compiled.problems.length) compiler.report(compiled.problems)

    const className = given === incoming ? compiled.className : `${compiled.className} ${given}`.trim()
    if (className) forwarded.className = className
    return useRules(jsx(as, props.attrs ? withAttrs(forwarded, props.attrs as Fields) : forwarded), compiled)
  }
}

/** `attrs` win over other props, but add to the classes and the inline style. */
function withAttrs(forwarded: Fields, attrs: Fields) {
  const merged = { ...forwarded, ...attrs }
  if (forwarded.className) merged.className = `${forwarded.className} ${attrs.className ?? ''}`.trim()
  if (forwarded.style) merged.style = { ...(forwarded.style as Fields), ...(attrs.style as Fields) }
  return merged
}
