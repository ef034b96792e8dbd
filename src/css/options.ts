import type { Variables } from '../../theme/createTokens.js'
import { defaultTheme } from '../../theme/defaultTheme.js'
import type { Theme } from '../../theme/types.js'
import type { Props } from '../transformer/index.js'
import { toDescriptors } from '../transformer/toDescriptors.js'
import { hasEnv } from '../util/env.js'
import { refuseOption } from '../util/limits.js'
import { createWarner, type Problem } from './read/problem.js'

/** How a system is set up. Every option may be left out. */
export interface SystemOptions<T = Theme, P = Props, Conditions extends string = string, Strict = boolean> {
  /** Used as given, not merged with the default. */
  theme?: T
  /** More props or aliases, in the engine's descriptor form. */
  props?: P
  /** More named conditions, each a selector or an at-rule. */
  conditions?: Record<Conditions, string>
  /** Starts every class, variable and keyframes name. The default is `pw`. */
  prefix?: string
  /** Wraps all output in this `@layer`. */
  layer?: string
  /** Which tokens are CSS variables. The default is `'modes'`. */
  variables?: Variables
  /** Told of every dropped declaration, and may throw. The default warns once per cause, in development. */
  onInvalid?: (problem: Problem) => void
  /** Makes the types reject a value that is no token, where the prop has a scale. It changes no output. */
  strict?: Strict
}

const CSS_NAME = /^[a-z_][\w-]*$/i
const LAYER_NAME = /^[a-z_][\w-]*(\.[a-z_][\w-]*)*$/i
const POLICIES = ['modes', 'all', 'none']

/** Fills in the defaults. It throws if an option is bad. */
export function settleOptions({
  theme = defaultTheme,
  props = [],
  conditions = {},
  prefix = 'pw',
  layer,
  variables = 'modes',
  onInvalid,
}: SystemOptions) {
  if (!CSS_NAME.test(prefix)) refuseOption('prefix', prefix, 'a CSS name')
  if (layer && !LAYER_NAME.test(layer)) refuseOption('layer', layer, 'a CSS name')
  if (!POLICIES.includes(variables)) refuseOption('variables', variables, 'modes, all or none')
  if (hasEnv && process.env.NODE_ENV !== 'production') onInvalid ??= createWarner()
  return { theme, descriptors: toDescriptors(props), conditions, prefix, layer, variables, onInvalid }
}
