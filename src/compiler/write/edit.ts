import type MagicString from 'magic-string'
import type { Code } from '../read/choices.js'

/** Replaces a stretch of the source with `code`. The parts of the source in it stay in place, and keep their mappings. */
export function replaceWith(output: MagicString, start: number, end: number, code: Code) {
  let at = start
  let text = ''
  const fillUpTo = (next: number) => {
    if (next > at) output.update(at, next, text)
    else output.appendLeft(at, text)
    text = ''
  }
  for (const piece of code) {
    if (typeof piece === 'string') text += piece
    else {
      fillUpTo(piece.start)
      at = piece.end
    }
  }
  fillUpTo(end)
}

/** A value as JavaScript. */
export const toLiteral = (value: unknown) => JSON.stringify(value)

/** A name that the source does not use. */
export function unusedName(wanted: string, code: string) {
  let name = wanted
  while (code.includes(name)) name += '_'
  return name
}
