// Messages for `styled` as other libraries take it. For development only, so production bundles leave this file out.
import { shorten } from '../../css/read/problem.js'
import { isRecipeFunction } from '../../css/read/recipe.js'
import type { Vocabulary } from '../../css/read/vocabulary.js'
import { nearest } from '../../util/nearest.js'

const FIELDS = ['name', 'base', 'variants', 'compoundVariants', 'defaultVariants', 'defaultProps']
const RENAMED: Record<string, string> = {
  baseStyle: 'base',
  className: 'name',
  label: 'name',
  displayName: 'name',
  sizes: 'variants: { size: ... }',
}
const WITH_TEXT = "write styled('div', { base: css`...` }), with css from propweave/text"

function mistakeInField(field: string, { isProp, conditions }: Vocabulary) {
  const start = `ignores "${shorten(field)}"`
  const meant = Object.hasOwn(RENAMED, field) ? RENAMED[field] : nearest(field, FIELDS)
  if (meant) return `${start}. Write "${meant}".`
  if (isProp(field) || conditions.has(field) || /^[-@:$]|&/.test(field))
    return `${start}, since it takes a recipe and not a style. Write { base: { ... } } around the style.`
  if (field === 'shouldForwardProp') return `${start}. A variant is never forwarded, and "attrs" always are.`
  return `${start}, which is not among ${FIELDS.join(', ')}.`
}

function findMistake([recipe, options]: unknown[], vocabulary: Vocabulary) {
  if (options !== undefined)
    return 'ignores its third argument. Put "defaultProps" in the recipe. To forward a prop whatever its name, use "attrs".'
  if (typeof recipe === 'string') return `ignores a string. For CSS text, ${WITH_TEXT}.`
  if (Array.isArray(recipe)) return 'ignores a list. Write { base: [ ... ] }.'
  if (typeof recipe === 'function' && !isRecipeFunction(recipe))
    return 'slots' in recipe
      ? 'ignores a slot recipe. Give that to createParts.'
      : 'ignores a function that is not from system.recipe(). Write a variant for each prop that it reads.'
  if ('_recipe' in Object(recipe))
    return `ignores a style outside "base". Pass a recipe without calling it. For CSS text, ${WITH_TEXT}.`
  const stray = Object.keys(Object(recipe)).find((field) => !FIELDS.includes(field))
  return stray && mistakeInField(stray, vocabulary)
}

/** Warns if part of what follows the base in a call of `styled` will have no effect. */
export function warnOfIgnoredArguments(afterBase: unknown[], vocabulary: Vocabulary) {
  const mistake = findMistake(afterBase, vocabulary)
  if (mistake) console.warn(`propweave: styled ${mistake}`)
}

/** Throws if a component was used as the tag of a template, where React would only report a bad hook call. */
export function refuseTemplate(props: unknown) {
  if (Array.isArray(props)) throw new TypeError(`propweave: styled takes no template. Instead, ${WITH_TEXT}.`)
}
