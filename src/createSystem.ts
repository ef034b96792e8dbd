import type { defaultTheme } from '../theme/defaultTheme.js'
import type { Theme } from '../theme/types.js'
import type { SystemOptions } from './css/options.js'
import { createPipeline, type Pipeline } from './css/pipeline.js'
import { createRecipe, snapshot } from './css/read/recipe.js'
import { createPageDefinitions } from './css/sheet/pageDefinitions.js'
import { createSheet, type Sheet, type SheetOptions } from './css/sheet/sheet.js'
import { type ClassValue, mergeClasses } from './css/write/mergeClasses.js'
import type { Rule } from './css/write/rule.js'
import type { Preset } from './props/presets/preset.js'
import type { Config, NamesOf, RecipeConfig, RecipeFunction, Styles, TokenPath } from './props/types/index.js'
import type { ConditionsIn, PropsIn, ThemeWith } from './props/types/presets.js'
import type { Props } from './transformer/index.js'
import { refuse } from './util/limits.js'

/** A theme and its props, and the ways to turn a style into CSS. */
export interface System<in out C extends Config = DefaultConfig> {
  /** The theme as it was given, or a preset's. It also has any default scales that a preset filled in. */
  theme: C['theme']
  /** A style as CSS text: complete rules for `selector`, or bare declarations without one. */
  toCss(style: Styles<C>, selector?: string): string
  /** A `className` with a class for each declaration, and its `rules`, which work in any order. Later styles win. */
  atomic(...styles: Styles<C>[]): { className: string; rules: Rule[] }
  /** Joins class strings so that later ones win. Classes that are not ours stay. */
  cx(...classes: ClassValue[]): string
  /** The value to write in CSS for a token such as `'space.4'`. It throws if there is no such token. */
  token(path: TokenPath<C['theme']> | (C['strict'] extends true ? never : string & {})): string
  /** Makes a function from a choice of variants to a style. `styled` takes it as a recipe. */
  recipe<V = unknown>(config: RecipeConfig<C, V>): RecipeFunction<NamesOf<C>, V>
  /** Makes a sheet that collects rules, or inserts them into `target`. */
  createSheet(options?: SheetOptions): Sheet<C>
  /** @internal */
  pipeline: Pipeline
}

/** The types of a system that was given no options. */
export interface DefaultConfig {
  theme: typeof defaultTheme
  props: Props
  conditions: never
  strict: false
}

/** What types such as `BoxProps` and `Style` need to know of a system: `ConfigOf<typeof system>`. */
export type ConfigOf<S> = S extends System<infer C> ? C : never

/**
 * Creates a system: a theme, and the props that read it. It throws, naming the cause, if a preset, the theme or an option is bad.
 *
 * @example
 * createSystem({ presets: [standard] }).toCss({ p: 7 }) // => 'padding:1.75rem;'
 */
export function createSystem<
  const Presets extends readonly Preset[],
  const T extends Theme = never,
  const P extends Props = never,
  Conditions extends string = never,
  const Strict extends boolean = false,
>(
  options: SystemOptions<T, P, Conditions, Strict> & { presets: Presets },
): System<{
  theme: ThemeWith<Presets, T>
  props: P | PropsIn<Presets[number]>
  conditions: Conditions | ConditionsIn<Presets[number]>
  strict: Strict
}>
/**
 * Creates a system. It throws, naming the cause, if the theme or an option is bad.
 *
 * @example
 * createSystem({ theme: { space: [0, 4, 8] } }).toCss({ p: 2 }) // => 'padding:8px;'
 */
export function createSystem<
  const T extends Theme = typeof defaultTheme,
  const P extends Props = Props,
  Conditions extends string = never,
  const Strict extends boolean = false,
>(
  options?: SystemOptions<T, P, Conditions, Strict>,
): System<{ theme: T; props: P; conditions: Conditions; strict: Strict }>
export function createSystem(options: SystemOptions = {}): unknown {
  const pipeline = createPipeline(options)
  const { theme, prefix, tokens, extensions, vocabulary, definitions, writer } = pipeline
  const defineInPage = createPageDefinitions()
  return {
    theme,
    pipeline,
    toCss: (style: unknown, selector?: string) =>
      selector == null ? writer.toDeclarations(style) : writer.toRules(style, selector),
    atomic(...styles: unknown[]) {
      const { className, rules } = writer.toAtomic(styles)
      // Copies, since the cache shares its own.
      return { className, rules: rules.map(({ id, css }) => ({ id, css })) }
    },
    cx: (...classes) => mergeClasses(prefix, classes),
    token(path: string) {
      const ourPath = extensions.reduce((name, { rewritePath }) => rewritePath?.(name) ?? name, `${path}`)
      const value =
        tokens.values.get(path) ?? tokens.values.get(ourPath) ?? refuse(`propweave: unknown token "${path}"`)
      // The value may go where no rule of ours does, such as an inline style.
      defineInPage(definitions.neededBy(value))
      return value
    },
    recipe(config) {
      const { choose } = createRecipe([snapshot(config)], vocabulary.breakpoints)
      const styleFor = (choices = {}) =>
        choose(choices, (problem) => writer.report([problem])) as { _recipe: [] }
      // Defined and not assigned, since a function's own `name` cannot be written.
      return Object.defineProperties(
        styleFor,
        Object.getOwnPropertyDescriptors({ variants: {}, ...snapshot(config) }),
      )
    },
    createSheet: (sheetOptions) => createSheet(writer, sheetOptions),
  } satisfies System<Config>
}
