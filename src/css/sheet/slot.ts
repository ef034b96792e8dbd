/** One style sheet of ours in a document or a shadow root. */
export interface Slot {
  node: HTMLStyleElement | CSSStyleSheet
  /** Its parsed rules, if it is in place. An element gets new ones whenever it moves or its text changes. */
  sheet(): CSSStyleSheet | null
  setText(css: string): void
  remove(): void
}

/** A document is the one kind of node that has no owner. */
export const isShadowRoot = (target: Document | ShadowRoot): target is ShadowRoot =>
  target.ownerDocument !== null

/** The document that is, or holds, `target`. */
export const documentOf = (target: Document | ShadowRoot) =>
  isShadowRoot(target) ? target.ownerDocument : target

/** Where a document's or a shadow root's style elements belong. */
export const homeOf = (target: Document | ShadowRoot): ParentNode =>
  isShadowRoot(target) ? target : (target.head ?? target.documentElement)

function createAdoptedSlot(root: ShadowRoot, node: CSSStyleSheet, before?: Slot): Slot {
  const sheets = root.adoptedStyleSheets
  sheets.splice(before ? sheets.indexOf(before.node as CSSStyleSheet) : sheets.length, 0, node)
  return {
    node,
    sheet: () => (root.adoptedStyleSheets.includes(node) ? node : null),
    setText: (css) => node.replaceSync(css),
    remove() {
      root.adoptedStyleSheets = root.adoptedStyleSheets.filter((other) => other !== node)
    },
  }
}

/** Adds an empty style sheet to `target`, last or `before` another. */
export function createSlot(target: Document | ShadowRoot, nonce: string | undefined, before?: Slot): Slot {
  const document = documentOf(target)
  // In a shadow root an element would stand among the content, and count for `:first-child`.
  if (isShadowRoot(target) && target.adoptedStyleSheets && document.defaultView) {
    return createAdoptedSlot(target, new document.defaultView.CSSStyleSheet(), before)
  }

  const node = document.createElement('style')
  if (nonce) node.setAttribute('nonce', nonce)
  node.dataset.propweave = ''
  if (before) (before.node as Element).before(node)
  else homeOf(target).append(node)
  return {
    node,
    sheet: () => node.sheet,
    setText(css) {
      node.textContent = css
    },
    remove: () => node.remove(),
  }
}
