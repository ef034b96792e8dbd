import type { Tokens } from '../../../theme/createTokens.js'
import { memo } from '../../util/memo.js'
import type { Entry } from '../read/reader.js'
import { DEFINITION_ORDER, inLayer, type Namespace, type SheetRule, toRule } from './rule.js'

/** A system's variables and keyframes. They are found by name in finished text, so they also follow `token()`. */
export interface Definitions {
  /** Gives `name` a rule. Whatever that rule uses comes along with it. */
  define(name: string, css: string): void
  /** The rules for the names in `text`, each once. */
  neededBy(text: string): readonly SheetRule[]
  /** The rules for the names in these declarations and their at-rules, each once. */
  neededFor(entries: Entry[]): readonly SheetRule[]
}

const WORD = /[\w-]+/g
const NONE: readonly SheetRule[] = []

/** Keeps a system's definitions. A variable's rule is written when it is first needed. */
export function createDefinitions(namespace: Namespace, tokens: Tokens): Definitions {
  const nameStart = `${namespace.prefix}-`
  // The theme bounds this, since only its names are ever defined.
  const defined = new Map<string, SheetRule[]>()
  const toDefinition = (css: string) => toRule(namespace, inLayer(namespace, css), DEFINITION_ORDER)

  function rulesOf(name: string) {
    const writeVariable = tokens.definitions.get(name)
    if (writeVariable && !defined.has(name)) defined.set(name, [toDefinition(writeVariable())])
    return defined.get(name) ?? NONE
  }

  const search = (text: string) => [...new Set(text.match(WORD)?.flatMap(rulesOf))]
  const searchOnce = memo((_, text: string) => search(text))
  const neededBy = (text: string) => (text.includes(nameStart) ? searchOnce('', text) : NONE)

  return {
    define: (name, css) => defined.set(name, [...search(css), toDefinition(css)]),
    neededBy,
    neededFor(entries) {
      const needs: SheetRule[] = []
      for (const { scope, declaration } of entries) {
        for (const rule of neededBy(declaration.value)) needs.push(rule)
        if (scope.atRules.length > 0) needs.push(...neededBy(scope.id))
      }
      return needs.length > 1 ? [...new Set(needs)] : needs
    },
  }
}
