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
  // Every SVG filter primitive.
  ['fe', 'width height x y order scale'],
] as const

type Words<Text> = Text extends `${infer Word} ${infer Rest}` ? Word | Words<Rest> : Text
type NamesFor<Tag, Row> = Row extends readonly [infer Tags, infer Names]
  ? Tag extends Words<Tags>
    ? Words<Names>
    : never
  : never

/** The style props that are attributes on some tag. */
export type AnyAttributeName = Words<(typeof attributes)[number][1]>

/** The style props that are attributes on `Tag`. */
export type AttributeName<Tag> = NamesFor<Tag extends `fe${string}` ? 'fe' : Tag, (typeof attributes)[number]>

/** Tells whether a prop is an attribute, given the tag and the prop's value. */
export type AttributeTest = (tag: unknown, value: unknown) => boolean

/** The test for a style prop, if some tag has an attribute of its name. */
export function attributeTest(key: string): AttributeTest | undefined {
  if (key === 'translate') return (_, value) => value === 'yes' || value === 'no'
  const tags = new Set<unknown>(
    attributes.flatMap(([names, keys]) => (keys.split(' ').includes(key) ? names.split(' ') : [])),
  )
  const isOnFilters = tags.has('fe')
  if (tags.size === 0) return
  return (tag, value) =>
    (tags.has(tag) || (isOnFilters && typeof tag === 'string' && tag.startsWith('fe'))) &&
    // A responsive or dynamic value can only be CSS.
    !(value && typeof value === 'object')
}
