import { scaleNames } from './scaleNames.generated.js'

/** The scales that a system reads, if it has our presets. */
export const KNOWN_SCALES: readonly string[] = [
  ...scaleNames,
  'breakpoints',
  'animations',
  'aspectRatios',
  'assets',
  'gradients',
  'blurs',
  'cursors',
  'fontStyles',
  'transitionProperties',
]
