import { type Breakpoints, byPlace, isResponsive } from '../props/breakpoints.js'
import { states } from '../props/conditions.js'
import { isDynamic } from '../props/dynamic.js'
import { isBlank, isPlain } from '../util/isPlain.js'
import { descend, MAX_BLOCKS, refuse } from '../util/limits.js'
import { memo } from '../util/memo.js'
import type { LeafResolver } from './createLeafResolver.js'
import { hintFor } from './diagnostics.js'
import { toProblem } from './problem.js'
import { DESCRIPTOR_RULE, nestScope, type Scope } from './scope.js'
import type { Declaration, Problem } from './types.js'

/** What a system's styles may say. */
export interface Vocabulary {
  isProp(key: string): boolean
  resolve: LeafResolver
  /** Each named condition: alternatives, each a chain of selectors and at-rules. */
  conditions: Map<string, string[][]>
  breakpoints: Breakpoints
  /** Replaces the token references in an at-rule. */
  expand(text: string): string
  /** The names of the user's own props. */
  customNames: string[]
}

/** Declarations in cascade order, and what was dropped on the way. */
export interface Reading {
  entries: { scope: Scope; declaration: Declaration }[]
  problems: Problem[]
}

/** Where a style stands. */
interface Place {
  scope: Scope
  /** The objects around it. */
  trail: unknown[]
  unsupported?: unknown
  /** Set when an outer block applies this one's interaction states, along with its own. */
  deferred?: Nested[]
}

type Nested = [key: string, value: unknown, place: Place]

const stateOrder = /* @__PURE__ */ Object.keys(states)
const byState = (a: Nested, b: Nested) => stateOrder.indexOf(a[0]) - stateOrder.indexOf(b[0])
// `_dark: { _hover }` must follow `_hover`, which has the same specificity.
const SHARES_STATES = /^_(dark|ltr|rtl)$/

/** Makes the function that reads styles in the order of the cascade rules. */
export function createReader({ isProp, resolve, conditions, breakpoints, expand, customNames }: Vocabulary) {
  const nest = memo((_, key: string, [parent, named]: [Scope, boolean?]) =>
    nestScope(parent, key[0] === '@' ? expand(key) : key, named),
  )
  const open = (parent: Scope, key: string, named?: boolean) =>
    nest(named ? `}${parent.id}` : parent.id, key, [parent, named])

  return (styles: unknown, root: Scope): Reading => {
    const entries: Reading['entries'] = []
    const problems: Problem[] = []
    let told: Set<string> | undefined
    let blocks = 0

    const drop = (key: string, value: unknown, reason: string) => {
      const problem = toProblem(key, value, reason)
      // The same style can be read more than once, as `_dark` is.
      told ??= new Set()
      if (!told.has(problem.message)) problems.push(problem)
      told.add(problem.message)
    }
    const attempt = (key: string, value: unknown, work: () => void) => {
      try {
        work()
      } catch (error) {
        drop(key, value, (error as Error).message)
      }
    }

    const readLeaf = (key: string, given: unknown, scope: Scope, place: Place, raw?: boolean) => {
      const value = isDynamic(given) ? given.$dynamic : given
      if (isBlank(value)) return
      const { declarations, style, refusal } = resolve(key, value, raw)
      if (refusal) drop(key, value, refusal)
      for (const declaration of declarations) entries.push({ scope, declaration })
      if (style) attempt(key, value, () => read(style, { scope, trail: place.trail }))
    }

    const readProp = (key: string, value: unknown, place: Place) => {
      if (!isResponsive(value)) return readLeaf(key, value, place.scope, place)
      byPlace(breakpoints, value, (reason) => drop(key, value, reason)).forEach((entry, index) => {
        if (isBlank(entry)) return
        const query = breakpoints.queries[index]
        attempt(key, entry, () => readLeaf(key, entry, query ? open(place.scope, query) : place.scope, place))
      })
    }

    const readNested = ([key, value, place]: Nested, deferred?: Nested[]) =>
      attempt(key, value, () => {
        const named = place.scope.selectors[0] || key[0] === '_' ? conditions.get(key) : undefined
        for (const chain of named ?? [[key]]) {
          const scope = chain.reduce((parent, step) => open(parent, step, !!named), place.scope)
          if (!DESCRIPTOR_RULE.test(key))
            read(value, { scope, trail: place.trail, unsupported: place.unsupported, deferred })
          else {
            for (const rule of [value].flat()) {
              // A scope object of its own keeps each rule apart from the next.
              const own = { ...scope }
              if (rule && !isPlain(rule)) refuse('not an object')
              for (const [name, entry] of Object.entries(rule || {})) readLeaf(name, entry, own, place, true)
            }
          }
        }
      })

    const readStates = (deferred: Nested[]) => {
      for (const nested of deferred.sort(byState)) readNested(nested)
    }

    function read(style: unknown, outer: Place) {
      if (!style) return
      if (++blocks > MAX_BLOCKS) return drop('style', undefined, 'over the limit of 10,000 blocks')
      const { scope, unsupported, deferred: shared } = outer
      const place: Place = { scope, trail: descend(outer.trail, style), unsupported, deferred: shared }
      if (Array.isArray(style)) {
        for (const item of style) if (item) attempt('style', item, () => read(item, place))
        return
      }
      if (!isPlain(style)) refuse('not a style object')
      place.unsupported = style.unsupported ?? unsupported

      if (style._recipe) {
        const deferred: Nested[] = []
        attempt('_recipe', undefined, () => read(style._recipe, { ...place, deferred }))
        readStates(deferred)
      }

      const deferred = shared ?? []
      const blocksInOrder: Nested[] = []
      for (const key of Object.keys(style)) {
        const value = style[key]
        if (isBlank(value) || key === 'unsupported' || key === '_recipe') continue
        if (!scope.selectors[0]) blocksInOrder.push([key, value, place])
        else if (isProp(key) || key.startsWith('--')) readProp(key, value, place)
        else if (conditions.has(key) || /[^\w-]/.test(key)) {
          ;(stateOrder.includes(key) ? deferred : blocksInOrder).push([key, value, place])
        } else if (place.unsupported === true || [place.unsupported].flat().includes(key)) {
          readProp(key, value, place)
        } else {
          const hint =
            process.env.NODE_ENV === 'production'
              ? ''
              : hintFor(key, value, [...customNames, ...conditions.keys()])
          drop(key, value, `unknown property${hint}`)
        }
      }
      for (const nested of blocksInOrder)
        readNested(nested, SHARES_STATES.test(nested[0]) ? deferred : undefined)
      if (!shared && deferred[0]) readStates(deferred)
    }

    attempt('style', styles, () => read(styles, { scope: root, trail: [] }))
    return { entries, problems }
  }
}
