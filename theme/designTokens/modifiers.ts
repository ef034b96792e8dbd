// Fields beside a value that change it. We apply those that we know, and refuse the rest.
import { type Fields, isBlank, isPlain } from '../../src/util/isPlain.js'
import { refuse } from '../../src/util/limits.js'

const CHANGES_VALUE =
  /^(alpha|opacity|angle|mix|blend|modif\w+|transforms?|operations?|adjust\w*|(dark|light|bright)(en|ness)|(de)?saturat\w+|tint|shade|hue|multipl\w+)$/i

/** Whether a field of this name changes the value that it stands beside. */
export const changesValue = (name: string) => CHANGES_VALUE.test(name)

/** Refuses if any of `fields` changes a value, other than those in `known`. */
export function refuseUnknownChanges(fields: unknown, known: string[] = []) {
  if (!isPlain(fields)) return
  const isNestedToken = (field: unknown) => isPlain(field) && '$value' in field
  const unknown = Object.entries(fields).find(
    ([name, field]) =>
      changesValue(name) && !known.includes(name) && !isBlank(field) && !isNestedToken(field),
  )
  if (unknown)
    refuse(
      `its field "${unknown[0]}" changes the value in a way that is not known here. Export the final value.`,
    )
}

/** A token's `alpha` and its Tokens Studio modifier. It refuses any other field that changes the value. */
export function modifiersOf(token: Fields) {
  const extensions = isPlain(token.$extensions) ? token.$extensions : {}
  refuseUnknownChanges(token, ['alpha'])
  refuseUnknownChanges(extensions)
  for (const [vendor, fields] of Object.entries(extensions))
    refuseUnknownChanges(fields, vendor === 'studio.tokens' ? ['modify'] : [])
  const { modify } = (extensions['studio.tokens'] ?? {}) as Fields
  // Primer writes `alpha: 1` to mean that a colour stays as it is.
  const alpha =
    token.alpha === 1 || (isPlain(token.alpha) && '$value' in token.alpha) ? undefined : token.alpha
  return { alpha: alpha ?? undefined, modify: modify ?? undefined }
}
