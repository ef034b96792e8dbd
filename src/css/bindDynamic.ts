import { copyTree } from '../util/copyTree.js'
import { hash } from '../util/hash.js'
import { isBlank } from '../util/isPlain.js'
import { memo } from '../util/memo.js'
import type { Compiler } from './createCompiler.js'

// In a variable, these would apply to the variable itself.
const CSS_WIDE = /^(inherit|initial|unset|revert(-layer)?)$/i

// Cached, so that each frame gets the same strings, and maps find them without reading them.
const variableAt = /* @__PURE__ */ memo((prefix, path: string) => {
  const name = `--${prefix}-${hash(path)}`
  return { name, reference: `var(${name})` }
})

/** Copies `styles` with a variable in place of each `dynamic` value, and puts the values in `variables`. */
export function bindDynamic(
  { isProp, resolve, prefix }: Compiler,
  styles: unknown,
  variables: Record<string, string>,
) {
  return copyTree(styles, (given, path) => {
    // The prop is the last key, or the one before a breakpoint.
    const key = path.slice(-2).find((name) => isProp(name) || name.startsWith('--'))
    if (!key || isBlank(given)) return given
    const { declarations, style } = resolve(key, given, 'once')
    const first = declarations[0]
    // What a variable cannot carry stays an ordinary value: tokens that bring rules along, and parsers' own forms.
    if (!first || style || first.needs[0] || CSS_WIDE.test(first.value)) return given
    const { name, reference } = variableAt(prefix, `${path}`)
    if (resolve(key, reference).declarations[0]?.value !== reference) return given
    variables[name] = first.value
    return first.important ? `${reference} !important` : reference
  })
}
