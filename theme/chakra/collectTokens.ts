// Finds the tokens in a Chakra or Panda theme.
import { type Fields, isBlank, isPlain } from '../../src/util/isPlain.js'
import { descend, refuse } from '../../src/util/limits.js'
import { KNOWN_SCALES } from '../knownScales.js'
import { isComposite, toTokenText } from './tokenText.js'

/** A token on its way into a theme. */
export interface FoundToken {
  /** Where it stood in the source. */
  origin: string
  /** Its scale, then its name at each level. */
  parts: string[]
  light?: string | number
  dark?: string | number
  /** In Chakra 2, a semantic token names another of its scale with no braces. */
  hasBareReferences: boolean
}

/** Records what is left out, and why. */
export type Skip = (path: string, reason: string) => void

/** The scales that have other names here. */
const RENAMED = new Map([
  ['spacing', 'space'],
  ['zIndex', 'zIndices'],
  ['opacity', 'opacities'],
  ['cursor', 'cursors'],
  ['blur', 'blurs'],
  ['transition.duration', 'durations'],
  ['transition.easing', 'easings'],
  ['transition.property', 'transitionProperties'],
])

/** A scale's name here. */
export const toScaleName = (name: string) => RENAMED.get(name) ?? name

/** The conditions that a mode can stand for, each from the strongest. */
const LIGHT = ['_light', 'base', 'default']
const DARK = ['_dark', 'base', 'default']

const WIDTH = /^[\d.]+(px|r?em)?$/

const isCondition = (key: string) => key === 'default' || /^[_@[]|[&:]|^\./.test(key)

/** Which shape a group of tokens is in. Chakra 3 and Panda wrap each value in `{ value }`. */
export type Shape = 'wrapped' | 'bare' | 'bare semantic'

/** Makes the function that adds one scale's tokens to `found`. A later token replaces one of the same path. */
export function createCollector(found: Map<string, FoundToken>, skip: Skip) {
  function add(origin: string, parts: string[], value: unknown, shape: Shape) {
    const [scale = ''] = parts
    const byCondition = isPlain(value) && !isComposite(scale, value) ? value : { base: value }
    const textIn = (conditions: string[]) => {
      const given = conditions.map((name) => byCondition[name]).find((entry) => !isBlank(entry))
      return given === undefined ? undefined : toTokenText(scale, given)
    }
    const [light, dark] = [textIn(LIGHT), textIn(DARK)]
    for (const condition of Object.keys(byCondition)) {
      if (!LIGHT.includes(condition) && !DARK.includes(condition))
        skip(
          `${origin}.${condition}`,
          'only light and dark become modes. Add this value to a mode of your own.',
        )
    }
    if (light === undefined && dark === undefined) refuse('it has no value for light or dark')
    if (scale === 'breakpoints' && !WIDTH.test(`${light}`)) refuse('a breakpoint must be in px, em or rem')
    if (parts.length === 1) refuse('it has no name inside its scale')
    if (scale === 'colors' && parts[1] === 'modes')
      refuse('"modes" is reserved inside colors. Rename the group.')
    const earlier = found.get(parts.join('.'))
    found.set(parts.join('.'), {
      origin,
      parts,
      light: light ?? earlier?.light,
      dark,
      hasBareReferences: shape === 'bare semantic',
    })
  }

  function visit(node: unknown, origin: string, parts: string[], shape: Shape, trail: unknown[]) {
    if (isBlank(node)) return
    try {
      if (isPlain(node) && shape === 'wrapped' && 'value' in node && !isToken(node.value, parts)) {
        return add(origin, parts, node.value, shape)
      }
      const isByCondition =
        shape === 'bare semantic' && isPlain(node) && parts.length > 1 && Object.keys(node).every(isCondition)
      const isList = Array.isArray(node) && shape === 'bare'
      if (isByCondition || !(isPlain(node) || isList)) return add(origin, parts, node, shape)
      const inner = descend(trail, node)
      for (const [name, child] of Object.entries(node as Fields)) {
        const isOwnValue = name === 'DEFAULT' && shape === 'wrapped' && parts.length > 1
        visit(child, `${origin}.${name}`, isOwnValue ? parts : [...parts, name], shape, inner)
      }
    } catch (error) {
      skip(origin, (error as Error).message)
    }
  }

  return (source: unknown, origin: string, name: string, shape: Shape) => {
    const scale = toScaleName(name)
    if (KNOWN_SCALES.includes(scale)) visit(source, origin, [scale], shape, [])
    else skip(origin, 'no prop reads it. If your own code does, add it with extendTheme.')
  }
}

/** Whether what stands under the key `value` is itself a token of that name. An asset has a `value` of its own. */
const isToken = (node: unknown, [scale]: string[]) => isPlain(node) && 'value' in node && scale !== 'assets'
