// Gives a token its path in the theme.
import type { ImportedScale } from './kinds.js'
import { toWords } from './meanings.js'

/** Which scale each group of tokens feeds, by the group's dotted path. */
export type ScaleGroups = Readonly<Record<string, ImportedScale>>

/** The words of a group's name that only say what kind of token is in it. */
const LABEL =
  /^-((sizes?|sizing|dimensions?|spaces?|spacings?|borders?|radius|radii|corners?|widths?|strokes?|fonts?|line|heights?|letter|weights?|family|families|styles?|opacity|opacities|z|index|indices|breakpoints?|colou?rs?|shadows?|box|durations?|time|easings?|gradients?)-)+$/

const UNUSABLE_NAMES = [
  // A theme keeps its colour modes here.
  /^colors\.modes(\.|$)/,
  // These keys mean something else to a theme, or to JavaScript.
  /\.(__default|__proto__)(\.|$)/,
  // These would break a `{reference}` to the token.
  /[{}()[\]"'\\]|\/\*|\n/,
]

/** Whether a theme can hold a token at this path. */
export const isUsable = (home: string) => !UNUSABLE_NAMES.some((pattern) => pattern.test(home))

/** A token's path, less the dashes of a variable and the name of a group's own value. */
export const bare = (path: string) => path.replace(/^--/, '').replace(/\.\$root$/, '')

/** The name of a token that has a DTCG type: its path, less a first group that only repeats the type or the scale. */
export function nameOf(path: string, ...labels: unknown[]) {
  const [first = '', ...rest] = bare(path).split('.')
  const isLabel = labels.some((label) => String(label).toLowerCase() === first.toLowerCase())
  return isLabel && rest.length > 0 ? rest.join('.') : bare(path)
}

/** The name of any other token: its path, less the first groups that only say what kind it is. */
export function withoutLabels(path: string) {
  const names = bare(path).split('.')
  while (names.length > 1 && LABEL.test(toWords(names[0] as string))) names.shift()
  return names.join('.')
}

/** A token's full path in the theme, if it is in one of `groups`. The longest match decides. */
export function placeByGroup(path: string, groups: ScaleGroups) {
  const name = bare(path)
  const [group] = Object.keys(groups)
    .filter((candidate) =>
      [`${bare(candidate)}.`, `${bare(candidate)}-`].some((start) => `${name}.`.startsWith(start)),
    )
    .sort((a, b) => bare(b).length - bare(a).length)
  return group === undefined
    ? undefined
    : `${groups[group]}.${name.slice(bare(group).length + 1) || name.split('.').at(-1)}`
}
