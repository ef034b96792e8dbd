import { isDefinition, type SheetRule } from '../write/rule.js'
import { createCollector, type Store } from './collector.js'
import { createRuleWriter } from './ruleWriter.js'
import { findServerTags, indexServerTags, retireServerRule } from './serverTags.js'
import { createSlot, documentOf, homeOf, isShadowRoot, type Slot } from './slot.js'

/** A store that keeps its rules in a document or a shadow root. */
export interface DomStore extends Store {
  /** Takes the rules that came with a server's markup, wherever its tags are, and returns the others. */
  adopt(rules: readonly SheetRule[]): SheetRule[]
  /** Takes all of the server's tags, each as one rule, and says whether there are any. It looks once in each task. */
  adoptAll(): boolean
  /** Puts the rules back if their style sheet has gone. It is cheap enough to call on every render. */
  repair(): void
}

function createDomStore(target: Document | ShadowRoot): DomStore {
  const collector = createCollector()
  const { rules, globals } = collector
  let writer: ReturnType<typeof createRuleWriter> | undefined
  const globalSlots = new Map<unknown, Slot>()
  /** The rules that are in our own sheet or in a tag in `<head>`. Other tags can leave with the markup around them. */
  const settled = new Set<string>()
  /** The server's tags that we rely on, and the elements of global styles. */
  let relied: Node[] = []
  let serverTags: Map<string, Element> | undefined
  let hasServerTags: boolean | undefined
  /** The tags that were taken whole, by the ids that they are held under. */
  const wholeTags = new Map<string, Element>()

  const Observer = documentOf(target).defaultView?.MutationObserver
  const observer = Observer && new Observer(() => repair(relied.length))

  /** Notices when a child of `parent` leaves, by itself or inside an ancestor. */
  function watch(parent: Node | null) {
    for (let node = parent; node; node = node.parentNode) observer?.observe(node, { childList: true })
  }

  function relyOn(node: Node) {
    if (relied.includes(node)) return
    relied.push(node)
    watch(node.parentNode)
  }

  function findTag(id: string) {
    // Searching the document is slow, so it is done once per task.
    if (!serverTags) {
      serverTags = indexServerTags(target)
      queueMicrotask(() => {
        serverTags = undefined
      })
    }
    return serverTags.get(id)
  }

  function addSlot() {
    watch(homeOf(target))
    return createSlot(target, store.nonce ?? findServerTags(target)[0]?.nonce, writer?.slot)
  }

  function hold(rule: SheetRule) {
    rules.set(rule.id, rule)
    // A mode set outside a shadow root reaches it only if the document defines the variables too.
    if (isShadowRoot(target) && isDefinition(rule)) domStore(documentOf(target), store.nonce).add([rule])
  }

  function holdWhole(tag: HTMLStyleElement) {
    const id = `${tag.dataset.href}`
    if (relied.includes(tag) && rules.has(id)) return
    relyOn(tag)
    wholeTags.set(id, tag)
    // The text is read only if it is needed. By then, a global style may have been taken out of it.
    rules.set(id, {
      id,
      order: 0,
      get css() {
        return tag.textContent
      },
    })
  }

  function settle(list: readonly SheetRule[]) {
    const missing: SheetRule[] = []
    for (const rule of list) {
      if (settled.has(rule.id)) continue
      settled.add(rule.id)
      hold(rule)
      const tag = wholeTags.get(rule.id) ?? findTag(rule.id)
      if (tag && tag.parentNode === homeOf(target)) relyOn(tag)
      else missing.push(rule)
    }
    if (missing.length === 0) return
    writer ??= createRuleWriter(addSlot())
    writer.write(missing)
  }

  function writeGlobal(rule: SheetRule, owner: unknown) {
    // Each has a sheet of its own, since a browser fetches a sheet's fonts again whenever it changes.
    const slot = globalSlots.get(owner) ?? addSlot()
    globalSlots.set(owner, slot)
    slot.setText(rule.css)
    if ('nodeType' in slot.node) relyOn(slot.node)
  }

  /** Whatever clears a page takes its first tag too, so a render checks only that. The observer checks them all. */
  function repair(tagsToCheck = 1) {
    let isWhole = writer?.isIntact() ?? true
    for (let index = 0; index < tagsToCheck && index < relied.length; index++) {
      isWhole &&= target.contains(relied[index] as Node)
    }
    if (isWhole) return
    for (const slot of [writer?.slot, ...globalSlots.values()]) slot?.remove()
    writer = undefined
    relied = []
    globalSlots.clear()
    settled.clear()
    globals.forEach(writeGlobal)
    settle([...rules.values()])
  }

  const store: DomStore = {
    ...collector,
    target,
    repair,
    add(list) {
      repair()
      settle(list)
    },
    adopt: (list) =>
      list.filter((rule) => {
        if (rules.has(rule.id)) return false
        const tag = findTag(rule.id)
        if (!tag) return true
        relyOn(tag)
        hold(rule)
        return false
      }),
    adoptAll() {
      if (hasServerTags !== undefined) return hasServerTags
      const tags = [...findServerTags(target)].filter((tag) => !tag.media)
      tags.forEach(holdWhole)
      hasServerTags = tags.length > 0
      queueMicrotask(() => {
        hasServerTags = undefined
      })
      return hasServerTags
    },
    setGlobal(owner, rule) {
      repair(relied.length)
      if (globals.get(owner)?.id === rule?.id) return
      collector.setGlobal(owner, rule)
      if (rule) {
        writeGlobal(rule, owner)
        // The server's copy could never change or leave, so this one takes its place.
        retireServerRule(target, rule)
      } else {
        const slot = globalSlots.get(owner)
        slot?.remove()
        globalSlots.delete(owner)
        relied = relied.filter((node) => node !== slot?.node)
      }
    },
  }
  return store
}

const stores = /* @__PURE__ */ new WeakMap<Node, DomStore>()

/** The one store of a document or a shadow root, which all systems and sheets share. */
export function domStore(target: Document | ShadowRoot, nonce?: string): DomStore {
  let store = stores.get(target)
  if (!store) {
    store = createDomStore(target)
    stores.set(target, store)
  }
  if (nonce) store.nonce = nonce
  return store
}

/** Whether a store writes to a page. One that does not only collects. */
export const isDomStore = (store: Store): store is DomStore => store.target !== undefined
