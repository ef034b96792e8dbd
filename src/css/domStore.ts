import { createCollector, createStamp, PRECEDENCE, type Store } from './createCollector.js'
import type { SheetRule } from './types.js'

// Text shows in the inspector and survives a move in the DOM, but each change parses all of it again.
const MAX_TEXT_RULES = 1000

function createDomStore(target: Document | ShadowRoot): Store {
  const collector = createCollector()
  const { rules, globals } = collector
  const document = target.ownerDocument ?? (target as Document)
  const atoms = document.createElement('style')
  const globalStyles = document.createElement('style')
  const prefersText = process.env.NODE_ENV !== 'production' || target !== document

  let stamp = createStamp()
  /** Rules that a server's tags hold, and those tags. */
  const served = new Set<string>()
  const serverTags = new Set<HTMLStyleElement>()
  /** The rules in `atoms` as text, and its style sheet once others have gone straight into that. */
  let written: SheetRule[] = []
  let edited: CSSStyleSheet | null = null
  let inUse: Node[] = []
  // Searching the document and checking every tag are slow, so each is done once per task.
  let hasSearched = false
  let isSameTask = false

  const findServerTags = () =>
    target.querySelectorAll<HTMLStyleElement>(`style[data-precedence=${PRECEDENCE}]`)

  const attach = (element: HTMLStyleElement) => {
    if (target.contains(element)) return
    const nonce = store.nonce ?? findServerTags()[0]?.nonce
    if (nonce) element.setAttribute('nonce', nonce)
    element.dataset.propweave = ''
    const parent = target === document ? (document.head ?? document.documentElement) : target
    parent.insertBefore(element, atoms.parentNode === parent ? atoms : null)
    inUse.push(element)
  }

  const adoptServerTags = () => {
    if (hasSearched) return
    hasSearched = true
    for (const tag of findServerTags()) {
      // React keeps a late tag switched off until its boundary shows, which may be never.
      if (serverTags.has(tag) || tag.media) continue
      serverTags.add(tag)
      inUse.push(tag)
      for (const id of tag.dataset.href?.split(' ') ?? []) served.add(id)
    }
  }

  const write = (wanted: SheetRule[]) => {
    adoptServerTags()
    const fresh = wanted.filter((rule) => !served.has(rule.id))
    if (!fresh[0]) return
    attach(atoms)
    const { sheet } = atoms
    if (!sheet || (prefersText && !edited && written.length < MAX_TEXT_RULES)) {
      written = [...written, ...fresh].sort((a, b) => a.order - b.order)
      atoms.textContent = written.map((rule) => rule.css).join('\n')
    } else {
      // One call takes them all, and inside a block the browser skips a rule that it rejects, without throwing.
      // `screen` is the only medium that jsdom applies.
      sheet.insertRule(`@media all,screen{${fresh.map((rule) => rule.css).join('')}}`, sheet.cssRules.length)
      edited = sheet
    }
  }

  const writeGlobals = () => {
    globalStyles.textContent = [...globals.values()].map((rule) => rule.css).join('\n')
    attach(globalStyles)
  }

  const isIntact = () => {
    // The first few are checked every time, since whatever clears a document takes them too.
    const count = isSameTask ? Math.min(3, inUse.length) : inUse.length
    if (!isSameTask) {
      isSameTask = true
      hasSearched = false
      queueMicrotask(() => {
        isSameTask = false
      })
    }
    for (let index = 0; index < count; index++) if (!target.contains(inUse[index] as Node)) return false
    return !edited || edited === atoms.sheet
  }

  const restore = () => {
    atoms.remove()
    globalStyles.remove()
    atoms.textContent = ''
    served.clear()
    serverTags.clear()
    written = []
    edited = null
    inUse = []
    hasSearched = false
    stamp = createStamp()
    write([...rules.values()])
    if (globals.size) writeGlobals()
  }

  const store: Store = {
    ...collector,
    target,
    add(compiled) {
      if (!isIntact()) restore()
      if (compiled.stamp === stamp) return
      compiled.stamp = stamp
      const fresh = compiled.rules.filter((rule) => !rules.has(rule.id))
      if (!fresh[0]) return
      for (const rule of fresh) rules.set(rule.id, rule)
      write(fresh)
      if (target === document) return
      // A mode set outside a shadow root reaches it only if the document defines the variables too.
      const outer = domStore(document, store.nonce)
      outer.add({ rules: fresh.filter((rule) => rule.order < 0), stamp: 0 })
    },
    setGlobal(owner, rule) {
      collector.setGlobal(owner, rule)
      writeGlobals()
      if (!rule) return
      // The server's copy could never change or leave, so this one takes its place.
      for (const tag of findServerTags()) {
        if (tag.dataset.href?.includes(rule.id)) tag.textContent = tag.textContent.replace(rule.css, '')
      }
    },
  }
  return store
}

const stores = /* @__PURE__ */ new WeakMap<Node, Store>()

/** The one store of a document or a shadow root, which all systems and sheets share. */
export function domStore(target: Document | ShadowRoot, nonce?: string): Store {
  let store = stores.get(target)
  if (!store) {
    store = createDomStore(target)
    stores.set(target, store)
  }
  if (nonce) store.nonce = nonce
  return store
}
