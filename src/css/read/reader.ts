import { byPlace, isResponsive } from '../../props/breakpoints.js'
import { states } from '../../props/conditions.js'
import { isDynamic } from '../../props/dynamic.js'
import { letsThrough } from '../../transformer/letsThrough.js'
import { hasEnv } from '../../util/env.js'
import { type Fields, isBlank, isPlain } from '../../util/isPlain.js'
import { descend, MAX_BLOCKS, refuse } from '../../util/limits.js'
import { selectsElements } from './elementKeys.js'
import { hintFor, hintForObject, hintForStyle } from './hints.js'
import type { Declaration } from './leaves.js'
import { type Problem, toProblem } from './problem.js'
import { RECIPE_NAME } from './recipe.js'
import { DESCRIPTOR_RULE, isTopLevel, KEYFRAMES_RULE, type Scope } from './scope.js'
import { TEXT, type TextPart } from './textParts.js'
import type { Vocabulary } from './vocabulary.js'

/** A declaration, and where it applies. */
export interface Entry {
  scope: Scope
  declaration: Declaration
}

/** Declarations in cascade order, and what was dropped on the way. */
export interface Reading {
  entries: Entry[]
  problems: Problem[]
  /** The steps of each `@keyframes` rule that stands inside a style. */
  keyframes: Entry[][]
  /** The name of the last recipe that has one. */
  name?: string
  /** How many objects and lists have been read. */
  blocks: number
  /** The messages of `problems`. The same style can be read more than once, as `_dark` is. */
  told?: Set<string>
  /** Each prop and plain value, if the vocabulary watches styles. */
  leaves: [key: string, value: unknown][] | undefined
}

/** Where a style stands. */
interface Place {
  vocabulary: Vocabulary
  reading: Reading
  scope: Scope
  /** The objects around it. */
  trail: unknown[]
  unsupported: unknown
  /** Set when an outer block applies this one's interaction states, along with its own. */
  deferred: Nested[] | undefined
}

/** A block under a condition, a selector or an at-rule, which waits until the plain props have been read. */
interface Nested {
  key: string
  value: unknown
  place: Place
}

const stateOrder = /* @__PURE__ */ Object.keys(states)
const byState = (a: Nested, b: Nested) => stateOrder.indexOf(a.key) - stateOrder.indexOf(b.key)
/** A key with any other character is a selector or an at-rule. */
const BARE_WORD = /^[\w-]*$/
/** Inside a value, a selector must be one beyond doubt. */
const RAW_CONDITION = /^[@:]|&/

function drop(key: string, value: unknown, { reading }: Place, reason: string) {
  const problem = toProblem(key, value, reason)
  reading.told ??= new Set()
  if (!reading.told.has(problem.message)) reading.problems.push(problem)
  reading.told.add(problem.message)
}

function dropUnknown(key: string, value: unknown, place: Place) {
  let hint = ''
  if (hasEnv && process.env.NODE_ENV !== 'production') hint = hintFor(key, value, place.vocabulary)
  drop(key, value, place, `unknown property${hint}`)
}

function refuseAsStyle(given: unknown): never {
  let hint = ''
  if (hasEnv && process.env.NODE_ENV !== 'production') hint = hintForStyle(given)
  return refuse(`not a style object${hint}`)
}

function attempt(key: string, value: unknown, place: Place, work: () => void) {
  try {
    work()
  } catch (error) {
    drop(key, value, place, (error as Error).message)
  }
}

function readLeaf(key: string, given: unknown, place: Place, scope: Scope, mode?: 'raw' | 'text') {
  const value = isDynamic(given) ? given.$dynamic : given
  if (isBlank(value)) return
  place.reading.leaves?.push([key, value])
  const { declarations, style, refusal } = place.vocabulary.resolve(key, value, mode)
  if (refusal) drop(key, value, place, refusal)
  for (const declaration of declarations) place.reading.entries.push({ scope, declaration })
  // What a parser returns is a style of its own, which takes no settings from the one around it.
  if (style) readBlock(key, value, style, { ...place, scope, unsupported: undefined, deferred: undefined })
}

/** The place inside an object or a list. Past the limit on their number there is none. */
function enter(outer: Place, value: unknown): Place | undefined {
  if (++outer.reading.blocks <= MAX_BLOCKS) return { ...outer, trail: descend(outer.trail, value) }
  drop('style', undefined, outer, 'over the limit of 10,000 blocks')
}

/** Reads a value for each breakpoint. One under a condition is a block of its own, which goes to `wait`. */
function readProp(key: string, value: unknown, place: Place, wait: (nested: Nested) => void) {
  const { scope, vocabulary } = place
  if (!isResponsive(value)) return readLeaf(key, value, place, scope)
  byPlace(vocabulary.breakpoints, value, (reason, name, entry) => {
    if (vocabulary.conditions.has(name) || RAW_CONDITION.test(name)) {
      return wait({ key: name, value: { [key]: entry }, place })
    }
    let hint = ''
    if (hasEnv && process.env.NODE_ENV !== 'production') hint = hintForObject(key, value, name, vocabulary)
    drop(key, value, place, reason + hint)
  }).forEach((entry, index) => {
    if (isBlank(entry)) return
    const query = vocabulary.breakpoints.queries[index]
    attempt(key, entry, place, () => {
      const within = query ? vocabulary.open(scope, query) : scope
      if (!isPlain(entry) || isDynamic(entry)) return readLeaf(key, entry, place, within)
      const inner = enter({ ...place, scope: within }, entry)
      if (inner) readProp(key, entry, inner, wait)
    })
  })
}

