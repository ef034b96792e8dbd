import { type Breakpoints, byPlace, isResponsive } from '../props/breakpoints.js'
import type { Breakpoint, Config, Responsive, Styles } from '../props/types.js'
import { copyTree } from '../util/copyTree.js'
import type { Fields } from '../util/isPlain.js'
import { toProblem } from './problem.js'
import type { Problem } from './types.js'

/** Styles by variant, then by option. */
export type Variants<C extends Config, V> = { [Name in keyof V]: { [Choice in keyof V[Name]]: Styles<C> } }

/** The options of one variant. Those named `true` or `false` are booleans. */
export type Option<Options> = keyof Options extends infer Name
  ? Name extends 'true' | 'false'
    ? boolean
    : Name
  : never

/** An option for any of the variants, or one per breakpoint. */
export type Choices<C extends Config, V> = { [Name in keyof V]?: Responsive<Option<V[Name]>, Breakpoint<C>> }

/** A component's styles. `Inherited` has the variants of the component that it builds on. */
export interface RecipeConfig<C extends Config, V, Inherited = unknown> {
  base?: Styles<C>
  variants?: Variants<C, V>
  /** Each applies its `css` when every variant that it names has that option, or one in that list. */
  compoundVariants?: readonly NoInfer<
    {
      [Name in keyof (V & Inherited)]?:
        | Option<(V & Inherited)[Name]>
        | readonly Option<(V & Inherited)[Name]>[]
    } & {
      css: Styles<C>
    }
  >[]
  defaultVariants?: NoInfer<Choices<C, V & Inherited>>
}

/** Gives the style for a choice of variants. */
export type Recipe<C extends Config, V> = (choices?: Choices<C, V>) => { _recipe: Styles<C> }

/** A recipe's configuration as the runtime sees it. */
export interface RecipeData {
  base?: unknown
  variants?: Record<string, Fields>
  compoundVariants?: Fields[]
  defaultVariants?: Fields
}

/** Copies a configuration. Results are cached by choice, so later changes to the original must not show. */
export const snapshot = (config: object) => copyTree(config) as RecipeData

const negate = (query: string) =>
  query.replace(/^@media\s*(only )?/, '@media not ').replace('not (', 'not all and (')

/** Makes a recipe from a chain of configurations, each building on the one before. */
export function createRecipe(configs: RecipeData[], breakpoints: Breakpoints) {
  const defaults: Fields = Object.assign(
    Object.create(null),
    ...configs.map((config) => config.defaultVariants),
  )
  const names = [...new Set(configs.flatMap((config) => Object.keys(config.variants ?? {})))]
  const optionNames = new Map(
    names.map((name) => [name, configs.flatMap((config) => Object.keys(config.variants?.[name] ?? {}))]),
  )

  const layersFor = (chosen: Map<string, string>) =>
    configs.flatMap(({ base, variants = {}, compoundVariants = [] }) => [
      base,
      ...Object.entries(variants).map(([name, options]) => {
        const option = chosen.get(name) ?? 'false'
        return Object.hasOwn(options, option) && options[option]
      }),
      ...compoundVariants.map(
        ({ css, ...wanted }) =>
          Object.entries(wanted).every(([name, options]) =>
            [options]
              .flat()
              .map(String)
              .includes(chosen.get(name) ?? 'false'),
          ) && css,
      ),
    ])

  const choose = (choices: Fields, report: (problem: Problem) => void) => {
    // For each breakpoint, the variants whose option changes there.
    const changes: [name: string, option: string][][] = [[]]
    for (const [name, known] of optionNames) {
      const toList = (value: unknown) =>
        isResponsive(value)
          ? byPlace(breakpoints, value, (reason) => report(toProblem(name, value, reason)))
          : [value]
      const list = toList(choices[name])
      const fallback = toList(defaults[name])
      list[0] ??= fallback[0]
      const isGiven = choices[name] != null
      ;(isGiven ? list : fallback).forEach((option, place) => {
        if (option == null) return
        if (typeof option !== 'boolean' && !known.includes(String(option))) {
          report(toProblem(name, option, `not among ${known.join(', ')}`))
        }
        changes[place] = [...(changes[place] ?? []), [name, String(option)]]
      })
    }

    // Each range of widths gets a whole style of its own, so that no option leaks into the next range.
    const places = Object.keys(changes).map(Number)
    const chosen = new Map<string, string>()
    const ranges = places.map((place, index) => {
      for (const [name, option] of changes[place] ?? []) chosen.set(name, option)
      const next = breakpoints.queries[places[index + 1] ?? 0]
      return [next && negate(next), breakpoints.queries[place]].reduce<Fields>(
        (style, query) => (query ? { [query]: style } : style),
        { _recipe: layersFor(chosen).filter(Boolean) },
      )
    })
    return ranges[1] ? { _recipe: ranges } : (ranges[0] as Fields)
  }
  return { names, choose }
}
