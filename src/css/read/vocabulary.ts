import type { Tokens } from '../../../theme/createTokens.js'
import { lookUp } from '../../../theme/resolveTokens.js'
import { type Breakpoints, readBreakpoints } from '../../props/breakpoints.js'
import { conditions, darkBranches, states } from '../../props/conditions.js'
import { createRegistry } from '../../props/createRegistry.js'
import type { Descriptor } from '../../transformer/index.js'
import { replaceReferences } from '../../util/value.js'
import { createLeafResolver, type LeafResolver } from './leaves.js'

/** What a system's styles may say. */
export interface Vocabulary {
  isProp(key: string): boolean
  resolve: LeafResolver
  /** Each named condition: alternatives, each a chain of selectors and at-rules. */
  conditions: Map<string, string[][]>
  breakpoints: Breakpoints
  /** Replaces the token references in an at-rule. */
  expand(text: string): string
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
  const { engine, resolve } = createLeafResolver(readToken)
  return {
    breakpoints: readBreakpoints(tokens.scale('breakpoints')),
    resolve,
    isProp: createRegistry(engine, tokens, descriptors, keyframeNames),
    conditions: named,
    expand: (text) => replaceReferences(text, readToken),
    descriptors,
  }
}
