// Derives from specification data which tags have attributes that are named like CSS properties.
import { createRequire } from 'node:module'
import { htmlElementAttributes } from 'html-element-attributes'
import { svgElementAttributes } from 'svg-element-attributes'
import { properties } from './specs.js'
import { camelCase } from './table.js'

const { html, svg } = createRequire(import.meta.url)('@mdn/browser-compat-data')
const propNames = new Set(properties.map(({ name }) => camelCase(name)))

// Obsolete attributes, such as `width` on `td`, were replaced by the CSS of the same name.
const isObsolete = (feature) => feature?.__compat?.status.deprecated
// The compatibility data lists no `height` for table cells, though it went out of use with their `width`.
const SAME_STATUS = { height: 'width' }
const htmlPairs = Object.entries(htmlElementAttributes).flatMap(([tag, names]) => {
  const element = html.elements[tag]
  if (!element || isObsolete(element)) return []
  return names
    .filter((name) => !isObsolete(element[name] ?? element[SAME_STATUS[name]]))
    .map((name) => [tag, name])
})

// A presentation attribute is its CSS property, and as a style it can take tokens. Every container has them all.
const presentation = new Set(svgElementAttributes.g)
const isAnimation = (tag) => svgElementAttributes[tag].includes('dur')
const meansSomethingElse = (tag, name) => name === 'transform' || (name === 'fill' && isAnimation(tag))

// A tag that HTML has too, such as `a`, is taken as HTML's.
const svgTags = Object.keys(svg.elements).filter((tag) => !html.elements[tag] && svgElementAttributes[tag])
const svgPairs = svgTags.flatMap((tag) =>
  svgElementAttributes[tag]
    .filter((name) => !presentation.has(name) || meansSomethingElse(tag, name))
    .map((name) => [tag.startsWith('fe') ? 'fe' : tag, name]),
)

/** The props that are attributes on some tag. `fill` is typed as a style everywhere, which covers both. */
export const attributeNames = new Set(
  [...htmlPairs, ...svgPairs].map(([, name]) => name).filter((name) => name !== 'fill'),
)

/** Rows of tags and names, with each name in one row. */
function toRows(pairs) {
  const tagsByName = new Map()
  for (const [tag, name] of pairs) {
    if (propNames.has(name)) tagsByName.set(name, new Set(tagsByName.get(name)).add(tag))
  }
  const namesByTags = new Map()
  for (const [name, tags] of tagsByName) {
    const list = [...tags].join(' ')
    namesByTags.set(list, [...(namesByTags.get(list) ?? []), name])
  }
  return [...namesByTags].map(([tags, names]) => `  ['${tags}', '${names.join(' ')}'],\n`).join('')
}

// No style has these inside its element, or could show them.
const UNSEEN = ['html', 'head', 'base', 'link', 'meta', 'title', 'script', 'noscript', 'style', 'template']
const isSettled = (element) => !isObsolete(element) && !element.__compat.status.experimental
const htmlTags = Object.keys(html.elements).filter(
  (tag) => isSettled(html.elements[tag]) && !UNSEEN.includes(tag),
)
const shapeTags = svgTags.filter((tag) => tag !== 'svg' && !tag.startsWith('fe'))
const typedTags = [...htmlTags, 'svg', ...shapeTags].filter((tag) => tag !== 'p' && !propNames.has(tag))

/** The source of elements.generated.ts. */
export const elementsSource = `// Written by \`npm run generate\` from @mdn/browser-compat-data. Do not edit.

/** The elements that can stand in an HTML page. */
export const htmlElements = '${htmlTags.join(' ')} svg'

/** The elements that can only stand inside \`<svg>\`, less the filter primitives. */
export const svgElements = '${shapeTags.join(' ')}'

/** The tags in those two lists, and the root. */
export type TagName = '${['html', ...htmlTags, 'svg', ...shapeTags].join("' | '")}'

/** The names of elements that are not also props. */
export type ElementName = '${typedTags.join("' | '")}'
`

/** The source of tags.generated.ts. */
export const tagsSource = `// Written by \`npm run generate\` from html-element-attributes, svg-element-attributes and
// @mdn/browser-compat-data. Do not edit.

/** For the tags on the left, the names on the right are attributes. */
export const htmlAttributes = [
${toRows(htmlPairs)}] as const

/** The same for SVG, where \`fe\` is every filter element. */
export const svgAttributes = [
${toRows(svgPairs)}] as const
`
