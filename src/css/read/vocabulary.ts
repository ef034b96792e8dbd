import type { Tokens } from '../../../theme/createTokens.js'
import { lookUp } from '../../../theme/resolveTokens.js'
import { type Breakpoints, readBreakpoints } from '../../props/breakpoints.js'
import { conditions, darkBranches, states } from '../../props/conditions.js'
import { createRegistry } from '../../props/createRegistry.js'
import transformed, { type Descriptor } from '../../transformer/index.js'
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

interface Sources {
  tokens: Tokens
  descriptors: readonly Descriptor[]
  /** The user's own conditions. */
  conditions: Record<string, string>
  keyframeNames: ReadonlyMap<string, string>
}

/** Sets up the engine with a system's props, and gathers its conditions and breakpoints. */
export function createVocabulary({
  tokens,
  descriptors,
  conditions: custom,
  keyframeNames,
}: Sources): Vocabulary {
  const readToken = (path: string) => lookUp(path, (name) => tokens.values.get(name))
  const named = new Map([['_dark', darkBranches(tokens.marker)]])
  for (const [name, condition] of Object.entries({ ...states, ...conditions, ...custom })) {
    named.set(name, [[condition]])
  }
  const engine = transformed()
  return {
    breakpoints: readBreakpoints(tokens.scale('breakpoints')),
    // The resolver comes before the registry, since it tells the engine how to spell the props' names.
    resolve: createLeafResolver(engine, readToken),
    isProp: createRegistry(engine, tokens, descriptors, keyframeNames),
    conditions: named,
    expand: (text) => replaceReferences(text, readToken),
    descriptors,
  }
}
