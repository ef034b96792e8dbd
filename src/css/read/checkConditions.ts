import { refuseOption } from '../../util/limits.js'
import { readStyles } from './reader.js'
import { ELEMENT } from './scope.js'
import type { Vocabulary } from './vocabulary.js'

/** Throws if one of the user's named conditions could never be read. */
export function checkConditions(conditions: Record<string, string> | undefined, vocabulary: Vocabulary) {
  for (const name in conditions) {
    const { problems } = readStyles(vocabulary, { [name]: {} }, ELEMENT)
    if (problems.length > 0) refuseOption(`condition ${name}`, conditions[name], 'a selector or an at-rule')
  }
}
