import { createTokens } from '../../theme/createTokens.js'
import { fieldsAt } from '../../theme/resolveTokens.js'
import { scalesReadBy } from '../props/createRegistry.js'
import { type SystemOptions, settleOptions } from './options.js'
import { checkConditions } from './read/checkConditions.js'
import { createVocabulary } from './read/vocabulary.js'
import { createDefinitions } from './write/definitions.js'
import { defineKeyframes, nameKeyframes } from './write/keyframes.js'
import { createWriter } from './write/writer.js'

/** One system's stages, from a style to its rules. */
export type Pipeline = ReturnType<typeof createPipeline>

/** Connects the stages. It throws if the theme or an option is bad. */
export function createPipeline(options: SystemOptions) {
  const settings = settleOptions(options)
  const { theme, descriptors, conditions, prefix, variables } = settings
  const tokens = createTokens(fieldsAt('its top', theme), scalesReadBy(descriptors), prefix, variables)
  const animations = nameKeyframes(theme, prefix, tokens)

  const vocabulary = createVocabulary(tokens, descriptors, conditions, animations)
  checkConditions(conditions, vocabulary)

  const definitions = createDefinitions(settings, tokens)
  defineKeyframes(theme, animations, vocabulary, definitions)
  const writer = createWriter(settings, vocabulary, definitions, settings.onInvalid)

  return { theme, prefix, tokens, vocabulary, definitions, writer }
}
