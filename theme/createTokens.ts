import { shortHash } from '../src/util/hash.js'
import type { Fields } from '../src/util/isPlain.js'
import { resolveTokens, type TokenValues } from './resolveTokens.js'

/** Which tokens are written as CSS variables: those that a mode changes, all, or none. */
export type Variables = 'modes' | 'all' | 'none'

/** A theme, ready for use. */
export interface Tokens {
  /** The names of the scales that were read. */
  scales: string[]
  policy: Variables
  /** Every token's literal value in each mode. The first mode is the base. */
  modes: Map<string, TokenValues>
  /** What to write in CSS for each token. */
  values: TokenValues
  /** The variable that holds a token, where one does. */
  variables: TokenValues
  /** For each variable, a function that writes its rules. */
  definitions: Map<string, () => string>
  /** The variable that names the nearest mode. Its name is unique to the theme. */
  marker: string
  /** A scale as a value map for the engine. It does not see tokens that are added after its first use. */
  scale(name: string): Fields
}

/** One rule for each mode. The first also applies where no mode is set. */
export function inModes(modes: string[], declare: (index: number) => string) {
  const rules = modes.map((mode, index) => {
    const alsoFor = (index === 0 ? ':root,' : '') + (mode === 'light' ? '[data-mode=system],' : '')
    return `${alsoFor}[data-mode="${mode}"]{${declare(index)}}`
  })
  const dark = modes.indexOf('dark')
  if (dark >= 0) rules.push(`@media (prefers-color-scheme:dark){[data-mode=system]{${declare(dark)}}}`)
  return rules.join('')
}

/**
 * For `brandStyle`: a switch for each mode, which is unset while that mode is on. One rule turns them all off, so
 * that the text grows with the number of modes and not with its square.
 */
function modeSwitches(modes: string[], marker: string) {
  const off = (index: number) => `${marker}-${index}: ;`
  const everywhere = modes.map((mode) => `[data-mode="${mode}"]`)
  // The base and light have rules that also match `:root` and `system` in another mode.
  const strays = off(0) + off(modes.indexOf('light'))
  const allOff = `:root,[data-mode=system],${everywhere}{${modes.map((_, index) => off(index)).join('')}}`
  return allOff + inModes(modes, (index) => `${strays}${marker}-${index}:initial`)
}

/** Resolves a theme. It throws, naming the path, if the theme is bad. */
export function createTokens(theme: Fields, scales: string[], prefix: string, policy: Variables): Tokens {
  const modes = resolveTokens(theme, scales)
  const names = [...modes.keys()]
  const tables = [...modes.values()]
  const base = tables[0] as TokenValues
  const values = new Map(base)
  const variables: TokenValues = new Map()

  // The theme is in each variable's name, so that two systems on a page never share one.
  const variableFor = (label: string, seed: string) =>
    `--${prefix}-${label.replace(/\W/g, '-')}-${shortHash(seed + label)}`
  const marker = variableFor('mode', JSON.stringify([policy, names, tables.map((table) => [...table])]))
  const marked = [...new Set(['light', ...names, 'dark'])]
  const definitions = new Map([[marker, () => inModes(marked, (index) => `${marker}:${marked[index]}`)]])

  for (const path of new Set(tables.flatMap((table) => [...table.keys()]))) {
    const wanted =
      policy === 'modes' ? tables.some((table) => table.get(path) !== base.get(path)) : policy === 'all'
    // Media queries cannot read variables, so breakpoints stay literal.
    if (!wanted || path.startsWith('breakpoints.')) continue
    const variable = variableFor(path, marker)
    variables.set(path, variable)
    values.set(path, base.has(path) ? `var(${variable},${base.get(path)})` : `var(${variable})`)
    const valueIn = (index: number) => tables[index]?.get(path) ?? 'initial'
    definitions.set(variable, () =>
      // With `all`, each mode's value has a hook that a brand can set.
      policy === 'all'
        ? inModes(names, (index) => `${variable}:var(${variable}-${index},${valueIn(index)})`) +
          modeSwitches(names, marker)
        : inModes(names, (index) => `${variable}:${valueIn(index)}`),
    )
  }

  // Many props read each scale. The theme and the props bound this.
  const maps = new Map<string, Fields>()
  const scale = (name: string) => {
    if (maps.has(name)) return maps.get(name) as Fields
    const map: Fields = Object.create(null)
    maps.set(name, map)
    const start = `${name}.`
    values.forEach((value, path) => {
      if (path.startsWith(start)) map[path.slice(start.length)] = value
    })
    return map
  }
  return { scales, policy, modes, values, variables, definitions, marker, scale }
}
