// Lets the bundler leave out the runtime, once nothing in an app uses it.
import type MagicString from 'magic-string'
import type { ImportDeclaration, Node } from 'oxc-parser'
import { OUR_ENTRY } from '../host.js'
import type { ModuleGraph } from '../load/moduleGraph.js'
import { type Source, toChain, unwrapped } from '../syntax/source.js'
import type { TopLevel } from '../syntax/topLevel.js'
import { toLiteral, unusedName } from './edit.js'

const PURE_CALL = '/* @__PURE__ */ (() => '

/** Removes the imported names whose every use was compiled away. `erased` holds those uses. */
export async function pruneImports(
  output: MagicString,
  file: string,
  source: Source,
  erased: Set<unknown>,
  graph: ModuleGraph,
) {
  const isErased = (specifier: Node) =>
    source
      .declaredBy(specifier)
      .some(
        ({ references }) =>
          references.length > 0 && references.every(({ identifier }) => erased.has(identifier)),
      )
  const textOf = ({ start, end }: Node) => source.code.slice(start, end)

  for (const statement of source.program.body.filter(
    (node): node is ImportDeclaration => node.type === 'ImportDeclaration',
  )) {
    const kept = statement.specifiers.filter((specifier) => !isErased(specifier))
    if (kept.length === statement.specifiers.length) continue
    const named = kept.filter(({ type }) => type === 'ImportSpecifier').map(textOf)
    const clause = [
      ...kept.filter(({ type }) => type !== 'ImportSpecifier').map(textOf),
      ...(named.length > 0 ? [`{ ${named.join(', ')} }`] : []),
    ]
    // TypeScript drops an import whose remaining names are unused, or are types. Its effects must stay.
    const from = textOf(statement.source)
    const effects = (await graph.onlyDeclares(statement.source.value, file)) ? ';' : `import ${from};`
    if (clause.length === 0) output.update(statement.start, statement.end, effects)
    else output.update(statement.start, statement.source.start, `${effects}import ${clause.join(', ')} from `)
  }
}

/**
 * In the user's modules, marks each constant that only calls the library as free of effects. A bundler also keeps
 * anything that is destructured, so `const { Box } = createComponents(system)` becomes a constant for each name.
 */
export function markPure(output: MagicString, source: Source, top: TopLevel) {
  function isOurs(callee: Node) {
    const [start, fields = []] = toChain(callee) ?? []
    const { from = '' } = top.locals.get(start?.name ?? '') ?? {}
    // `styled` is made by the user's own call, and may come from another of their files.
    const isOwnStyled = start?.name === 'styled' && !/^(@emotion|@mui|@stitches|styled-components)/.test(from)
    return (
      OUR_ENTRY.test(from) || (fields.length === 0 ? isOwnStyled : ['recipe', 'token'].includes(`${fields}`))
    )
  }

  /** Whether all that an expression calls is the library. What stands inside a function does not run now. */
  function callsOnlyUs(node: unknown): boolean {
    if (typeof node !== 'object' || !node) return true
    const { type = '' } = node as Node
    if (/Function/.test(type)) return true
    if (/^(New|Assignment|Update|Await|TaggedTemplate|Import)Expression$/.test(type)) return false
    if (type === 'CallExpression' && !isOurs((node as { callee: Node }).callee)) return false
    return Object.entries(node).every(([key, child]) => key === 'parent' || callsOnlyUs(child))
  }

  const makesCall = (node: Node): boolean =>
    node.type === 'CallExpression' || (node.type === 'MemberExpression' && makesCall(unwrapped(node.object)))

  for (const [index, statement] of source.program.body.entries()) {
    const declaration = statement.type === 'ExportNamedDeclaration' ? statement.declaration : statement
    if (declaration?.type !== 'VariableDeclaration' || declaration.kind !== 'const') continue
    for (const { id, init } of declaration.declarations) {
      if (!init || !makesCall(unwrapped(init)) || !callsOnlyUs(init)) continue
      output.appendLeft(init.start, PURE_CALL).prependRight(init.end, ')()')
      if (id.type !== 'ObjectPattern' || declaration.declarations.length > 1) continue

      const whole = unusedName(`_made${index}`, source.code)
      const names = id.properties.map((field) => {
        const isSimple =
          field.type === 'Property' &&
          !field.computed &&
          field.key.type === 'Identifier' &&
          field.value.type === 'Identifier'
        return (
          isSimple &&
          `${toChain(field.value)?.[0].name} = ${PURE_CALL}${whole}[${toLiteral(toChain(field.key)?.[0].name)}])()`
        )
      })
      if (names.length === 0 || names.includes(false)) continue
      output.update(statement.start, id.end, `const ${whole}`)
      output.appendRight(
        statement.end,
        `;${statement === declaration ? '' : 'export '}const ${names.join(', ')};`,
      )
    }
  }
}
