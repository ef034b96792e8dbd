import { type Fields, isBlank, isPlain } from '../../src/util/isPlain.js'
import { descend, refuse } from '../../src/util/limits.js'
import { createCollector, type FoundToken, type Skip } from './collectTokens.js'
import { unwrapStyles } from './namedStyles.js'

const STYLE_FIELDS = ['textStyles', 'layerStyles', 'animationStyles']
/** The fields that have an entry for each component. */
const COMPONENT_FIELDS = new Map([
  ['recipes', 'a theme holds no recipes. Pass it to styled() or system.recipe().'],
  ['slotRecipes', 'a theme holds no recipes. Pass it to slotRecipe().'],
  ['components', 'a theme holds no component styles. Rewrite it for styled() or slotRecipe().'],
])

/** Whether a group is in Chakra 3's shape, going by its first member at each level. */
const hasWrappedValue = (node: unknown, trail: unknown[] = []): boolean =>
  isPlain(node) &&
  ('value' in node ||
    Object.values(node)
      .slice(0, 1)
      .some((child) => hasWrappedValue(child, descend(trail, node))))

/** Sorts a theme's fields into tokens, named styles and keyframes. */
export function readFields(source: Fields, skip: Skip) {
  const found = new Map<string, FoundToken>()
  const collect = createCollector(found, skip)
  const styles: Record<string, Fields> = {}
  const keyframes: Fields = {}

  function readField(field: string, origin: string, value: Fields) {
    const entries = Object.entries(value)
    if (field === 'tokens' || field === 'semanticTokens') {
      for (const [scale, group] of entries) {
        const isWrapped = field === 'tokens' || hasWrappedValue(group)
        collect(group, `${origin}.${scale}`, scale, isWrapped ? 'wrapped' : 'bare semantic')
      }
    } else if (field === 'transition') {
      for (const [kind, group] of entries) collect(group, `${origin}.${kind}`, `${field}.${kind}`, 'bare')
    } else if (STYLE_FIELDS.includes(field)) {
      styles[field] = {
        ...styles[field],
        ...(hasWrappedValue(value) ? unwrapStyles(value, origin, skip) : value),
      }
    } else if (field === 'keyframes') Object.assign(keyframes, value)
    else if (COMPONENT_FIELDS.has(field)) {
      for (const [name] of entries) skip(`${origin}.${name}`, COMPONENT_FIELDS.get(field) as string)
    } else if (field === 'styles') skip(origin, 'a theme holds no global styles. Pass them to GlobalStyles.')
    else collect(value, origin, field, 'bare')
  }

  // Panda's `extend` comes last. In each part, a semantic token replaces a plain one of its name.
  const { extend, ...main } = source
  for (const [start, part] of [
    ['', main],
    ['extend.', extend],
  ] as const) {
    const { semanticTokens, ...others } = isPlain(part) ? part : {}
    for (const [field, value] of Object.entries({ ...others, semanticTokens })) {
      if (isBlank(value)) continue
      try {
        if (typeof value !== 'object') refuse('it holds no tokens, and has no counterpart here')
        readField(field, start + field, value as Fields)
      } catch (error) {
        skip(start + field, (error as Error).message)
      }
    }
  }
  return { found, styles, keyframes }
}
