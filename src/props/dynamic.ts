import { isPlain } from '../util/isPlain.js'

/** A value that changes often. It is plain data, so it can pass from a Server Component to a client one. */
export interface Dynamic {
  readonly $dynamic: string | number | null | undefined | false
}

/**
 * Marks a value that changes often. Box writes it as an inline variable, so all its values share one rule.
 *
 * @example
 * export const Bar = ({ width = 40 }) => <Box w={dynamic(width)} />
 */
export const dynamic = (value: Dynamic['$dynamic']): Dynamic => ({ $dynamic: value })

/** Whether `value` came from `dynamic`. */
export const isDynamic = (value: unknown): value is Dynamic => isPlain(value) && '$dynamic' in value
