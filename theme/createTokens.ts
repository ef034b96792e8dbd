import { hash } from '../src/util/hash.js'
import type { Fields } from '../src/util/isPlain.js'
import { resolveTokens, type TokenValues } from './resolveTokens.js'

/** Which tokens are written as CSS variables: those that a mode changes, all, or none. */
export type Variables = 'modes' | 'all' | 'none'

/** A theme, ready for use. */
export interface Tokens {
  /** The names of the scales that were read. */
  scales: string[]
  policy: Variables
  /** Every token's literal value in each mode. The first mode is `light`, the base. */
  modes: Map<string, TokenValues>
  /** What to write in CSS for each token. */
  values: TokenValues
  /** The variable that holds a token, where one does. */
  variables: TokenValues
  /** For each variable, a function that writes its rules. */
  definitions: Map<string, () => string>
  /** The variable that names the nearest mode. Its name is unique to the theme. */
  marker: string
  /** A scale as a value map for the engine. */
  scale(name: string): Fields
}

function inModes(modes: string[], declare: (mode: string, index: number) => string) {
  const rules = modes.map((mode, index) => {
    const body = `{${declare(mode, index)}}`
    const alsoByDefault = mode === 'light' ? ':root,[data-mode=system],' : ''
    const rule = `${alsoByDefault}[data-mode="${mode}"]${body}`
    return mode === 'dark' ? `${rule}@media (prefers-color-scheme:dark){[data-mode=system]${body}}` : rule
  })
  return rules.join('')
}

/** Resolves a theme. It throws, naming the path, if the theme is bad. */
export function createTokens(theme: Fields, scales: string[], prefix: string, policy: Variables): Tokens {
  const modes = resolveTokens(theme, scales)
  const names = [...modes.keys()]
  const tables = [...modes.values()]
  const base = modes.get('light') as TokenValues
  const values = new Map(base)
  const variables: TokenValues = new Map()

  // The theme is in each variable's name, so that two systems on a page never share one.
  const variableFor = (label: string, seed: string) =>
    `--${prefix}-${label.replace(/\W/g, '-')}-${hash(seed + label).slice(0, 6)}`
  const marker = variableFor('mode', JSON.stringify([policy, names, tables.map((table) => [...table])]))
  const definitions = new Map([
    [marker, () => inModes([...new Set([...names, 'dark'])], (mode) => `${marker}:${mode}`)],
  ])

  for (const path of new Set(tables.flatMap((table) => [...table.keys()]))) {
    const wanted =
      policy === 'modes' ? tables.some((table) => table.get(path) !== base.get(path)) : policy === 'all'
    // Media queries cannot read variables, so breakpoints stay literal.
    if (!wanted || path.startsWith('breakpoints.')) continue
    const variable = variableFor(path, marker)
    variables.set(path, variable)
    values.set(path, base.has(path) ? `var(${variable},${base.get(path)})` : `var(${variable})`)
    definitions.set(variable, () =>
      inModes(names, (_, index) => {
        const value = tables[index]?.get(path) ?? 'initial'
        if (policy !== 'all') return `${variable}:${value}`
        // For `brandStyle`: a hook to override each mode's value, and a switch per mode that is unset while it is on.
        const switches = names.map((_, other) => `;${marker}-${other}:${other === index ? 'initial' : ' '}`)
        return `${variable}:var(${variable}-${index},${value})${switches.join('')}`
      }),
    )
  }

  const scale = (name: string) => {
    const map: Fields = Object.create(null)
    for (const [path, value] of values)
      if (path.startsWith(`${name}.`)) map[path.slice(name.length + 1)] = value
    return map
  }
  return { scales, policy, modes, values, variables, definitions, marker, scale }
}
