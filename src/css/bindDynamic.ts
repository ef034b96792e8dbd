import { isDynamic } from '../props/dynamic.js'
import { hash } from '../util/hash.js'
import { isBlank } from '../util/isPlain.js'
import { mapLeaves } from '../util/mapLeaves.js'
import type { Compiler } from './createCompiler.js'

// In a variable, these would apply to the variable itself.
const CSS_WIDE = /^(inherit|initial|unset|revert(-layer)?)$/i

/** Copies `styles` with a variable in place of each `dynamic` value, and puts the values in `variables`. */
export function bindDynamic(
  { isProp, resolve, prefix }: Compiler,
  styles: unknown,
  variables: Record<string, string>,
) {
  return mapLeaves(styles, (leaf, path) => {
    if (!isDynamic(leaf)) return leaf
    const given = leaf.$dynamic
    // The prop is the last key, or the one before a breakpoint.
    const key = path.slice(-2).find((name) => isProp(name) || name.startsWith('--'))
    if (!key || isBlank(given)) return given
    const name = `--${prefix}-${hash(`${path}`)}`
    const { declarations, style } = resolve(key, given)
    const [first] = declarations
    // What a variable cannot carry stays an ordinary value: tokens that bring rules along, and parsers' own forms.
    if (!first || style || first.needs[0] || CSS_WIDE.test(first.value)) return given
    const reference = `var(${name})${first.important ? ' !important' : ''}`
    if (resolve(key, reference).declarations[0]?.value !== `var(${name})`) return given
    variables[name] = first.value
    return reference
  })
}
