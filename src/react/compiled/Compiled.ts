// What compiled code imports. None of it is meant to be used by hand.
import { Children, type ElementType, type ReactNode } from 'react'
import { jsx } from 'react/jsx-runtime'
import type { Fields } from '../../util/isPlain.js'
import { becomeChild } from '../box/asChild.js'
import { finishProps, knownClasses, withDefaults } from '../box/mergeProps.js'
import { yieldTo } from './yielding.js'

export { applyDynamic } from './dynamicValues.js'
export { YIELDING } from './yielding.js'

/** The props of `Compiled`. All others are as a Box would take them, once its styles are taken out. */
export interface CompiledProps {
  $as: ElementType
  $class: string
  $defaults?: Record<string, unknown>
  /** These two are given only where they are needed, so that an app without them ships neither. */
  $asChild?(props: Fields, tag: ElementType): Fields
  $dynamic?(classes: string, props: Fields): [classes: string, props: Fields]
  className?: string
}

/** Does for `asChild` what a Box does. */
export const applyAsChild: NonNullable<CompiledProps['$asChild']> = (props, tag) =>
  becomeChild(props, { tag, toArray: Children.toArray, drop() {} })

/** What is left of a Box whose styles are known: it joins its classes with the caller's, and renders `as`. */
export function Compiled({ $as, $class, $defaults, $asChild, $dynamic, ...given }: CompiledProps): ReactNode {
  const filled = $defaults ? withDefaults(given, $defaults) : given
  const settled = $asChild ? $asChild(filled, $as) : filled
  const [own, props]: [string, Fields] = $dynamic ? $dynamic($class, settled) : [$class, settled]
  const { as, attrs, className, ...forwarded } = props
  const type = (as || $as) as ElementType
  const classes = className ? yieldTo(knownClasses(className), own, typeof type === 'string') : own
  finishProps(forwarded, classes, props, type)
  return jsx(type, forwarded)
}

/**
 * A type for each component that was compiled away, by a name that the compiler gives it. React tells two elements
 * apart by their types, so the tag alone will not do where one can take another's place. The app's source bounds them.
 */
export const compiledTypes = /* @__PURE__ */ new Proxy({} as Record<string, typeof Compiled>, {
  get(types, name: string) {
    types[name] ??= Object.assign((props: CompiledProps) => Compiled(props), { displayName: name })
    return types[name]
  },
})
