import type { Config, GlobalStyleRules, Styles } from '../props/types.js'
import { compileAtomic, compileGlobal } from './compile.js'
import { createCollector, PRECEDENCE, type Store } from './createCollector.js'
import type { Compiler } from './createCompiler.js'
import { domStore } from './domStore.js'
import { byOrder, joinRules } from './rules.js'
import type { Rule } from './types.js'

/** Where a sheet puts its rules. */
export interface SheetOptions {
  /** Insert rules here. Without a target, the sheet only collects: make one per request. */
  target?: Document | ShadowRoot
  /** The nonce that the page's Content Security Policy asks of styles. */
  nonce?: string
}

/** What every sheet does, whichever system made it. */
export interface AnySheet {
  /** All the CSS that the sheet holds. */
  toString(): string
  /** All the CSS, as a `<style>` tag. */
  toStyleTag(): string
  /** A `<style>` tag with the CSS that is new since the last flush, or `''` if there is none. */
  flush(): string
  /** @internal */
  store: Store
}

/** A place for rules. */
export interface Sheet<in out C extends Config> extends AnySheet {
  /** Adds the rules for these styles, and returns their classes. Later styles win. */
  css(...styles: Styles<C>[]): string
  /** Adds global styles, and returns a function that removes them. */
  global(styles: GlobalStyleRules<C>): () => void
}

/** Makes a sheet for one system. */
export function createSheet<C extends Config>(
  compiler: Compiler,
  { target, nonce }: SheetOptions = {},
): Sheet<C> {
  if (target && !target.querySelectorAll)
    throw new TypeError('propweave: target is not a Document or a ShadowRoot')
  const store = target ? domStore(target, nonce) : createCollector(nonce)
  const flushed = new Set<string>()
  const all = () => [...store.globals.values(), ...[...store.rules.values()].sort(byOrder)]

  // These are the attributes that React gives a hoisted style, so that it and the browser's store both find the rules.
  const toTag = (rules: Rule[]) => {
    const attribute = nonce
      ? ` nonce="${nonce.replace(/["&<>]/g, (char) => `&#${char.charCodeAt(0)};`)}"`
      : ''
    const ids = rules.map((rule) => rule.id).join(' ')
    return `<style${attribute} data-precedence="${PRECEDENCE}" data-href="${ids}">${joinRules(rules)}</style>`
  }

  return {
    store,
    css(...styles) {
      const compiled = compileAtomic(compiler, styles)
      store.add(compiled)
      return compiled.className
    },
    global(styles) {
      const [rule, rules] = compileGlobal(compiler, styles)
      store.add({ rules })
      // A repeat moves to the end, as it would win in plain CSS.
      flushed.delete(rule.id)
      store.globals.delete(rule.id)
      store.setGlobal(rule.id, rule)
      return () => store.setGlobal(rule.id)
    },
    toString: () => joinRules(all()),
    toStyleTag: () => toTag(all()),
    flush() {
      const fresh = all().filter(({ id }) => !flushed.has(id) && flushed.add(id))
      return fresh[0] ? toTag(fresh) : ''
    },
  }
}
