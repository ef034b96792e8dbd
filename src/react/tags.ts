import { svgAttributes } from './tags.generated.js'

// The table of attributes has every SVG tag that draws or groups, but for `marker` and those with a capital.
const SVG_TAGS = /* @__PURE__ */ new Set<unknown>(
  /* @__PURE__ */ svgAttributes.flatMap(([tags]) => tags.split(' ')),
)
// HTML's names have no capitals.
const CAPITAL = /[A-Z]/

/** Whether `type` is a tag that can only stand inside `<svg>`. */
export const isInsideSvg = (type: unknown) =>
  typeof type === 'string' &&
  type !== 'div' &&
  type !== 'svg' &&
  (SVG_TAGS.has(type) || type === 'marker' || CAPITAL.test(type))