/** Reads one rule such as `@font-face`, or a list of them. */
function readDescriptorRules(rules: unknown, place: Place, scope: Scope) {
  for (const rule of [rules].flat()) {
    if (rule && !isPlain(rule)) refuse('not an object')
    // A scope object of its own keeps each rule apart from the next.
    const own = { ...scope }
    for (const [name, entry] of Object.entries(rule || {})) readLeaf(name, entry, place, own, 'raw')
  }
}

/** Takes the steps that were read since `start` out of the style's declarations, if `key` opened keyframes of its own. */
function setKeyframesAside(key: string, { reading, scope }: Place, start: number) {
  if (KEYFRAMES_RULE.test(key) && !isTopLevel(scope)) reading.keyframes.push(reading.entries.splice(start))
}

/** Reads the parts of CSS text, in their written order. No key there is an alias, and no value is a token. */
function readText(parts: TextPart[], outer: Place, scope: Scope) {
  const place = enter({ ...outer, scope, deferred: undefined }, parts)
  if (!place) return
  for (const part of parts) {
    if (Array.isArray(part)) {
      readBlock('style', part, part, place)
      continue
    }
    for (const [key, value] of Object.entries(part)) {
      attempt(key, typeof value === 'string' ? value : undefined, place, () => {
        if (typeof value === 'string')
          return isTopLevel(scope)
            ? refuse('it needs a selector')
            : readLeaf(key, value, place, scope, 'text')
        if (!Array.isArray(value)) refuse(value.reason)
        const start = place.reading.entries.length
        const inner = place.vocabulary.open(scope, key, 'text')
        readText(value, place, DESCRIPTOR_RULE.test(key) ? { ...inner } : inner)
        setKeyframesAside(key, place, start)
      })
    }
  }
}

function readNested({ key, value, place }: Nested, deferred?: Nested[]) {
  const { conditions, open } = place.vocabulary
  // At the top of a style sheet, a bare word is an element's name, even if a condition shares it.
  const named = !isTopLevel(place.scope) || key.startsWith('_') ? conditions.get(key) : undefined
  const start = place.reading.entries.length
  attempt(key, value, place, () => {
    for (const chain of named ?? [[key]]) {
      const scope = chain.reduce((parent, step) => open(parent, step, named ? 'named' : 'key'), place.scope)
      if (DESCRIPTOR_RULE.test(key)) readDescriptorRules(value, place, scope)
      else read(value, { ...place, scope, deferred })
    }
    setKeyframesAside(key, place, start)
  })
}

function readStates(deferred: Nested[]) {
  for (const nested of deferred.sort(byState)) readNested(nested)
}

/** Reads a style. If it is refused as a whole, the problem is `key` with `value`. */
function readBlock(key: string, value: unknown, style: unknown, place: Place) {
  attempt(key, value, place, () => read(style, place))
}

function readFields(style: Fields, place: Place) {
  const { reading, scope, vocabulary } = place
  const deferred = place.deferred ?? []
  const blocksInOrder: Nested[] = []
  const wait = (nested: Nested) => (stateOrder.includes(nested.key) ? deferred : blocksInOrder).push(nested)
  for (const key of Object.keys(style)) {
    const value = style[key]
    if (isBlank(value) || key === 'unsupported' || key === '_recipe') continue
    if (key === RECIPE_NAME) reading.name = String(value)
    else if (key === TEXT) readText(value as TextPart[], place, scope)
    else if (isTopLevel(scope) || selectsElements(key, value, vocabulary))
      blocksInOrder.push({ key, value, place })
    else if (vocabulary.isProp(key) || key.startsWith('--')) readProp(key, value, place, wait)
    else if (vocabulary.conditions.has(key) || !BARE_WORD.test(key)) wait({ key, value, place })
    else if (letsThrough(place.unsupported, key)) readProp(key, value, place, wait)
    else dropUnknown(key, value, place)
  }
  for (const nested of blocksInOrder)
    readNested(nested, vocabulary.sharesStates.includes(nested.key) ? deferred : undefined)
  if (!place.deferred && deferred.length > 0) readStates(deferred)
}

function read(written: unknown, outer: Place) {
  const place = written ? enter(outer, written) : undefined
  if (!place) return
  const style = isTopLevel(place.scope) ? written : place.vocabulary.rewriteStyle(written)
  if (Array.isArray(style)) {
    for (const item of style) readBlock('style', item, item, place)
    return
  }
  if (!isPlain(style)) refuseAsStyle(style)
  place.unsupported = style.unsupported ?? outer.unsupported
  if (style._recipe) {
    const deferred: Nested[] = []
    readBlock('_recipe', undefined, style._recipe, { ...place, deferred })
    readStates(deferred)
  }
  readFields(style, place)
}

/** Reads styles in the order of the cascade rules, starting in `scope`. */
export function readStyles(vocabulary: Vocabulary, styles: unknown, scope: Scope): Reading {
  const reading: Reading = {
    entries: [],
    problems: [],
    keyframes: [],
    blocks: 0,
    leaves: vocabulary.watchStyle && [],
  }
  readBlock('style', styles, styles, {
    vocabulary,
    reading,
    scope,
    trail: [],
    unsupported: undefined,
    deferred: undefined,
  })
  if (reading.leaves) vocabulary.watchStyle?.(reading.leaves)
  return reading
}
