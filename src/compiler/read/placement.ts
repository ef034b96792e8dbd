// Where an element goes once it is made: who is handed it, and which other elements can stand in its place.

import type { JSXElement, JSXFragment, Node } from 'oxc-parser'
import { weakMemo } from '../../util/memo.js'
import { isTypeWrapper, toChain } from '../syntax/source.js'

const FUNCTIONS = ['ArrowFunctionExpression', 'FunctionExpression', 'FunctionDeclaration']
const COMPONENT_NAME = /^[A-Z]/

const calleeName = (node: Node | null | undefined) =>
  node?.type !== 'CallExpression'
    ? undefined
    : node.callee.type === 'MemberExpression'
      ? toChain(node.callee.property)?.[0].name
      : toChain(node.callee)?.[0].name

/** Whether an expression's value may be that of its child `node`. */
const passesOn = (parent: Node, node: Node) =>
  parent.type === 'ChainExpression' ||
  parent.type === 'LogicalExpression' ||
  (parent.type === 'ConditionalExpression' && parent.test !== node) ||
  isTypeWrapper(parent)

const functionAround = ({ parent }: Node): Node | undefined =>
  !parent || FUNCTIONS.includes(parent.type) ? (parent ?? undefined) : functionAround(parent)

/** What takes an expression's value: the function that returns it, or else the node around it. */
function takerOf(start: Node): { node: Node; taker: Node | undefined; isReturned: boolean } {
  let node = start
  while (node.parent && passesOn(node.parent, node)) node = node.parent
  const taker = node.parent ?? undefined
  const isReturned =
    taker?.type === 'ReturnStatement' || (taker?.type === 'ArrowFunctionExpression' && taker.body === node)
  return { node, taker: isReturned ? functionAround(node) : taker, isReturned }
}

/** Whether React is what calls a function, going by its name. */
function isComponent(written: Node) {
  if ('id' in written && written.id?.type === 'Identifier') {
    if (COMPONENT_NAME.test(written.id.name)) return true
  }
  let holder = written.parent
  while (holder && (isTypeWrapper(holder) || ['memo', 'forwardRef'].includes(calleeName(holder) ?? '')))
    holder = holder.parent
  if (holder?.type === 'MethodDefinition') return toChain(holder.key)?.[0].name === 'render'
  return (
    holder?.type === 'ExportDefaultDeclaration' ||
    (holder?.type === 'VariableDeclarator' && COMPONENT_NAME.test(toChain(holder.id)?.[0].name ?? ''))
  )
}

/** Who is handed an element: React, the element that has it as a child, or code that we cannot follow. */
export function receiverOf(start: Node): 'react' | 'unknown' | JSXElement {
  const { taker, isReturned } = takerOf(start)
  if (!taker) return 'unknown'
  if (isReturned) {
    if (isComponent(taker)) return 'react'
    return taker.parent && ['map', 'flatMap', 'from'].includes(calleeName(taker.parent) ?? '')
      ? receiverOf(taker.parent)
      : 'unknown'
  }
  if (taker.type === 'ArrayExpression') return receiverOf(taker)
  const holder = taker.type === 'JSXExpressionContainer' ? taker.parent : taker
  // `Children` and `cloneElement` do not look inside a fragment.
  return holder?.type === 'JSXFragment' ? 'react' : holder?.type === 'JSXElement' ? holder : 'unknown'
}

const isDropped = (child: Node) =>
  child.type === 'JSXText'
    ? /^\s*\n\s*$/.test(child.value)
    : child.type === 'JSXExpressionContainer' && child.expression.type === 'JSXEmptyExpression'

/** The place of each child among those that React is given. */
const indexesIn = weakMemo(
  ({ children }: JSXElement | JSXFragment) =>
    new Map<Node, number>(
      children.filter((child) => !isDropped(child)).map((child, index) => [child, index]),
    ),
)

/**
 * Makes the function that numbers places in a tree. Elements with one number, such as the two sides of a choice,
 * can follow each other in one place, where React keeps the state of those that have the same type.
 */
export function createPlaceFinder(typeOf: (element: JSXElement) => unknown) {
  const numbers = new Map<unknown, number>()
  const numberFor = (key: unknown) => numbers.get(key) ?? (numbers.set(key, numbers.size).get(key) as number)

  function findPlace(element: JSXElement | JSXFragment): number {
    const { node, taker, isReturned } = takerOf(element)
    if (isReturned) return numberFor(taker)
    const variable =
      taker?.type === 'AssignmentExpression' ? taker.left : taker?.type === 'VariableDeclarator' && taker.id
    if (variable && variable.type === 'Identifier')
      return numberFor(`${numberFor(functionAround(node))} ${variable.name}`)
    const child = taker?.type === 'JSXExpressionContainer' ? taker : node
    const { parent } = child
    if (parent?.type !== 'JSXElement' && parent?.type !== 'JSXFragment') return numberFor(node)
    const type = parent.type === 'JSXElement' ? numberFor(typeOf(parent)) : ''
    return numberFor(`${placeOf(parent)} ${type} ${indexesIn(parent).get(child)}`)
  }

  const placeOf = weakMemo(findPlace)
  return placeOf
}
