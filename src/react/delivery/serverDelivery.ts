import { cloneElement, type ElementType, isValidElement, type ReactElement, type ReactNode } from 'react'
import { Fragment, jsx, jsxs } from 'react/jsx-runtime'
import type { Fields } from '../../util/isPlain.js'
import { Carrier } from './Carrier.js'
import type { CachedStyle, Delivery } from './delivery.js'
import { GlobalStyleTag } from './GlobalStyleTag.js'
import { hoisted, inOneTag } from './styleElements.js'
import { globalText } from './styleText.js'
import { isDescription, isInsideSvg } from './svgTags.js'

/** Tags that take no children, or only text, or inside which React does not hoist. */
const CLOSED_TAGS = new Set([
  ...'area base br col embed hr img input keygen link menuitem meta param source track wbr'.split(' '),
  ...'noscript option script style template textarea title'.split(' '),
])
/** Tags that are often empty on purpose, as a spacer is. */
const DECORATIVE_TAGS = [
  'div',
  'span',
  'i',
  'td',
  'th',
  'canvas',
  'video',
  'audio',
  'iframe',
  'progress',
  'meter',
]

const isSvg = (tag: string) => tag === 'svg' || isInsideSvg(tag)

function canHoldStyles(tag: string, { children, dangerouslySetInnerHTML, contentEditable }: Fields) {
  if (CLOSED_TAGS.has(tag) || dangerouslySetInnerHTML || contentEditable) return false
  // React protects a first line break from the HTML parser only when the text is the sole child.
  if (tag === 'pre' && typeof children === 'string' && children.startsWith('\n')) return false
  // An empty button is waiting for its parent's children, as in `render={<Box as="button" />}`. Ours would replace them.
  return children !== undefined || DECORATIVE_TAGS.includes(tag) || isSvg(tag)
}

type Render = (props: Fields) => unknown
interface ComponentFields {
  $$typeof?: symbol
  render?: Render
  type?: unknown
}

/** The function behind a Server Component, through `memo` and `forwardRef`. A client component has none here. */
function serverFunctionOf(type: unknown): Render | undefined {
  const component = type as ComponentFields
  const kind = component.$$typeof?.description
  if (kind === 'react.memo') return serverFunctionOf(component.type)
  if (kind === 'react.forward_ref') return component.render
  return typeof type === 'function' && kind === undefined ? (type as Render) : undefined
}

const isLazy = (type: unknown) => (type as ComponentFields).$$typeof?.description === 'react.lazy'

// A parent gets a placeholder, and not an element, while anything that the element's props refer to has not
// arrived. That can be a client component's code, or a style that was sent before. Each goes in an element of
// its own, which then does the waiting. A key stops React from unwrapping a fragment.
const stylesOf = (style: CachedStyle) => jsx(Fragment, { children: hoisted(style) }, 'styles')
const toCarriedType = (type: unknown) =>
  typeof type === 'string' ? type : jsx(type as ElementType, {}, 'type')

const carried = (type: unknown, props: Fields, style: CachedStyle, key?: string | null) =>
  jsx(Carrier, { ...props, $type: toCarriedType(type), $styles: stylesOf(style) }, key ?? undefined)

/** A Server Component's result is all that a client parent sees, so the styles must join that result. */
function RenderWithStyles({ render, props, style }: { render: Render; props: Fields; style: CachedStyle }) {
  const result = render(props)
  const finish = (node: unknown) => withStyles(node as ReactNode, style)
  return result instanceof Promise ? result.then(finish) : finish(result)
}

/** One element that renders `node` and its styles, and takes a parent's props as `node` would. */
function withStyles(node: ReactNode, style: CachedStyle): ReactNode {
  if (node == null) return node
  if (!isValidElement(node) || isLazy(node.type)) return carried(Fragment, { children: node }, style)
  const element = node as ReactElement<Fields>
  const { type, props, key } = element

  if (isDescription(type)) return element
  if (type === Carrier) {
    const both = jsxs(Fragment, { children: [props.$styles, hoisted(style)] }, 'both')
    return cloneElement(element, { $styles: both })
  }
  if (typeof type === 'string' && canHoldStyles(type, props)) {
    const styles = isSvg(type) ? inOneTag(style) : stylesOf(style)
    return cloneElement(element, undefined, props.children as ReactNode, styles)
  }
  const render = serverFunctionOf(type)
  if (render) return jsx(RenderWithStyles as ElementType, { render, props, style }, key ?? undefined)
  return carried(type, props, style, key)
}

/** Delivery with no hooks, for Server Components. To its parent, a Box is exactly one element. */
export const serverDelivery: Delivery = {
  useStyled(type, props, styler) {
    const forwarded: Fields = {}
    const style = styler.style(props, type, forwarded)
    return style.rules.length > 0 ? withStyles(jsx(type, forwarded), style) : jsx(type, forwarded)
  },
  useGlobal: (global) => jsx(GlobalStyleTag, { css: globalText(global) }),
}
