// Completes props, conditions and tokens, by where the cursor is in the code's tree.
import type { Completion, CompletionContext, CompletionResult } from '@codemirror/autocomplete'
import { syntaxTree } from '@codemirror/language'
import type { Names } from '../preview/messages'

type Node = ReturnType<typeof syntaxTree>['topNode']

const NAME = /[\w$]*$/
const TOKEN = /^[\w./-]*$/
const TAGS = ['JSXOpenTag', 'JSXSelfClosingTag']
/** The calls that take styles. */
const STYLE_CALL = /^(styled|slotRecipe|.*\.(recipe|toCss|atomic))$/
/** Objects under these keys have names of the user's, or props that are no styles. */
const NOT_STYLES = ['style', 'attrs', 'variants', 'defaultVariants', 'defaultProps']

const optionsOf = (labels: string[], type: string, detail: string): Completion[] =>
  labels.map((label) => ({ label, type, detail }))

export function completeStyles(names: Names, context: CompletionContext): CompletionResult | null {
  const { state, pos, explicit } = context
  const textOf = (node?: Node | null) => (node ? state.sliceDoc(node.from, node.to) : '')
  const tokensOf = (prop: string) => names.groups.find(({ props }) => props.includes(prop))?.tokens

  /** A plain tag, such as `div`, takes no styles. */
  const takesStyles = (tag?: Node | null) =>
    Boolean(tag && TAGS.includes(tag.name) && tag.firstChild?.nextSibling?.name !== 'JSXBuiltin')

  /** The keys around a node, innermost first, if it is in a component's props or in a call that takes styles. */
  function keysAround(start: Node) {
    const keys: string[] = []
    for (let node = start.parent; node; node = node.parent) {
      const isInValue = start.from > node.from
      if (isInValue && ['Property', 'JSXAttribute'].includes(node.name))
        keys.push(textOf(node.firstChild).replace(/^['"]|['"]$/g, ''))
      if (node.name === 'JSXAttribute') return takesStyles(node.parent) ? keys : undefined
      if (node.name === 'CallExpression' && STYLE_CALL.test(textOf(node.firstChild))) return keys
    }
  }

  /** A string is the value of the nearest prop, with any breakpoints and conditions between. */
  function tokensFor(string: Node) {
    const from = string.from + 1
    const keys = keysAround(string) ?? []
    const prop = keys.find((key) => !names.breakpoints.includes(key) && !names.conditions.includes(key))
    const isKey = string.parent?.name === 'Property' && string.parent.from === string.from
    if (isKey || keys.includes('style') || !TOKEN.test(state.sliceDoc(from, pos))) return null
    return { from, options: optionsOf(tokensOf(prop ?? '') ?? [], 'constant', 'token'), validFor: TOKEN }
  }

  const conditions = optionsOf(names.conditions, 'keyword', 'condition')
  const styleKeys = () => [
    ...names.groups.flatMap(({ props }) => optionsOf(props, 'property', 'prop')),
    ...conditions,
  ]

  function keysFor(node: Node) {
    const isNewName = TAGS.includes(node.name) && /\s/.test(state.sliceDoc(pos - 1, pos))
    if (isNewName) return takesStyles(node) ? styleKeys() : []
    if (node.name === 'JSXIdentifier' && node.parent?.name === 'JSXAttribute')
      return takesStyles(node.parent.parent) ? styleKeys() : []
    if (!['PropertyDefinition', 'ObjectExpression'].includes(node.name)) return []
    const [key = '', outer] = keysAround(node) ?? []
    if (!key || NOT_STYLES.includes(key) || outer === 'variants') return []
    if (!tokensOf(key)) return styleKeys()
    const onlyHere = names.breakpoints.filter((name) => !names.conditions.includes(name))
    return [...optionsOf(onlyHere, 'keyword', 'breakpoint'), ...conditions]
  }

  const node = syntaxTree(state).resolveInner(pos, -1)
  if (['String', 'JSXAttributeValue'].includes(node.name)) return pos < node.to ? tokensFor(node) : null
  const typed = context.matchBefore(NAME)
  if (!typed || (!typed.text && !explicit)) return null
  return { from: typed.from, options: keysFor(node), validFor: /^[\w$]*$/ }
}
