// Asks a running system what its styles may say, for the editor to complete. No public API lists that.
import type { Pipeline } from '../../src/css/pipeline'
import { propertyNames } from '../../src/props/properties'
import type { Names } from './messages'

const camelCase = (name: string) => name.replace(/-(.)/g, (_, letter: string) => letter.toUpperCase())

/** The values of the standard preset's props that have no value map. */
function namedValues({ theme, tokens }: Pipeline): Record<string, string[]> {
  const keysOf = (field: string) => Object.keys(Object(Reflect.get(theme, field)))
  const breakpoints = keysOf('breakpoints')
  return {
    textStyle: keysOf('textStyles'),
    layerStyle: keysOf('layerStyles'),
    animationStyle: keysOf('animationStyles'),
    colorPalette: keysOf('colors').filter((name) => tokens.values.has(`colors.${name}.solid`)),
    hideFrom: breakpoints,
    hideBelow: breakpoints,
  }
}

export function namesOf(system: object): Names {
  const { pipeline } = system as { pipeline: Pipeline }
  const { aliases, descriptors, conditions, breakpoints, engine, isProp } = pipeline.vocabulary
  const props = new Set([
    ...aliases.keys(),
    ...descriptors.flatMap(([keys]) => keys),
    ...propertyNames()
      .filter((name) => !name.startsWith('-'))
      .map(camelCase),
  ])
  const named = namedValues(pipeline)
  const groups = Map.groupBy([...props].filter(isProp), (prop) =>
    JSON.stringify(named[prop] ?? Object.keys(engine.registry.get(prop)?.map ?? {})),
  )
  return {
    groups: [...groups].map(([tokens, members]) => ({ props: members, tokens: JSON.parse(tokens) })),
    conditions: [...conditions.keys()],
    breakpoints: [...breakpoints.places.keys()],
  }
}
