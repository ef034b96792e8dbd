import type { Tokens } from '../../../theme/createTokens.js'
import { lookUp } from '../../../theme/resolveTokens.js'
import { aliases } from '../../props/aliases.js'
import type { Breakpoints } from '../../props/breakpoints.js'
import { conditions, modeBranches, states } from '../../props/conditions.js'
import { createRegistry, descriptorsIn } from '../../props/createRegistry.js'
import type { Extension } from '../../props/presets/preset.js'
import type { Descriptor, Transformer } from '../../transformer/index.js'
import { hasEnv } from '../../util/env.js'
import { memo } from '../../util/memo.js'
import { replaceReferences } from '../../util/value.js'
import { createLeafResolver, type Inspector, type Leaf, type LeafResolver } from './leaves.js'
import { createValueInspector } from './likelyMistakes.js'
import { isAtRule, nestScope, type Scope } from './scope.js'
import type { Origin } from './selectors.js'

/** What a system's styles may say. */
export interface Vocabulary {
  /** Whether a key is a prop. If so, it is then ready to be resolved. */
  isProp(key: string): boolean
  /** The same answer, at less cost, where no value is to be resolved. */
  isKnownProp(key: string): boolean
  resolve: LeafResolver
  engine: Transformer<Leaf>
  /** Each named condition: alternatives, each a chain of selectors and at-rules. */
  conditions: Map<string, string[][]>
  /** The conditions whose interaction states follow those outside them, as `_dark: { _hover }` follows `_hover`. */
  sharesStates: string[]
  breakpoints: Breakpoints
  aliases: Map<string, string>
  /** A style as the presets would have it read. */
  rewriteStyle(style: unknown): unknown
  /** The scope inside `parent` that a selector or an at-rule opens. */
  open(parent: Scope, key: string, origin?: Origin): Scope
  /** Set in development, if a preset looks for mistakes in whole styles. */
  watchStyle: Extension['watchStyle']
  /** The props of the presets and the user. */
  descriptors: readonly Descriptor[]
}

/** Sets up the engine with a system's props, and gathers its conditions and breakpoints. */
export function createVocabulary(
  tokens: Tokens,
  breakpoints: Breakpoints,
  extensions: Extension[],
  keyframeNames: ReadonlyMap<string, string>,
): Vocabulary {
  const builtIn: Extension = {
    aliases,
    conditions: { ...states, ...conditions },
    branches: { _dark: modeBranches('dark', tokens.marker) },
  }
  const named = new Map<string, string[][]>()
  const allAliases = new Map<string, string>()
  const sharesStates = ['_ltr', '_rtl']
  for (const layer of [builtIn, ...extensions]) {
    for (const [name, target] of Object.entries(layer.aliases ?? {})) allAliases.set(name, target)
    for (const [name, condition] of Object.entries(layer.conditions ?? {})) named.set(name, [[condition]])
    for (const [name, chains] of Object.entries(layer.branches ?? {})) {
      named.set(name, chains)
      sharesStates.push(name)
    }
  }

  const readToken = (path: string) => lookUp(path, (name) => tokens.values.get(name))
  let inspect: Inspector | undefined
  if (hasEnv && process.env.NODE_ENV !== 'production') inspect = createValueInspector(tokens)
  const { engine, resolve } = createLeafResolver(
    readToken,
    (written, key) => extensions.reduce((text, { rewriteText }) => rewriteText?.(text, key) ?? text, written),
    inspect,
  )
  const createOpener = (origin: Origin) =>
    memo((_parentId, key: string, parent: Scope) =>
      nestScope(parent, isAtRule(key) ? replaceReferences(key, readToken) : key, origin),
    )
  const openers = { key: createOpener('key'), named: createOpener('named'), text: createOpener('text') }
  const descriptors = descriptorsIn(extensions)
  const { isProp, isKnownProp } = createRegistry(engine, tokens, allAliases, descriptors, keyframeNames)
  const rewriters = extensions.flatMap(({ rewriteStyle }) => rewriteStyle ?? [])
  return {
    breakpoints,
    resolve,
    engine,
    isProp,
    isKnownProp,
    conditions: named,
    sharesStates,
    aliases: allAliases,
    rewriteStyle(written) {
      let style = written
      for (const rewrite of rewriters) style = rewrite(style, isProp)
      return style
    },
    open: (parent, key, origin = 'key') => openers[origin](parent.id, key, parent),
    watchStyle: extensions.find(({ watchStyle }) => watchStyle)?.watchStyle,
    descriptors,
  }
}
