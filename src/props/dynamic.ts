import { type Fields, isPlain } from '../util/isPlain.js'

declare const IS_DYNAMIC: unique symbol

/** A value that changes often. It is plain data, so it can pass from a Server Component to a client one. */
export interface Dynamic<Value = string | number | null | undefined | false> {
  readonly $dynamic: Value
  /** Never set. */
  readonly [IS_DYNAMIC]?: Value
}

/** What the result of `dynamic` is taken as. With only a symbol, it has no key for an editor to offer. */
export interface MadeDynamic<Value> {
  readonly [IS_DYNAMIC]?: Value
}

/** Lets `{ $dynamic: 3 }` pass the check for unknown keys, beside a type that takes any other object. */
export interface WrittenDynamic<Value> {
  readonly [key: `$dynamic${string}`]: Value
  readonly [IS_DYNAMIC]: never
}

/** A dynamic value, where a prop takes one. */
export type DynamicValue<Value = Dynamic['$dynamic']> = MadeDynamic<Value> | WrittenDynamic<Value>

/**
 * Marks a value that changes often. Box writes it as an inline variable, so all its values share one rule.
 * Around a variant, it says that the value is one plain option, known only at run time.
 *
 * @example
 * export const Bar = ({ width = 40 }) => <Box w={dynamic(width)} />
 */
export const dynamic: {
  (value: Dynamic['$dynamic']): Dynamic
  /** For a variant that is on or off. */
  (value: boolean | null | undefined): Dynamic<boolean | null | undefined>
  // `ReturnType` and `Parameters` see only the last signature.
  (value: Dynamic['$dynamic']): Dynamic
} = <Value>(value: Value) => ({ $dynamic: value })

/** Whether `value` came from `dynamic`. */
export const isDynamic = (value: unknown): value is Dynamic => isPlain(value) && '$dynamic' in value

/** A style that is deeper than this is rare, or holds itself. */
const DEEPEST_SEARCH = 5

/** Whether a style or a value may have a `dynamic` value in it. */
export function mayBeDynamic(value: unknown, depth = 0): boolean {
  if (typeof value !== 'object' || !value) return false
  if (depth > DEEPEST_SEARCH || '$dynamic' in value) return true
  for (const key in value) if (mayBeDynamic((value as Fields)[key], depth + 1)) return true
  return false
}
