// For development only, so production bundles leave this file out.
import type { ElementType } from 'react'
import type { RecipeData } from '../../css/read/recipe.js'

/** What React's tools and warnings call a styled component whose own recipe has no name. */
export function describeStyled(tag: ElementType, configs: RecipeData[]) {
  if (configs.length === 0) return tag === 'div' ? undefined : `styled.${tag}`
  const baseName = configs.findLast(({ name }) => name)?.name
  return `styled(${baseName ?? (typeof tag === 'string' ? tag : tag.displayName || tag.name)})`
}
