import { createEngine } from './createEngine.js'
import { objectOutput } from './objectOutput.js'
import type { OutputTransformer, Transformer } from './types.js'
import { withValueCache } from './withValueCache.js'

export type * from './types.js'

/**
 * Creates an object transformer.
 *
 * @example
 * transformed().setProps([[['p', 'padding'], { large: '30px' }]])({ p: 'large' }) // => { p: '30px' }
 */
export default function transformed<Output = Record<string, unknown>>(): Transformer<Output> {
  return withValueCache(createEngine(objectOutput as unknown as OutputTransformer<Output>))
}
