// Renders the user's real components at build time. The compiler learns all that it knows of a style from here.
import { type Ranked, rankDeclarations } from '../../css/cascade/ranks.js'
import type { Pipeline } from '../../css/pipeline.js'
import { createValueInspector } from '../../css/read/likelyMistakes.js'
import type { Problem } from '../../css/read/problem.js'
import { atomsIn } from '../../css/write/atomNames.js'
import type { Form } from '../../css/write/classes.js'
import type { SheetRule } from '../../css/write/rule.js'
import { createBox, defaultsOf } from '../../react/box/createBox.js'
import { origins, REGISTRY, registry } from '../../react/box/registry.js'
import { createBinding } from '../../react/box/styleFinder.js'
import type { Styler } from '../../react/delivery/delivery.js'
import type { Fields } from '../../util/isPlain.js'
import { weakMemo } from '../../util/memo.js'
import type { Origin } from './definitions.js'
import { once } from './once.js'
import { withEnv } from './withEnv.js'

/** One Box's style, as it was written. */
export interface Written {
  system: Pipeline
  form: Form
  className: string
  rules: readonly SheetRule[]
  /** Its declarations, with their ranks. */
  atoms(): Ranked[]
}

/** What a component renders for some props, through any of ours that it renders in turn. */
export interface Rendered {
  type: unknown
  props: Fields
  styles: Written[]
  /** What was dropped from those, and why. */
  dropped: readonly Problem[]
}

/** One of the user's components. */
export interface RealComponent {
  origin: Origin
  /** What it renders unless it is given `as`. */
  tag: unknown
  defaults: Fields
  /** The options of each variant. */
  variants: Map<string, string[]>
  /** What to give another of ours as `as`. */
  asValue(form: Form): unknown
  /** With the form `atomic`, even a tag gets a class for each declaration. */
  render(props: Fields, form?: Form): Rendered
  /** Whether it passes on a prop of this name whatever its value, when it renders `as`. */
  forwards(name: string, as: unknown): boolean
}

/** A value that is not known until the program runs. */
export class Unknown {}

/** Stands for a component that is not ours. */
export const AnyComponent = () => null

// The user's modules run with a copy of the library from their bundler, which then notes its components in our maps.
Object.assign(globalThis, { [REGISTRY]: registry })

/** By the rules that came of it. */
const writtenAs = new WeakMap<object, Written>()

function toBinding(system: Pipeline, forced: Form) {
  const { vocabulary, writer, tokens, prefix } = system
  // That copy may have been built for production, with no warnings of its own.
  const inspect = createValueInspector(tokens)
  const resolve: typeof vocabulary.resolve = (key, value, mode) => {
    const leaf = vocabulary.resolve(key, value, mode)
    if (mode !== 'raw')
      inspect(leaf.declarations, mode === 'text' ? undefined : vocabulary.engine.registry.get(key))
    return leaf
  }
  const writeClasses: typeof writer.writeClasses = (reading, usual, incoming = '') => {
    const form = forced === 'atomic' ? forced : usual
    const classes = writer.writeClasses(reading, form, incoming)
    const atoms = () => rankDeclarations({ ...reading, problems: [] }, atomsIn(prefix, incoming))
    writtenAs.set(classes.rules, { ...classes, system, form, atoms })
    return classes
  }
  // Problems come back with each style, and must not reach the user's `onInvalid`, which may throw.
  const pipeline = {
    ...system,
    vocabulary: { ...vocabulary, resolve },
    writer: { ...writer, writeClasses, report() {} },
  }
  return createBinding(pipeline, (children) => [children].flat())
}
const bindingsOf = weakMemo((system: Pipeline) => once((form: Form) => toBinding(system, form)))

/** The Boxes that we made, which another one may render. */
const boxes = new WeakSet<object>()

function capture(type: unknown, given: Fields, styler: Styler): Rendered {
  const props: Fields = {}
  const style = styler.style(given, type as 'div', props)
  const own = writtenAs.get(style.rules) as Written
  if (!boxes.has(type as object)) return { type, props, styles: [own], dropped: style.problems }
  const inner = (type as (props: Fields) => Rendered)(props)
  return { ...inner, styles: [own, ...inner.styles], dropped: [...style.problems, ...inner.dropped] }
}

/** The component that is made from `origin`. */
export const toRealComponent = weakMemo((origin: Origin): RealComponent => {
  const [tag, configs, system] = origin
  const boxFor = once((form: Form) => {
    // In development, a Box would warn of the many values that a whole app gives it.
    const box = withEnv('production', () => createBox(bindingsOf(system)(form), capture, tag, configs))
    boxes.add(box)
    return box
  })
  const forwarded = new Map<unknown, Map<string, boolean>>()
  const variants = new Map<string, string[]>()
  for (const [name, options] of configs.flatMap((config) => Object.entries(config.variants ?? {})))
    variants.set(name, [...new Set([...(variants.get(name) ?? []), ...Object.keys(options)])])

  return {
    origin,
    tag,
    variants,
    defaults: defaultsOf(configs),
    asValue: boxFor,
    render: (props, form = 'one class') => boxFor(form)(props),
    forwards(name, as) {
      const answers = forwarded.get(as) ?? new Map<string, boolean>()
      if (!answers.has(name)) {
        const value = new Unknown()
        forwarded.set(as, answers.set(name, boxFor('one class')({ as, [name]: value }).props[name] === value))
      }
      return answers.get(name) as boolean
    },
  }
})

/** Whether a value is one of our components. */
export const isOurs = (value: unknown) => origins.has(value as object)
