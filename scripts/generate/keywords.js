// Writes which words each property's values may hold, so that development warnings stay quiet on valid CSS.
import { createRequire } from 'node:module'
import { properties } from './specs.js'
import { NOTICE } from './table.js'

const require = createRequire(import.meta.url)
const css = require('@webref/css/css.json')
const compatibility = require('@mdn/browser-compat-data').css.properties

const syntaxes = new Map()
const add = (name, ...texts) => syntaxes.set(name, [syntaxes.get(name), ...texts].filter(Boolean).join(' '))
for (const { name, syntax } of [...css.types, ...css.functions]) add(name, syntax)
for (const { name, syntax, legacyAliasOf } of css.properties) {
  // Browsers also keep keywords that the specifications have dropped.
  const kept = Object.keys(compatibility[name] ?? {}).filter((part) => /^[a-z-]+$/.test(part))
  // Some properties have no syntax of their own, and so could hold anything.
  add(`'${name}'`, syntax ?? (legacyAliasOf ? `<'${legacyAliasOf}'>` : '<custom-ident>'), ...kept)
}

/** Types that let an author make up a word. */
const ANY_WORD = /^(custom-ident|ident|family-name|font-family-name|keyframes-name|counter-style-name)$/
/** A reference to a type, with any range after it, or else a keyword. A function's own name is neither. */
const PART = /<('?[\w-]+'?(?:\(\))?)[^>]*>|([a-zA-Z][\w-]*)(?![\w(-])/g

const entries = new Map()
function visit(name) {
  if (entries.has(name)) return
  const parts = new Set()
  entries.set(name, parts)
  for (const [, type, keyword] of syntaxes.get(name).matchAll(PART)) {
    if (keyword) parts.add(keyword.toLowerCase())
    else if (ANY_WORD.test(type)) parts.add('*')
    // An image's functions have names of their own, which say nothing of the words around them.
    else if (syntaxes.get(type) && !/^(paint|element|filter)\(\)$/.test(type)) {
      parts.add(`<${type}`)
      visit(type)
    }
  }
}
for (const { name } of properties) visit(`'${name}'`)

/** The source of keywords.generated.ts. */
export const keywordsSource = `${NOTICE}
/** For each \`'property'\` and each type: its keywords, \`<\` before each type that it takes, and \`*\` if any word will do. */
export const grammar: Record<string, string> = {
${[...entries].map(([name, parts]) => `  ${JSON.stringify(name)}: ${JSON.stringify([...parts].join(' '))},\n`).join('')}}
`
