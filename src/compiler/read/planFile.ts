// Finds a file's elements of our components, and decides which of them are compiled.
import type { JSXElement, Node } from 'oxc-parser'
import { MAX_DEPTH } from '../../util/limits.js'
import type { Host } from '../host.js'
import type { ModuleGraph } from '../load/moduleGraph.js'
import { type RealComponent, realComponentOf } from '../load/realComponent.js'
import { withEnv } from '../load/withEnv.js'
import { constantValueOf, isTag, type Source, toChain } from '../syntax/source.js'
import type { TopLevel } from '../syntax/topLevel.js'
import { checkRules } from '../write/bundlerCss.js'
import { doubt, orDoubt } from './doubt.js'
import { type Found, keepIdentities } from './identities.js'
import { receiverOf } from './placement.js'
import { nameOf, planElement } from './planElement.js'
import { createValueReader } from './staticValues.js'

/** A pragma hands each element to another library first, which may take `css` or `sx` for itself. */
const OTHER_JSX = /@jsx(ImportSource\s+(?!react\b)|\s)/

/** An element's name as a path from the file's top level. A name that is declared further in has none. */
function topLevelPathOf(name: Node, source: Source, depth = 0): string[] | undefined {
  const [start, fields = []] = toChain(name) ?? []
  const variable = start && source.variableOf(start)
  if (!variable || depth > MAX_DEPTH) return
  if (variable.scope.type === 'module') return [variable.name, ...fields]
  const value = constantValueOf(variable)
  return value && topLevelPathOf(value, source, depth + 1)?.concat(fields)
}

/** Runs `work` as in development, and gives what it would have printed to `onWarning`. */
function withWarnings<Result>(onWarning: (text: string) => void, work: () => Result) {
  const { warn } = console
  console.warn = onWarning
  try {
    return withEnv('development', work)
  } finally {
    console.warn = warn
  }
}

/** Plans each of a file's elements of our components. */
export async function planFile(
  file: string,
  source: Source,
  top: TopLevel,
  graph: ModuleGraph,
  host: Host,
): Promise<Found[]> {
  const byPath = new Map<string, RealComponent | undefined>()
  const components = new Map<JSXElement, RealComponent>()
  const fromReact = new Set<JSXElement>()
  for (const element of source.elements) {
    const path = !isTag(element) && topLevelPathOf(element.openingElement.name, source)
    if (!path) continue
    if (top.locals.get(path[0] as string)?.from === 'react') fromReact.add(element)
    else if (!byPath.has(`${path}`))
      byPath.set(`${path}`, realComponentOf(await graph.follow(file, top, { path })))
    const component = byPath.get(`${path}`)
    if (component) components.set(element, component)
  }
  if (components.size === 0) return []

  /** Whether whoever gets an element might clone it. */
  function isHanded(element: JSXElement) {
    const receiver = receiverOf(element)
    if (typeof receiver === 'string') return receiver === 'unknown'
    const component = components.get(receiver)
    if (!component) return !isTag(receiver) && !fromReact.has(receiver)
    const { attributes } = receiver.openingElement
    const attribute = (name: string) =>
      attributes.find((one) => one.type === 'JSXAttribute' && nameOf(one) === name)
    if (attribute('asChild') || component.defaults.asChild)
      doubt('is the child of an "asChild", which joins their styles at run time')
    const as = attribute('as')
    const rendersTag =
      as?.type === 'JSXAttribute'
        ? as.value?.type === 'Literal'
        : typeof (component.defaults.as ?? component.tag) === 'string'
    return !rendersTag || attributes.some(({ type }) => type === 'JSXSpreadAttribute')
  }

  const read = createValueReader(source)
  const hasOtherJsx = OTHER_JSX.test(source.code)
  const found = new Map<JSXElement, Found>()
  let warnings: string[] = []
  withWarnings(
    (text) => warnings.push(text),
    () => {
      for (const [element, component] of components) {
        warnings = []
        const outcome = orDoubt(() => {
          if (hasOtherJsx) doubt('is in a file with a JSX pragma')
          const plan = planElement(element, component, read, isHanded(element))
          warnings.push(...plan.problems.map(({ message }) => message))
          checkRules(plan, host)
          return plan
        })
        const { start, end } = element.openingElement.name
        found.set(element, {
          element,
          name: source.code.slice(start, end),
          component,
          outcome,
          warnings: [...new Set(warnings)],
        })
      }
    },
  )
  keepIdentities(found, source)
  return [...found.values()]
}
