// Written by `npm run generate` from html-element-attributes, svg-element-attributes and
// @mdn/browser-compat-data. Do not edit.

/** For the tags on the left, the names on the right are attributes. `fe` is every SVG filter element. */
export const attributes = [
  ['canvas embed iframe img input object source video fe filter foreignObject image mask pattern rect svg symbol use', 'height width'],
  ['input select', 'size'],
  ['link', 'color'],
  ['meta', 'content'],
  ['animate animateMotion animateTransform set', 'fill'],
  ['animateMotion text tspan', 'rotate'],
  ['circle ellipse radialGradient', 'cx cy'],
  ['circle ellipse line path polygon polyline rect', 'pathLength'],
  ['circle radialGradient', 'r'],
  ['circle clipPath defs ellipse foreignObject g image line path polygon polyline rect svg switch text use', 'transform'],
  ['ellipse rect', 'rx ry'],
  ['fe filter foreignObject image mask pattern rect svg symbol text tspan use', 'x y'],
  ['fe', 'order scale'],
  ['fe stop', 'offset'],
  ['path', 'd'],
] as const

/** The tags that stand only inside `<svg>`, but for those with a capital. */
export const lowerCaseSvgTags: string = 'animate circle defs desc ellipse filter g image line marker mask metadata mpath path pattern polygon polyline rect set stop switch symbol text tspan use view'
