/** An object read as named fields. */
export type Fields = Record<string, unknown>

/** Whether `value` is an object literal or has no prototype. Objects from other realms count. */
export function isPlain(value: unknown): value is Fields {
  if (!value || typeof value !== 'object') return false
  const prototype = Object.getPrototypeOf(value)
  return prototype === Object.prototype || !prototype || !Object.getPrototypeOf(prototype)
}

/** `null`, `undefined` and `false` write nothing, wherever they stand. */
export const isBlank = (value: unknown): value is null | undefined | false => value == null || value === false
