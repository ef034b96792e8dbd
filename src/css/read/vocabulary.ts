import type { Tokens } from '../../../theme/createTokens.js'
import { lookUp } from '../../../theme/resolveTokens.js'
import { type Breakpoints, readBreakpoints } from '../../props/breakpoints.js'
import { conditions, darkBranches, states } from '../../props/conditions.js'
import { createRegistry } from '../../props/createRegistry.js'
import type { Descriptor } from '../../transformer/index.js'
import { hasEnv } from '../../util/env.js'
import { memo } from '../../util/memo.js'
import { replaceReferences } from '../../util/value.js'
import { createLeafResolver, type LeafResolver } from './leaves.js'
import { createValueInspector } from './likelyMistakes.js'
import { isAtRule, nestScope, type Scope } from './scope.js'

/** What a system's styles may say. */
export interface Vocabulary {
  isProp(key: string): boolean
  resolve: LeafResolver
  /** Each named condition: alternatives, each a chain of selectors and at-rules. */
  conditions: Map<string, string[][]>
  breakpoints: Breakpoints
  /** The scope inside `parent` that a selector or an at-rule opens. `isNamed` says that it is a named condition's. */
  open(parent: Scope, key: string, isNamed?: boolean): Scope
  /** The user's own props. */
  descriptors: readonly Descriptor[]
}

/** Sets up the engine with a system's props, and gathers its conditions and breakpoints. */
export function createVocabulary(
  tokens: Tokens,
  descriptors: readonly Descriptor[],
  custom: Record<string, string>,
  keyframeNames: ReadonlyMap<string, string>,
): Vocabulary {
  const readToken = (path: string) => lookUp(path, (name) => tokens.values.get(name))
  const named = new Map([['_dark', darkBranches(tokens.marker)]])
  for (const [name, condition] of Object.entries({ ...states, ...conditions, ...custom })) {
    named.set(name, [[condition]])
  }
  const { engine, resolve } = createLeafResolver(
    readToken,
    hasEnv && process.env.NODE_ENV !== 'production' ? createValueInspector(tokens) : undefined,
  )
  const createOpener = (isNamed: boolean) =>
    memo((_parentId, key: string, parent: Scope) =>
      nestScope(parent, isAtRule(key) ? replaceReferences(key, readToken) : key, isNamed),
    )
  const openWritten = createOpener(false)
  const openNamed = createOpener(true)
  return {
    breakpoints: readBreakpoints(tokens.scale('breakpoints')),
    resolve,
    isProp: createRegistry(engine, tokens, descriptors, keyframeNames),
    conditions: named,
    open: (parent, key, isNamed) => (isNamed ? openNamed : openWritten)(parent.id, key, parent),
    descriptors,
  }
}
