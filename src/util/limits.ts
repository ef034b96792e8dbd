/** The deepest nesting of a style or a theme scale. */
export const MAX_DEPTH = 32
/** The longest value or selector, in characters. */
const MAX_LENGTH = 2 ** 21
/** The most nested blocks in one style. Shared objects could otherwise multiply without end. */
export const MAX_BLOCKS = 10_000

/** Gives up on the current input. The caller reports `reason` along with the key or path. */
export function refuse(reason: string): never {
  throw new Error(reason)
}

/** Throws for a bad option of `createSystem`. */
export const refuseOption = (name: string, value: unknown, expected: string) =>
  refuse(`propweave: ${name} ${JSON.stringify(value)} is not ${expected}`)

/** Returns `text`, unless it is over the length limit. */
export const limitLength = (text: string) =>
  text.length > MAX_LENGTH ? refuse('over the limit of 2 MB') : text

/** Returns the trail of enclosing objects with `next` added, unless that is a cycle or too deep. */
export function descend(trail: readonly unknown[], next: unknown): unknown[] {
  if (trail.includes(next)) refuse('circular: it contains itself, past the limit of 32 nested levels')
  if (trail.length > MAX_DEPTH) refuse('past the limit of 32 nested levels')
  return trail.concat([next])
}
