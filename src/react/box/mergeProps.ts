// A router's link takes `className` and `style` as functions of its state. Ours are composed with those.
import type { Fields } from '../../util/isPlain.js'

interface OfState {
  (...state: unknown[]): unknown
  /** On a function that we have composed: the classes that it returns whatever the state. */
  certain?: string
}

const inState = (given: unknown, state: unknown[]) => (typeof given === 'function' ? given(...state) : given)

/** The classes that a `className` is known to hold before any function is called. */
export function knownClasses(className: unknown): string {
  if (typeof className === 'function') return (className as OfState).certain ?? ''
  return className ? `${className}` : ''
}

/** Two `className` values as one. */
function joinClasses(first: unknown, second: unknown): string | OfState {
  const known = `${knownClasses(first)} ${knownClasses(second)}`.trim()
  if (typeof first !== 'function' && typeof second !== 'function') return known
  const composed: OfState = (...state) => joinClasses(inState(first, state), inState(second, state))
  composed.certain = known
  return composed
}

/** Two `style` values as one. The second wins. */
export function joinStyles(first: unknown, second: unknown): Fields | OfState {
  if (typeof first !== 'function' && typeof second !== 'function')
    return { ...(first as Fields), ...(second as Fields) }
  return (...state) => joinStyles(inState(first, state), inState(second, state))
}

/** `attrs` win over other props, but add to the classes and the inline style. */
function addAttrs(forwarded: Fields, attrs: Fields) {
  const { className, style } = forwarded
  // `attrs` may be parsed data, and assigning its `__proto__` would give these props a new prototype.
  for (const key of Object.keys(attrs)) if (key !== '__proto__') forwarded[key] = attrs[key]
  if (className) forwarded.className = joinClasses(className, attrs.className)
  if (style) forwarded.style = joinStyles(style, attrs.style)
}

/** Fills in the props that are missing. Defaults come first, so that a caller's style props win. */
export function withDefaults(props: Fields, defaults: Fields) {
  const merged: Fields = {}
  for (const key in defaults) if (props[key] === undefined) merged[key] = defaults[key]
  for (const key in props) if (!Object.hasOwn(merged, key)) merged[key] = props[key]
  return merged
}

/** Completes the element's props, with the Box's classes before the caller's, and its `attrs` on top. */
export function finishProps(
  forwarded: Fields,
  own: string,
  { className: given, attrs }: Fields,
  as: unknown,
) {
  // A tag has no state to call a function with.
  const className = given ? joinClasses(own, typeof as === 'string' ? knownClasses(given) : given) : own
  if (className) forwarded.className = className
  if (attrs) addAttrs(forwarded, attrs as Fields)
}
