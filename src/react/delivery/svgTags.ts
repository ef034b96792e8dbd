import { htmlElements, svgElements } from '../../props/generated/elements.generated.js'

const SVG_TAGS = /* @__PURE__ */ new Set(/* @__PURE__ */ svgElements.split(' '))
const HTML_TAGS = /* @__PURE__ */ new Set(/* @__PURE__ */ htmlElements.split(' '))
const FILTER_PRIMITIVE = /^fe[A-Z]/

/** Whether `type` is a tag that can only stand inside `<svg>`. */
export const isInsideSvg = (type: unknown) =>
  typeof type === 'string' && type !== 'div' && (SVG_TAGS.has(type) || FILTER_PRIMITIVE.test(type))

/** Whether `type` is a tag that is never drawn, and whose text is read out. A server writes no style for it. */
export const isDescription = (type: unknown) => type === 'title' || type === 'desc' || type === 'metadata'

/** Whether `type` is a tag of HTML's that React hydrates where it stands. It makes a `body` or a `link` its own. */
export const isPlainTag = (type: unknown): type is string =>
  type === 'div' || (HTML_TAGS.has(type as string) && type !== 'body')
