// `const` fixes a name, but not what is inside an object.
import type { Variable } from '@typescript-eslint/scope-manager'
import type { Node } from 'oxc-parser'
import { constantValueOf, isTypeWrapper, type Source } from '../syntax/source.js'

/** Nodes that hold a value, or pass it on, and do nothing to it. */
const CARRIERS = [
  'Property',
  'ObjectExpression',
  'ArrayExpression',
  'SpreadElement',
  'ConditionalExpression',
  'LogicalExpression',
]

/** Whether a value is one that code could change in place. */
export const isObject = (value: unknown): value is Record<string, unknown> =>
  typeof value === 'object' && value !== null

/** Whether a declaration ends in `as const`, by which its author says that no one changes it. */
function isDeclaredFixed(node: Node | undefined): boolean {
  if (!node || !isTypeWrapper(node)) return false
  const type = node.type === 'TSAsExpression' && node.typeAnnotation
  const isConst =
    type &&
    type.type === 'TSTypeReference' &&
    type.typeName.type === 'Identifier' &&
    type.typeName.name === 'const'
  return isConst || isDeclaredFixed(node.expression)
}

function isWrittenTo(node: Node) {
  const { parent } = node
  if (
    parent?.type === 'AssignmentExpression' ||
    parent?.type === 'AssignmentPattern' ||
    parent?.type === 'ForOfStatement' ||
    parent?.type === 'ForInStatement'
  )
    return parent.left === node
  if (parent?.type === 'Property') return parent.parent?.type === 'ObjectPattern'
  if (parent?.type === 'CallExpression') return parent.callee === node
  if (parent?.type === 'UnaryExpression') return parent.operator === 'delete'
  return ['UpdateExpression', 'ArrayPattern', 'RestElement'].includes(parent?.type ?? '')
}

/**
 * Whether some use of a constant could change the object in it. A use is harmless if it reads a primitive, or if the
 * object only ends up in a JSX attribute or in another such constant. `whole` is its value, where that is known.
 */
export function mayBeChanged(
  variable: Variable,
  whole: unknown,
  source: Source,
  visited = new Set<Variable>(),
): boolean {
  if (!isObject(whole) || visited.has(variable)) return false
  visited.add(variable)
  const declared = constantValueOf(variable)
  const isFixed = isDeclaredFixed(declared)
  if (declared?.parent?.parent?.parent?.type === 'ExportNamedDeclaration' && !isFixed) return true

  return variable.references.some(({ identifier, init }) => {
    if (init) return false
    let node = identifier as unknown as Node
    let value: unknown = whole
    for (let { parent } = node; parent; { parent } = node) {
      if (parent.type === 'MemberExpression' && parent.object === node) {
        const name = !parent.computed && parent.property.type === 'Identifier' && parent.property.name
        // A field that we cannot look up may be an object.
        value = name && isObject(value) && Object.hasOwn(value, name) ? value[name] : {}
      } else if (!isTypeWrapper(parent)) break
      node = parent
    }
    if (isWrittenTo(node)) return true
    if (!isObject(value) || isFixed) return false

    while (node.parent && (CARRIERS.includes(node.parent.type) || isTypeWrapper(node.parent)))
      node = node.parent
    const end = node.parent
    if (end?.type === 'VariableDeclarator' && end.id.type === 'Identifier') {
      return source
        .declaredBy(end)
        .some((holder) => !constantValueOf(holder) || mayBeChanged(holder, {}, source, visited))
    }
    return !(end?.type === 'JSXExpressionContainer' || end?.type.startsWith('TS'))
  })
}
