import { refuseOption } from '../../util/limits.js'
import type { Reader } from './reader.js'
import { ELEMENT } from './scope.js'

/** Throws if one of the user's named conditions could never be read. */
export function checkConditions(conditions: Record<string, string>, read: Reader) {
  for (const name in conditions) {
    const { problems } = read({ [name]: {} }, ELEMENT)
    if (problems.length > 0) refuseOption(`condition ${name}`, conditions[name], 'a selector or an at-rule')
  }
}
