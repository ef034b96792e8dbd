import type { Variables } from '../theme/createTokens.js'
import { defaultTheme } from '../theme/defaultTheme.js'
import { fieldsAt } from '../theme/resolveTokens.js'
import type { Theme } from '../theme/types.js'
import { compileAtomic, compileString } from './css/compile.js'
import { type Compiler, createCompiler } from './css/createCompiler.js'
import { createRecipe, type Recipe, type RecipeConfig, snapshot } from './css/createRecipe.js'
import { createSheet, type Sheet, type SheetOptions } from './css/createSheet.js'
import { createWarner } from './css/diagnostics.js'
import { type ClassValue, mergeClasses } from './css/mergeClasses.js'
import { ELEMENT } from './css/scope.js'
import type { Problem, Rule } from './css/types.js'
import type { Config, Styles, TokenPath } from './props/types.js'
import type { Props } from './transformer/index.js'
import { refuse } from './util/limits.js'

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

/** A theme and its props, and the ways to turn a style into CSS. */
export interface System<in out C extends Config = DefaultConfig> {
  /** The theme as it was given. */
  theme: C['theme']
  /** Complete rules for `selector`. Without one, declarations only. */
  toCss(style: Styles<C>, selector?: string): string
  /** Atomic classes and their rules, which work in any order. Later styles win. */
  atomic(...styles: Styles<C>[]): { className: string; rules: Rule[] }
  /** Merges class strings. Later ones win, and foreign classes stay. */
  cx(...classes: ClassValue[]): string
  /** The value to write in CSS for a token. It throws if there is no such token. */
  token(path: TokenPath<C['theme']> | (C['strict'] extends true ? never : string & {})): string
  /** Makes a function from a choice of variants to a style. */
  recipe<V = unknown>(config: RecipeConfig<C, V>): Recipe<C, V>
  /** Makes a sheet that collects rules, or inserts them into `target`. */
  createSheet(options?: SheetOptions): Sheet<C>
  /** @internal */
  compiler: Compiler
}

/** The types of a system that was given no options. */
export interface DefaultConfig {
  theme: typeof defaultTheme
  props: Props
  conditions: never
  strict: false
}

/** The `Config` of a system, for types such as `BoxProps`: `ConfigOf<typeof system>`. */
export type ConfigOf<S> = S extends System<infer C> ? C : never

/**
 * Creates a system. It throws, naming the cause, if the theme or an option is bad.
 *
 * @example
 * createSystem({ theme: { space: [0, 4, 8] } }).toCss({ p: 2 }) // 'padding:8px;'
 */
export function createSystem<
  const T extends Theme = typeof defaultTheme,
  const P extends Props = Props,
  Conditions extends string = never,
  Strict extends boolean = false,
>(
  options: SystemOptions<T, P, Conditions, Strict> = {},
): System<{ theme: T; props: P; conditions: Conditions; strict: Strict }> {
  const {
    theme = defaultTheme as Theme as T,
    props = [],
    prefix = 'pw',
    layer,
    variables = 'modes',
  } = options
  const conditions: Record<string, string> = options.conditions ?? {}
  const check = (isValid: unknown, name: string, value: unknown, expected: string) =>
    isValid || refuse(`propweave: ${name} ${JSON.stringify(value)} is not ${expected}`)
  check(/^[a-z_][\w-]*$/i.test(prefix), 'prefix', prefix, 'a CSS name')
  check(!layer || /^[a-z_][\w-]*(\.[a-z_][\w-]*)*$/i.test(layer), 'layer', layer, 'a CSS name')
  check(/^(modes|all|none)$/.test(variables), 'variables', variables, 'modes, all or none')

  const onInvalid = options.onInvalid ?? (process.env.NODE_ENV === 'production' ? undefined : createWarner())
  const compiler = createCompiler({
    theme: fieldsAt('its top', theme),
    props,
    conditions,
    prefix,
    layer,
    variables,
    onInvalid,
  })
  for (const name in conditions) {
    const isValid = !compiler.read({ [name]: {} }, ELEMENT).problems[0]
    check(isValid, `condition ${name}`, conditions[name], 'a selector or an at-rule')
  }

  return {
    theme,
    compiler,
    toCss: (style: unknown, selector?: string) => compileString(compiler, style, selector),
    atomic(...styles: unknown[]) {
      const { className, rules } = compileAtomic(compiler, styles)
      return { className, rules: rules.map(({ id, css }) => ({ id, css })) }
    },
    cx: (...classes) => mergeClasses(prefix, classes),
    token: (path: string) => compiler.tokens.values.get(path) ?? refuse(`propweave: unknown token "${path}"`),
    recipe(config) {
      const { choose } = createRecipe([snapshot(config)], compiler.breakpoints)
      return (choices = {}) => choose(choices, (problem) => onInvalid?.(problem)) as { _recipe: [] }
    },
    createSheet: (sheetOptions) => createSheet(compiler, sheetOptions),
  }
}
