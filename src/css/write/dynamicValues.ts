import { copyTree } from '../../util/copyTree.js'
import { hash } from '../../util/hash.js'
import { isBlank } from '../../util/isPlain.js'
import { memo } from '../../util/memo.js'
import type { Vocabulary } from '../read/vocabulary.js'
import type { Definitions } from './definitions.js'

// In a variable, these would apply to the variable itself.
const CSS_WIDE_KEYWORD = /^(inherit|initial|unset|revert(-layer)?)$/i

// Cached, so that each frame gets the same strings, and maps find them without reading them.
const variableAt = /* @__PURE__ */ memo((prefix, path: string) => {
  const name = `--${prefix}-${hash(path)}`
  return { name, reference: `var(${name})` }
})

interface Stages {
  prefix: string
  vocabulary: Vocabulary
  definitions: Definitions
}

/** Copies `styles` with a variable in place of each `dynamic` value, and gives the variables' values. */
export function bindDynamic({ prefix, vocabulary, definitions }: Stages, styles: unknown) {
  const { isProp, resolve } = vocabulary
  const variables: Record<string, string> = {}
  const bound = copyTree(styles, (given, path) => {
    // The prop is the last key, or the one before a breakpoint.
    const key = path.slice(-2).find((name) => isProp(name) || name.startsWith('--'))
    if (!key || isBlank(given)) return given
    const { declarations, style } = resolve(key, given, 'once')
    const [declaration] = declarations

    // What a variable cannot carry stays an ordinary value.
    if (!declaration || style || CSS_WIDE_KEYWORD.test(declaration.value)) return given
    const bringsRules = definitions.neededBy(declaration.value).length > 0
    if (bringsRules) return given
    const { name, reference } = variableAt(prefix, path.join())
    const parsersKeepReference = resolve(key, reference).declarations[0]?.value === reference
    if (!parsersKeepReference) return given

    variables[name] = declaration.value
    return declaration.important ? `${reference} !important` : reference
  })
  return { bound, variables }
}
