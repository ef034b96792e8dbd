// Works out what one element renders, for each combination of its choices.
import type { JSXAttribute, JSXAttributeItem, JSXElement, Node } from 'oxc-parser'
import type { Problem } from '../../css/read/problem.js'
import { warnOfStrayProps } from '../../react/box/strayProps.js'
import type { Slot } from '../../react/compiled/dynamicValues.js'
import { STEPS } from '../../react/compiled/yielding.js'
import { type Fields, isBlank, isPlain } from '../../util/isPlain.js'
import type { ForeignBase } from '../project/definitions.js'
import { type Rendered, Unknown } from '../project/realComponent.js'
import { unwrapped } from '../syntax/source.js'
import { rulesOf } from '../write/yieldingRules.js'
import { attributeOf, expressionIn, hasSpread, nameOf, valuesOf } from './attributes.js'
import { amongOptions, type Choices, combined, OTHER_OPTION, only } from './choices.js'
import { Doubt, doubt, orDoubt } from './doubt.js'
import { markFor, planSlot } from './dynamicSlots.js'
import { type RenderTarget, readAsChild, readTarget, type Subject } from './renderTarget.js'
import { childrenOf } from './rivals.js'

/**
 * A prop of what an element becomes: an attribute that stays as written, the argument of a `dynamic`, or a value that
 * the component adds.
 */
export type PlannedProp = { name: string; written: Node } | { name: string; value: unknown }

/** What an element becomes. */
export interface Plan {
  /** What it renders, unless an `as` among its props says so. */
  tag?: string
  base?: ForeignBase
  /** The id of the other component of ours that it renders through. */
  through?: string
  key: JSXAttribute | undefined
  props: PlannedProp[]
  /** The attributes that choose between styles, in written order. */
  choosing: { attribute: JSXAttributeItem; choices: Choices }[]
  /** The classes for each combination of those. For `GlobalStyles`, they are the CSS. */
  classNames: string[]
  isGlobal?: boolean
  slots: Slot[]
  hasAsChild: boolean
  /** Whether a bare tag cannot do what it must. */
  needsWrapper: boolean
  rules: string[]
  problems: Problem[]
}

/** One attribute or spread, as the props that it can give. */
interface Part {
  item: JSXAttributeItem
  choices: Choices
  /** The props that stay in the code. */
  kept: PlannedProp[]
}

