import { inModes, type Tokens } from '../../../../theme/createTokens.js'
import type { Fields } from '../../../util/isPlain.js'

/** A palette's colours: the path of each token by its step, such as `.500`, or none for the palette's own name. */
type Palette = Map<string, string>

/** Every group of colours, at any depth, is a palette. */
function findPalettes({ values }: Tokens) {
  const palettes = new Map<string, Palette>()
  for (const path of values.keys()) {
    const [scale, ...parts] = path.split('.')
    if (scale !== 'colors') continue
    for (const last of parts.keys()) {
      const name = parts.slice(0, last + 1).join('.')
      palettes.set(name, (palettes.get(name) ?? new Map()).set(path.slice(`colors.${name}`.length), path))
    }
  }
  return palettes
}

/**
 * Adds the tokens `colors.colorPalette.*`, each an inherited variable, and returns the function that gives the
 * style to set those. A variable is worked out where it is set, so it would miss a mode that starts further in.
 * A palette therefore also sets its value for each mode, and each `data-mode` picks one of those.
 */
export function addPaletteTokens(tokens: Tokens, defaultName: unknown) {
  const { values, variables, definitions, modes, marker } = tokens
  const palettes = findPalettes(tokens)
  const fallback = palettes.get(defaultName as string)
  const steps = new Set([...palettes.values()].flatMap((palette) => [...palette.keys()])).add('.focusRing')
  const variableOf = new Map(
    [...steps].map((step, index) => [step, `${marker}-${index}${step.replace(/\W/g, '-')}-`]),
  )

  for (const [step, variable] of variableOf) {
    const unset = values.get(fallback?.get(step) as string) ?? (step === '.focusRing' && 'currentColor')
    values.set(`colors.colorPalette${step}`, unset ? `var(${variable},${unset})` : `var(${variable})`)
  }
  for (const palette of palettes.values()) {
    for (const [step, path] of palette) {
      const variable = variableOf.get(step) as string
      if (variables.has(path))
        definitions.set(variable, () =>
          inModes([...modes.keys()], (mode) => `${variable}:var(${variable}${mode})`),
        )
    }
  }

  return (name: string) => {
    const palette = palettes.get(name)
    if (!palette) return
    const style: Fields = {}
    for (const [step, path] of palette) {
      const variable = variableOf.get(step) as string
      style[variable] = values.get(path)
      if (!definitions.has(variable)) continue
      for (const [mode, table] of [...modes.values()].entries()) {
        const brandable = tokens.policy === 'all' && table.has(path)
        style[variable + mode] = brandable
          ? `var(${variables.get(path)}-${mode},${table.get(path)})`
          : (table.get(path) ?? 'initial')
      }
    }
    return style
  }
}
