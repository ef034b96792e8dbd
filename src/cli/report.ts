// What the command prints of a long list, and while it works.
import type { SkippedToken } from '../../theme/designTokens/importTokens.js'

/** A list up to this long is printed whole. */
const FEW = 20
const EXAMPLES = 3
const QUIET_FOR = 500
const BETWEEN_UPDATES = 100
/** The parts of a reason that differ from one token to the next. */
const PARTICULARS = /"(?:[^"\\]|\\.)*"|\{[^{}]*\}|#\/\S*/g

const placeOf = ({ path, mode }: SkippedToken) => `${path}${mode ? ` in ${mode}` : ''}`

/** Some lines, or the first few of them. */
export const firstOf = (lines: string[], isVerbose: boolean) =>
  isVerbose || lines.length <= FEW
    ? lines
    : [...lines.slice(0, FEW), `And ${lines.length - FEW} more like these. Add --verbose for all.`]

/** A line for each skipped token. Where they are many, a line for each cause, the commonest first. */
export function describeSkipped(skipped: SkippedToken[], isVerbose: boolean) {
  const describe = (entry: SkippedToken) => `Skipped ${placeOf(entry)}: ${entry.reason}`
  if (isVerbose || skipped.length <= FEW) return skipped.map(describe)
  const byCause = new Map<string, [SkippedToken, ...SkippedToken[]]>()
  for (const entry of skipped) {
    const cause = entry.reason.replace(PARTICULARS, '')
    if (!byCause.get(cause)?.push(entry)) byCause.set(cause, [entry])
  }
  const lines = [...byCause.values()]
    .sort((a, b) => b.length - a.length)
    .map(([first, ...others]) => {
      const examples = others.slice(0, EXAMPLES).map(placeOf).join(', ')
      return others.length === 0
        ? describe(first)
        : `${describe(first)} So were ${others.length} more, such as ${examples}.`
    })
  return [...lines.slice(0, FEW), `Add --verbose to list all ${skipped.length} skipped tokens.`]
}

/** Makes the line that shows a long import's progress. It is only for a terminal, where it can be written over. */
export function createProgress(terminal: {
  isTTY?: boolean
  columns?: number
  write(text: string): unknown
}) {
  let due = performance.now() + QUIET_FOR
  let isShown = false
  const write = (text: string) => terminal.write(`\r${text.slice(0, (terminal.columns || 80) - 1)}\x1b[K`)
  return {
    /** `describe` is called only when the line is due. */
    show(describe: () => string) {
      if (!terminal.isTTY || performance.now() < due) return
      write(describe().replace(/\p{Cc}/gu, ' '))
      isShown = true
      due = performance.now() + BETWEEN_UPDATES
    },
    clear() {
      if (isShown) write('')
      isShown = false
    },
  }
}
