import type { ElementType, ReactNode } from 'react'
import type { Classes } from '../../css/write/rule.js'
import type { GlobalRules } from '../../css/write/writer.js'
import type { Fields } from '../../util/isPlain.js'

/** A style as Box's cache holds it. A delivery keeps its notes here, where a render finds them with no look-up. */
export interface CachedStyle extends Classes {
  /** The `id` of the last store that took its rules. */
  placedIn: symbol | undefined
  /** Its rules as style elements, once a server has needed them. */
  elements: ReactNode
}

/** What one Box can work out from its props, for a delivery that may not need it all. */
export interface Styler {
  prefix: string
  /** The style. The props that are for the element are added to `forwarded`, its class among them. */
  style(props: Fields, as: ElementType, forwarded: Fields): CachedStyle
  /** The element's props with no class, if the style has some effect and that effect is only a class. */
  withoutClass(props: Fields, tag: string): Fields | undefined
  /** The style, and the class that was left out. */
  resolve(props: Fields, tag: string): { className: string; style: CachedStyle }
}

/** What a Box ends in: it is given the type to render, its props and its styler. The compiler's gives back what it finds. */
export type RenderStyled<Result> = (type: ElementType, props: Fields, styler: Styler) => Result

/** How the rules of a rendered element reach the page. Server Components and client components differ. */
export interface Delivery {
  /** Renders the element, and whatever carries its rules. */
  useStyled: RenderStyled<ReactNode>
  /** Renders whatever carries a global style. */
  useGlobal(global: GlobalRules): ReactNode
}
