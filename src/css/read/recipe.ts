import { type Breakpoints, byPlace, isResponsive, negate } from '../../props/breakpoints.js'
import { isDynamic } from '../../props/dynamic.js'
import type { Layout } from '../../props/presets/preset.js'
import { copyTree } from '../../util/copyTree.js'
import type { Fields } from '../../util/isPlain.js'
import { type Problem, shorten, toProblem } from './problem.js'

/** A recipe's configuration as the runtime sees it. */
export interface RecipeData {
  name?: string
  base?: unknown
  variants?: Record<string, Fields>
  compoundVariants?: Fields[]
  defaultVariants?: Fields
  defaultProps?: Fields
  /** A layout component's props, each with the style that it comes to. Only the first of a chain has any. */
  shorthands?: Layout['shorthands']
  withAttributes?: Layout['withAttributes']
}

/** Copies a configuration. Results are cached by choice, so later changes to the original must not show. */
// Default props may hold elements and refs, which must stay themselves.
export const snapshot = ({
  defaultProps,
  ...recipe
}: {
  defaultProps?: object
  name?: string
}): RecipeData => ({
  ...(copyTree(recipe) as RecipeData),
  defaultProps: defaultProps as Fields,
})

/** Whether a value came from `system.recipe`, and so has a configuration's fields. */
export const isRecipeFunction = (value: unknown) => typeof value === 'function' && 'variants' in value

/** The key under which a recipe's style carries its name. A style is plain data, so the name goes where it goes. */
export const RECIPE_NAME = '$name'

/** The option that each variant has. One that has none counts as `false`. */
type Chosen = Map<string, string>

const inQuery = (query: string | undefined, style: Fields) => (query ? { [query]: style } : style)

/** The styles of one configuration that apply to a choice, in order. */
function layersOf(
  { name: recipeName, base, variants = {}, compoundVariants = [] }: RecipeData,
  chosen: Chosen,
) {
  const optionOf = (name: string) => chosen.get(name) ?? 'false'
  const isMet = ([name, options]: [string, unknown]) => [options].flat().map(String).includes(optionOf(name))
  const layers = [recipeName && { [RECIPE_NAME]: recipeName }, base]
  for (const [name, options] of Object.entries(variants)) {
    if (Object.hasOwn(options, optionOf(name))) layers.push(options[optionOf(name)])
  }
  for (const { css, ...wanted } of compoundVariants) {
    if (Object.entries(wanted).every(isMet)) layers.push(css)
  }
  return layers.filter(Boolean)
}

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

  const shorthands = Object.entries(configs[0]?.shorthands ?? {}).filter(([name]) => !names.includes(name))

  /** A variant's option at each breakpoint, with gaps where it does not change. */
  function optionsByPlace(name: string, written: unknown, report: (problem: Problem) => void) {
    const choice = isDynamic(written) ? written.$dynamic : written
    const toList = (value: unknown) =>
      isResponsive(value)
        ? byPlace(breakpoints, value, (reason) => report(toProblem(name, value, reason)))
        : [value]
    const given = isDynamic(written) ? [choice] : toList(choice)
    const fallback = toList(defaults[name])
    if (choice == null) return fallback
    // The default holds below the first breakpoint of a responsive choice.
    given[0] ??= fallback[0]
    return given
  }

  /** The variants whose option changes at each breakpoint, from narrow to wide. */
  function findChanges(choices: Fields, report: (problem: Problem) => void) {
    const changes = breakpoints.queries.map((query) => ({ query, options: new Map() as Chosen }))
    for (const [name, known] of optionNames) {
      optionsByPlace(name, choices[name], report).forEach((option, place) => {
        if (option == null) return
        if (typeof option !== 'boolean' && !known.includes(String(option))) {
          report(toProblem(name, option, `not among ${shorten(known.join(', '))}`))
        }
        changes[place]?.options.set(name, String(option))
      })
    }
    return changes.filter(({ query, options }) => query === '' || options.size > 0)
  }

  /** The style for a choice. Each range of widths gets a whole style, so that no option leaks into the next. */
  function choose(choices: Fields, report: (problem: Problem) => void): Fields {
    const changes = findChanges(choices, report)
    const chosen: Chosen = new Map()
    const ranges = changes.map(({ query, options }, index) => {
      for (const [name, option] of options) chosen.set(name, option)
      const style = { _recipe: configs.flatMap((config) => layersOf(config, chosen)) }
      const next = changes[index + 1]
      return inQuery(query, inQuery(next && negate(next.query), style))
    })
    const spelledOut = shorthands.flatMap(([name, toStyle]) =>
      choices[name] == null ? [] : toStyle(choices[name]),
    )
    const layers = [...ranges, ...spelledOut]
    return layers.length > 1 ? { _recipe: layers } : (layers[0] as Fields)
  }

  return { variants: names, names: names.concat(shorthands.map(([name]) => name)), choose }
}
