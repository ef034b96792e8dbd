import { createTokens } from '../../theme/createTokens.js'
import { fieldsAt } from '../../theme/resolveTokens.js'
import { readBreakpoints } from '../props/breakpoints.js'
import { descriptorsIn, scalesReadBy } from '../props/createRegistry.js'
import type { Extension } from '../props/presets/preset.js'
import { refuse } from '../util/limits.js'
import { type SystemOptions, settleOptions } from './options.js'
import { checkConditions } from './read/checkConditions.js'
import { createVocabulary } from './read/vocabulary.js'
import { createDefinitions } from './write/definitions.js'
import { defineKeyframes, nameKeyframes } from './write/keyframes.js'
import { createWriter } from './write/writer.js'

/** One system's stages, from a style to its rules. */
export type Pipeline = ReturnType<typeof connectStages>

function connectStages(options: SystemOptions) {
  const { theme, layers, prefix, layer, layerOrder, variables, onInvalid } = settleOptions(options)
  const fields = fieldsAt('its top', theme)
  const tokens = createTokens(fields, scalesReadBy(descriptorsIn(layers)), prefix, variables)
  const breakpoints = readBreakpoints(tokens.scale('breakpoints'), Array.isArray(theme.breakpoints))
  const orderStatement = layerOrder.length > 0 ? `@layer ${layerOrder};` : ''
  const namespace = { prefix, layer, orderStatement, animations: nameKeyframes(theme, prefix, tokens) }

  const extensions = layers.flatMap((preset): Extension[] => [
    preset.setUp?.({ theme: fields, tokens, breakpoints }) ?? {},
    preset,
  ])
  const vocabulary = createVocabulary(tokens, breakpoints, extensions, namespace.animations)
  // Only our own presets have `setUp`. Tests check their many conditions, which spares every page that time.
  for (const { conditions, setUp } of layers) if (!setUp) checkConditions(conditions, vocabulary)

  const definitions = createDefinitions(namespace, tokens)
  defineKeyframes(theme, namespace.animations, vocabulary, definitions)
  const writer = createWriter(namespace, vocabulary, definitions, onInvalid)

  return { theme, prefix, namespace, tokens, extensions, vocabulary, definitions, writer }
}

/** Throws for the first preset that fails with none of the system's own options, if one does. */
function blamePreset(presets: SystemOptions['presets']) {
  presets?.forEach?.((_, index) => {
    try {
      connectStages({ presets: presets.slice(0, index + 1) })
    } catch (error) {
      refuse(`propweave: bad presets[${index}]: ${(error as Error).message.replace('propweave: ', '')}`)
    }
  })
}

/** Connects the stages. It throws if the theme, a preset or an option is bad. */
export function createPipeline(options: SystemOptions) {
  try {
    return connectStages(options)
  } catch (error) {
    blamePreset(options.presets)
    throw error
  }
}
