import { createTokens } from '../../theme/createTokens.js'
import { fieldsAt } from '../../theme/resolveTokens.js'
import { scalesReadBy } from '../props/createRegistry.js'
import { toDescriptors } from '../transformer/toDescriptors.js'
import { type SystemOptions, settleOptions } from './options.js'
import { checkConditions } from './read/checkConditions.js'
import { createReader } from './read/reader.js'
import { createVocabulary } from './read/vocabulary.js'
import { createDefinitions } from './write/definitions.js'
import { defineKeyframes, nameKeyframes } from './write/keyframes.js'
import { createWriter } from './write/writer.js'

/** One system's stages, from a style to its rules. */
export type Pipeline = ReturnType<typeof createPipeline>

/** Connects the stages. It throws if the theme or an option is bad. */
export function createPipeline(options: SystemOptions) {
  const { theme, props, conditions, prefix, layer, variables, onInvalid } = settleOptions(options)
  const fields = fieldsAt('its top', theme)
  const descriptors = toDescriptors(props)
  const tokens = createTokens(fields, scalesReadBy(descriptors), prefix, variables)
  const keyframeNames = nameKeyframes(fields, prefix, tokens)

  const vocabulary = createVocabulary({ tokens, descriptors, conditions, keyframeNames })
  const read = createReader(vocabulary)
  checkConditions(conditions, read)

  const definitions = createDefinitions({ prefix, layer }, tokens)
  defineKeyframes(fields, keyframeNames, read, definitions)
  const writer = createWriter({ prefix, layer }, read, definitions, onInvalid)

  return { theme, prefix, tokens, vocabulary, definitions, writer }
}
