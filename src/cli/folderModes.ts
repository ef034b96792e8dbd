// A folder gives its files no order and no modes. This sorts out the dark ones, and tells of any other overlap.

import { collect } from '../../theme/designTokens/collect.js'
import { toStandardForm } from '../../theme/designTokens/dialects.js'
import { weakMemo } from '../util/memo.js'
import type { TokenFile } from './findTokens.js'

const NAMED_DARK = /(^|[^a-z])dark([^a-z]|$)/i

/** Each of a file's tokens, with its value as text. */
const valuesIn = weakMemo(({ document }: TokenFile) => {
  const standard = toStandardForm(document, { base: 'light', found() {} })
  return [...collect([standard], () => {}).tokens].map(
    ([path, { value }]) => [path, JSON.stringify(value)] as const,
  )
})

/** Tells of each file from a folder that changes a token of an earlier one. */
function noteOverlaps(files: TokenFile[], note: (text: string) => void) {
  const earlier = new Map<string, [file: string, value: string]>()
  for (const file of files.filter(({ inFolder }) => inFolder)) {
    const replaced = new Map<string, number>()
    for (const [path, value] of valuesIn(file)) {
      const [owner, before] = earlier.get(path) ?? []
      if (owner && before !== value) replaced.set(owner, (replaced.get(owner) ?? 0) + 1)
      earlier.set(path, [file.path, value])
    }
    for (const [owner, count] of replaced) {
      note(
        `${file.path} replaces ${count} of the tokens in ${owner}. If one of them is a mode, name it with --mode.`,
      )
    }
  }
}

/** Splits off the files in a folder that have "dark" in their path, and give other files' tokens new values. */
export function splitOffDark(files: TokenFile[], note: (text: string) => void) {
  const isNamedDark = ({ inFolder = '' }: TokenFile) => NAMED_DARK.test(inFolder)
  const usual = new Set(
    files.filter((file) => !isNamedDark(file)).flatMap((file) => valuesIn(file).map(([path]) => path)),
  )
  const dark = new Set(
    files.filter((file) => isNamedDark(file) && valuesIn(file).some(([path]) => usual.has(path))),
  )
  const base = files.filter((file) => !dark.has(file))
  for (const { path } of dark) note(`${path} was read as the dark mode.`)
  for (const list of [base, [...dark]]) noteOverlaps(list, note)
  return { base, dark: [...dark] }
}