/** A Box does more with these than to pass them on, and so does the wrapper. */
const OWN_PROPS = ['as', 'asChild', 'attrs', 'className']
const NOT_IN_A_SPREAD = [...OWN_PROPS, 'key', 'children', '__proto__']
/** A token of another scale, which the compiled element would not have. */
const OTHER_TOKEN = /(?<!\$)\{\w+\.|token\(|var\(--(chakra|colors|spacing|theme-ui)/

const isData = (value: unknown): boolean =>
  Array.isArray(value) || isPlain(value)
    ? !('$$typeof' in value) && Object.values(value).every(isData)
    : value === null || typeof value === 'string' || typeof value === 'boolean' || Number.isFinite(value)

const asProp = (name: string, choices: Choices) => combined([choices], ([value]) => ({ [name]: value }))

/** An element's attributes and spreads, but for its key. */
function itemsOf({ openingElement: { attributes } }: JSXElement) {
  const names = new Set<string>()
  let followsSpread = false
  return attributes.filter((item) => {
    followsSpread ||= item.type === 'JSXSpreadAttribute'
    if (item.type !== 'JSXAttribute') return true
    const name = nameOf(item)
    if (names.has(name) || name === '__proto__' || name.startsWith('$'))
      doubt(`has "${name}" twice, or cannot have it`, 'Remove it.')
    names.add(name)
    // A key runs after the other props, unless it follows a spread.
    if (name === 'key' && followsSpread) doubt('has a "key" after a spread', 'Write the key first.')
    return name !== 'key'
  })
}

/** Reads each attribute, and lists the arguments of `dynamic` in `dynamics`. */
function readParts(subject: Subject, target: RenderTarget, dynamics: Node[]): Part[] {
  const { element, component, reader, file, isHanded } = subject
  const as = target.as('one class')

  function readSpread(item: JSXAttributeItem) {
    const choices = valuesOf(item, reader)
    const isFit = (value: unknown) =>
      !value || (isPlain(value) && !NOT_IN_A_SPREAD.some((name) => Object.hasOwn(value, name)))
    return choices.values.every(isFit)
      ? choices
      : doubt(`has a spread with one of ${NOT_IN_A_SPREAD.slice(0, -1).join(', ')}`, 'Write that prop out.')
  }

  function readStyle(item: JSXAttribute, name: string): Part {
    const found: Node[] = []
    const choices = valuesOf(item, reader, (argument) => ({
      $dynamic: markFor(dynamics.length + found.push(argument) - 1),
    }))
    const options = component.variants.get(name) ?? target.inner?.real.variants.get(name)
    const [argument] = found
    if (!argument) return { item, choices: asProp(name, choices), kept: [] }
    if (options && unwrapped(expressionIn(item) as Node) === argument.parent)
      return {
        item,
        choices: asProp(name, amongOptions(argument, [...new Set([...options, 'true', 'false'])])),
        kept: [],
      }
    if (choices.values.length > 1)
      doubt(`has a "${name}" with both a choice and dynamic()`, 'Give each a prop of its own.')
    if (found.some((node) => OTHER_TOKEN.test(file.source.textOf(node))))
      doubt(
        'has a token inside a longer dynamic() value',
        'Make only the token dynamic, in a prop of its own.',
      )
    return {
      item,
      choices: asProp(name, choices),
      kept: found.map((written) => ({ name: `$${dynamics.push(written) - 1}`, written })),
    }
  }

  return itemsOf(element).map((item): Part => {
    if (item.type === 'JSXSpreadAttribute') return { item, choices: readSpread(item), kept: [] }
    const name = nameOf(item)
    const passedOn = (props: Fields): Part => ({
      item,
      choices: only(props),
      kept: [{ name, written: item }],
    })
    if (name === 'as') return target.tag || target.base ? { item, choices: only({}), kept: [] } : passedOn({})
    if (name === 'attrs' || (name === 'asChild' && target.tag)) return passedOn({})
    if (name === 'className') {
      const known =
        isHanded || !target.tag || attributeOf(element, 'asChild')
          ? undefined
          : orDoubt(() => valuesOf(item, reader))
      return known && !(known instanceof Doubt)
        ? { item, choices: asProp(name, known), kept: [] }
        : passedOn({})
    }
    if (!component.forwards(name, as)) return readStyle(item, name)
    return passedOn({ [name]: new Unknown() })
  })
}

/** The props that every combination gets from its component or from a spread. It is a doubt if they differ, or are no data. */
function addedProps(results: Rendered[], inputs: Fields[], parts: Part[], hasSlots: boolean): PlannedProp[] {
  const keptNames = new Set(parts.flatMap(({ kept }) => kept.map(({ name }) => name)))
  for (const [name, value] of Object.entries(inputs[0] ?? {})) {
    const isLost = keptNames.has(name) && !results.every(({ props }) => props[name] instanceof Unknown)
    if (isLost && !(name === 'style' && hasSlots && value instanceof Unknown))
      doubt(`does not simply pass on "${name}"`, 'Give it in one place only.')
  }
  const names = [...new Set(results.flatMap(({ props }) => Object.keys(props)))]
  return names
    .filter((name) => name !== 'className' && !keptNames.has(name) && !(name === 'style' && hasSlots))
    .map((name) => {
      const value = results[0]?.props[name]
      const text = isData(value) && name !== 'children' && JSON.stringify(value)
      if (text && results.every(({ props }) => JSON.stringify(props[name]) === text)) return { name, value }
      return doubt(
        `gets "${name}" from a default, a spread or a choice, in a form that cannot be written out`,
        'Write it on the element, or in "attrs".',
      )
    })
}

/** The defaults that the wrapper must fill in itself, since what the code gives may turn out to be `undefined`. */
function defaultsFor({ component }: Subject, { inner }: RenderTarget, names: string[]): PlannedProp[] {
  const defaults = { ...inner?.real.defaults, ...component.defaults }
  if (
    inner &&
    (inner.real.defaults.className ||
      inner.real.defaults.style ||
      'attrs' in defaults ||
      names.includes('attrs'))
  )
    doubt(
      'renders a styled component, and one of the two has "attrs", or a default class or style',
      'Make one component of the two, with styled.',
    )
  return names
    .filter((name) => name !== 'as' && defaults[name] !== undefined)
    .map((name) =>
      isData(defaults[name])
        ? { name, value: defaults[name] }
        : doubt(`has a default for "${name}" that cannot be written out`, 'Remove that default.'),
    )
}

/** What was dropped. The falsy values on the left of `&&` are our own guesses, and so is an unknown option. */
const problemsIn = (results: Rendered[]) =>
  results
    .flatMap(({ dropped }) => dropped)
    .filter(
      ({ value }) =>
        results.length === 1 || ![0, Number.NaN, '', OTHER_OPTION, 'true', 'false'].includes(value as number),
    )

/** How far the element's classes may have to go down, for those that it is given at run time. */
function stepsFor({ element }: Subject, { tag }: RenderTarget, mayGetClasses: boolean, hasAsChild: boolean) {
  const child = hasAsChild ? childrenOf(element)[0] : undefined
  const isChildPlain = child?.type === 'JSXElement' && !hasSpread(child) && !attributeOf(child, 'className')
  if (hasAsChild) return mayGetClasses || !isChildPlain ? [...STEPS.component, ...STEPS.tag] : []
  return mayGetClasses ? STEPS[tag ? 'tag' : 'component'] : []
}

/** Plans an element. It throws a doubt if the element must stay with the runtime. */
export function planElement(subject: Subject): Plan {
  const { element, component, isHanded } = subject
  const target = readTarget(subject)
  const hasAsChild = readAsChild(subject, target) !== undefined
  const dynamics: Node[] = []
  const parts = readParts(subject, target, dynamics)
  const kept = parts.flatMap((part) => part.kept)
  const keptNames = kept.map(({ name }) => name)

  // The wrapper does these itself, so the component is rendered without them.
  const joinsClasses = isHanded || hasAsChild || !target.tag || keptNames.includes('className')
  const left = ['attrs', ...(joinsClasses ? ['className'] : []), ...(dynamics.length > 0 ? ['style'] : [])]
  const form = hasAsChild || dynamics.length > 0 ? 'atomic' : 'one class'
  const inputs = combined(
    parts.map(({ choices }) => choices),
    (values) => Object.assign({}, ...values.filter((value) => !isBlank(value))),
  ).values as Fields[]
  if (dynamics.length > 0 && inputs.some(({ style }) => style && !(style instanceof Unknown)))
    doubt('has dynamic(), and a "style" from a spread', 'Write "style" out.')
  const blanked = Object.fromEntries(
    left.flatMap((name) =>
      name === 'style' || component.defaults[name] || inputs[0]?.[name] ? [[name, null]] : [],
    ),
  )
  const results = inputs.map((props) => component.render({ ...props, ...blanked, as: target.as(form) }, form))

  // A compiled element no longer gives this warning as it renders.
  const [, , { vocabulary }] = component.origin
  for (const { type, props } of hasAsChild ? [] : results.slice(0, 1))
    warnOfStrayProps(type, props, vocabulary, [...component.variants.keys()])

  const className = attributeOf(element, 'className')
  const takesClasses = keptNames.includes('className') && className?.value?.type !== 'Literal'
  const steps = stepsFor(subject, target, subject.mayGetAtoms || takesClasses, hasAsChild)
  const slots = dynamics.map((_, index) => planSlot(index, results, steps))
  const mayBeMissing = (name: string) => isHanded || attributeOf(element, name)?.value?.type !== 'Literal'
  const defaults = defaultsFor(subject, target, [
    ...new Set([...keptNames.filter(mayBeMissing), ...left.filter((name) => component.defaults[name])]),
  ])
  const needsWrapper =
    joinsClasses ||
    slots.length > 0 ||
    defaults.length > 0 ||
    keptNames.includes('attrs') ||
    target.inner !== undefined
  return {
    tag: target.tag,
    base: target.base,
    through: target.inner?.id,
    key: attributeOf(element, 'key'),
    props: [...kept, ...addedProps(results, inputs, parts, slots.length > 0), ...defaults],
    choosing: parts.flatMap(({ item, choices }) =>
      choices.values.length > 1 ? { attribute: item, choices } : [],
    ),
    classNames: results.map(({ props }) => `${props.className ?? ''}`),
    slots: slots.map(({ slot }) => slot),
    hasAsChild,
    needsWrapper,
    rules: [
      ...results.flatMap(({ styles }) => styles.flatMap((style) => rulesOf(style, steps))),
      ...slots.flatMap(({ rules }) => rules),
    ],
    problems: problemsIn(results),
  }
}
