import type { CompilerOptions, CompilerReport, SkippedElement } from './options.js'

/** One line for each element that was not compiled. */
const listSkipped = (skipped: SkippedElement[]) =>
  skipped.map(({ file, line, name, reason }) => `\n  ${file}:${line} <${name}> ${reason}`).join('')

/** The message for `strict`. */
export const strictFailure = (skipped: SkippedElement[]) =>
  `propweave: "strict" is set, and these elements cannot be compiled:${listSkipped(skipped)}`

/** The reports of several files as one, in the order of files and lines. */
export const joinReports = (reports: CompilerReport[]): CompilerReport => ({
  compiled: reports.reduce((sum, { compiled }) => sum + compiled, 0),
  skipped: reports
    .flatMap(({ skipped }) => skipped)
    .sort((a, b) => a.file.localeCompare(b.file) || a.line - b.line),
})

/** Gives a build's report to `onReport`, or else to `print`. */
export function deliverReport(
  report: CompilerReport,
  { onReport }: CompilerOptions,
  print: (text: string) => void,
) {
  if (onReport) return onReport(report)
  const { compiled, skipped } = report
  const rest = skipped.length > 0 ? ` These stay with the runtime:${listSkipped(skipped)}` : ''
  print(`propweave: compiled ${compiled} of ${compiled + skipped.length} elements.${rest}`)
}
