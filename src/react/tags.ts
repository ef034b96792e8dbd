import { lowerCaseSvgTags } from './tags.generated.js'

const SVG_TAGS = /* @__PURE__ */ new Set(/* @__PURE__ */ lowerCaseSvgTags.split(' '))
// HTML's names have no capitals.
const CAPITAL = /[A-Z]/

/** Whether `type` is a tag that can only stand inside `<svg>`. */
export const isInsideSvg = (type: unknown) =>
  type !== 'div' && typeof type === 'string' && (SVG_TAGS.has(type) || CAPITAL.test(type))
