import type { Tokens } from '../../../theme/createTokens.js'
import { type Namespace, type SheetRule, toDefinition } from './rule.js'

/** A system's variables and keyframes. They are found by name in finished text, so they also follow `token()`. */
export interface Definitions {
  /** Gives `name` a rule. Whatever that rule uses comes along with it. */
  define(name: string, css: string): void
  /** The rules for the names in `text`, each once. */
  neededBy(text: string): readonly SheetRule[]
}

const NONE: readonly SheetRule[] = []

/** Keeps a system's definitions. A variable's rule is written when it is first needed. */
export function createDefinitions(namespace: Namespace, tokens: Tokens): Definitions {
  // Our variables and animations, and not our classes. A preset's variables start with `--_`.
  const names = new RegExp(`(?<![.\\w-])((--)?${namespace.prefix}-|--_)[\\w-]+`, 'g')
  // The theme bounds this, since only its names are ever defined.
  const defined = new Map<string, SheetRule[]>()

  function rulesOf(name: string) {
    const writeVariable = tokens.definitions.get(name)
    if (writeVariable && !defined.has(name)) defined.set(name, [toDefinition(namespace, writeVariable())])
    return defined.get(name) ?? NONE
  }

  function neededBy(text: string) {
    const found = text.match(names)
    return found ? [...new Set(found.flatMap(rulesOf))] : NONE
  }

  return {
    neededBy,
    define: (name, css) => defined.set(name, [...neededBy(css), toDefinition(namespace, css)]),
  }
}
