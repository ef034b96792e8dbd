/** For the tags on the left, the names on the right are attributes, though CSS has properties of those names. */
const attributes = [
  ['img canvas video iframe embed object input source', 'width height'],
  ['svg use symbol pattern mask filter image foreignObject rect', 'width height x y'],
  ['svg g use clipPath image foreignObject rect circle ellipse line path polygon polyline text', 'transform'],
  ['rect circle ellipse line path polygon polyline', 'pathLength'],
  ['rect circle ellipse radialGradient', 'cx cy r rx ry'],
  ['text tspan', 'x y rotate'],
  ['path', 'd'],
  ['stop', 'offset'],
  ['input select', 'size'],
  ['meta', 'content'],
  ['link', 'color'],
] as const
const FILTER_ATTRIBUTES = 'width height x y order scale'

type Words<Text> = Text extends `${infer Word} ${infer Rest}` ? Word | Words<Rest> : Text
type NamesFor<Tag, Row> = Row extends readonly [infer Tags, infer Names]
  ? Tag extends Words<Tags>
    ? Words<Names>
    : never
  : never

/** The style props that are attributes on some tag. */
export type AnyAttributeName = Words<(typeof attributes)[number][1] | typeof FILTER_ATTRIBUTES>

/** The style props that are attributes on `Tag`. */
export type AttributeName<Tag> = Tag extends `fe${string}`
  ? Words<typeof FILTER_ATTRIBUTES>
  : NamesFor<Tag, (typeof attributes)[number]>

const has = (words: string, word: string) => ` ${words} `.includes(` ${word} `)

/** Whether some tag has an attribute of this name. */
export const mayBeAttribute = (key: string) =>
  key === 'translate' || has(FILTER_ATTRIBUTES, key) || attributes.some(([, names]) => has(names, key))

/** Whether `key` is an attribute of `tag`. A responsive or dynamic value can only be CSS. */
export function isAttribute(tag: unknown, key: string, value: unknown) {
  if (key === 'translate') return value === 'yes' || value === 'no'
  if (typeof tag !== 'string' || tag === 'div' || (value && typeof value === 'object')) return false
  if (/^fe[A-Z]/.test(tag)) return has(FILTER_ATTRIBUTES, key)
  return attributes.some(([tags, names]) => has(tags, tag) && has(names, key))
}
