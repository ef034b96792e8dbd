// Hydration needs no class and no rule, since the page has both, and in production React does not compare attributes.
// But no documented API tells hydration from `renderToString` in a browser, which needs both. So a tag is given an
// object for its class: whoever asks for its text gets the class, and then the rules too.
import type { ReactNode } from 'react'
import type { DomStore } from '../../css/sheet/domStore.js'
import { hasRulesForAll } from '../../css/sheet/serverTags.js'
import type { Fields } from '../../util/isPlain.js'
import type { CachedStyle, Styler } from './delivery.js'

/** A class that is worked out only if it is read. */
export class LateClass {
  /** The list that React renders next, and the place in it for the styles. */
  list: ReactNode[] | undefined
  place = 0
  wasRead = false
  resolved: ReturnType<Styler['resolve']> | undefined

  constructor(
    readonly styler: Styler,
    readonly props: Fields,
    readonly tag: string,
    /** Delivers the style as it would have been at once, and gives the elements to render for it. */
    readonly deliver: (style: CachedStyle) => ReactNode,
  ) {}

  resolve() {
    this.resolved ??= this.styler.resolve(this.props, this.tag)
    return this.resolved
  }

  /** React writes an element's attributes before it goes on to the element's children, or to its next sibling. */
  toString() {
    const { className, style } = this.resolve()
    const styles = this.deliver(style)
    if (this.list) this.list[this.place] = styles
    this.wasRead = true
    return className
  }
}

/** The classes that have been left late since the page was last looked over. */
let unchecked: LateClass[] = []
const ONE_FRAME = 16

/** Markup can come without some of its rules. So the page's classes are looked over once, and only then are any worked out. */
export function checkLater(late: LateClass, store: DomStore) {
  if (unchecked.push(late) > 1) return
  setTimeout(() => {
    const all = unchecked.filter(({ wasRead }) => !wasRead)
    unchecked = []
    const prefixes = new Set(all.map(({ styler }) => styler.prefix))
    if (all.length === 0 || hasRulesForAll(store.target as Document, [...prefixes], store.rules)) return
    for (const one of all) store.add(store.adopt(one.resolve().style.rules))
  }, ONE_FRAME)
}
