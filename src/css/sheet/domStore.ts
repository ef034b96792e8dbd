import { isDefinition, joinRules, type SheetRule } from '../write/rule.js'
import { createCollector, type Store } from './collector.js'
import { adoptServerTags, findServerTags, retireServerRule } from './serverTags.js'
import { createRuleWriter } from './styleElement.js'

/** Makes a store that keeps its rules in `target`, and puts them back if their elements go. */
function createDomStore(target: Document | ShadowRoot): Store {
  const document = target.ownerDocument ?? (target as Document)
  const atoms = document.createElement('style')
  const globalStyles = document.createElement('style')
  const prefersText = process.env.NODE_ENV !== 'production' || target !== document

  let writer = createRuleWriter(atoms, prefersText)
  /** The elements that hold our rules, and the rules that came in a server's. */
  let inUse: Node[] = []
  const served = new Set<string>()
  // Searching the document and checking every tag are slow, so each is done once per task.
  let hasSearched = false
  let isSameTask = false

  const attach = (element: HTMLStyleElement) => {
    if (target.contains(element)) return
    const nonce = store.nonce ?? findServerTags(target)[0]?.nonce
    if (nonce) element.setAttribute('nonce', nonce)
    element.dataset.propweave = ''
    const parent = target === document ? (document.head ?? document.documentElement) : target
    parent.insertBefore(element, atoms.parentNode === parent ? atoms : null)
    inUse.push(element)
  }

  const write = (wanted: SheetRule[]) => {
    if (!hasSearched) adoptServerTags(target, inUse, served)
    hasSearched = true
    const fresh = wanted.filter((rule) => !served.has(rule.id))
    if (fresh.length === 0) return
    attach(atoms)
    writer.write(fresh)
  }

  const writeGlobals = () => {
    globalStyles.textContent = joinRules([...store.globals.values()], '\n')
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
    return writer.isIntact()
  }

  const restore = () => {
    atoms.remove()
    globalStyles.remove()
    writer = createRuleWriter(atoms, prefersText)
    served.clear()
    inUse = []
    hasSearched = false
    write([...store.rules.values()])
    if (store.globals.size > 0) writeGlobals()
  }

  const collector = createCollector(undefined, (fresh) => {
    write(fresh)
    if (target === document) return
    // A mode set outside a shadow root reaches it only if the document defines the variables too.
    domStore(document, store.nonce).add(fresh.filter(isDefinition))
  })

  const store: Store = {
    ...collector,
    target,
    add(rules) {
      if (!isIntact()) restore()
      collector.add(rules)
    },
    setGlobal(owner, rule) {
      collector.setGlobal(owner, rule)
      writeGlobals()
      // The server's copy could never change or leave, so this one takes its place.
      if (rule) retireServerRule(target, rule)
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
