import { type Element, serialize, stringify } from 'stylis'
import type { Entry } from '../read/reader.js'
import { isAtRule, type Scope } from '../read/scope.js'

interface Block {
  value: string
  children: Block[] | string
  type?: 'decl'
}

/** Writes declarations as plain CSS rules, in order. Neighbours share the blocks that they have in common. */
export function writePlainCss(entries: Entry[]): string {
  const root: Block[] = []
  let current = root
  let previous: Scope | undefined
  for (const { scope, declaration } of entries) {
    if (scope !== previous) {
      current = root
      for (const value of [...scope.atRules, scope.selectors.join()]) {
        // Two `@font-face` rules in a row must stay two.
        const standsAlone = isAtRule(value) && scope.selectors.includes(value)
        if (standsAlone || current.at(-1)?.value !== value) current.push({ value, children: [] })
        current = current.at(-1)?.children as Block[]
      }
      previous = scope
    }
    current.push({ type: 'decl', value: `${declaration.text};`, children: '' })
  }
  // The tree is ours: stylis's parser would read `//` in a value as a comment.
  return serialize(root as unknown as Element[], stringify)
}
