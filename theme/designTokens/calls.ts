import { MAX_DEPTH, refuse } from '../../src/util/limits.js'
import { scan } from '../../src/util/scan.js'

const OPENER_OR_CLOSER = /(?<![\w-])[\w-]*\(|\)/g

/**
 * Replaces each function call in a value, from the inside out. `replace` is given its name, which is empty for plain
 * brackets, and its content. Where it gives nothing, the call stays.
 */
export function replaceCalls(text: string, replace: (name: string, inside: string) => string | undefined) {
  const open: { name: string; before: string }[] = []
  let done = ''
  let end = 0
  for (const { 0: bracket, index } of scan(text).mask.matchAll(OPENER_OR_CLOSER)) {
    done += text.slice(end, index)
    end = index + bracket.length
    const call = bracket === ')' ? open.pop() : undefined
    if (call) done = call.before + (replace(call.name.toLowerCase(), done) ?? `${call.name}(${done})`)
    else {
      if (open.push({ name: bracket.slice(0, -1), before: done }) > MAX_DEPTH)
        refuse('its brackets nest too deeply')
      done = ''
    }
  }
  return done + text.slice(end)
}

/** The parts of a value between the commas that are outside all brackets and strings. */
export function splitList(text: string) {
  let end = 0
  return scan(text)
    .top.split(',')
    .map(({ length }) => {
      end += length + 1
      return text.slice(end - length - 1, end - 1)
    })
}
