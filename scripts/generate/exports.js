// Finds a source module's exports, with their declarations and TSDoc, through any re-exports.
import { readFileSync } from 'node:fs'
import { dirname, join } from 'node:path'
import { parseSync } from 'oxc-parser'

/** A parsed file, with ways to read a node's text and the TSDoc before it. */
function parse(path) {
  const source = readFileSync(path, 'utf8')
  const { program, comments } = parseSync(path, source)
  return {
    path,
    body: program.body,
    textOf: (node) => source.slice(node.start, node.end),
    docOf(node) {
      const comment = comments.findLast(({ end }) => end <= node.start)
      if (!comment?.value.startsWith('*') || source.slice(comment.end, node.start).trim()) return
      const [summary, example] = comment.value.replace(/^ *\* ?/gm, '').split('@example')
      return { summary: summary.trim().replaceAll('\n', ' '), example: example?.trim() }
    },
  }
}

/** Maps each exported name to its declaration. An overloaded function has a node for each overload, and the first's TSDoc. */
export function exportsOf(path) {
  const file = parse(path)
  const found = new Map()
  for (const statement of file.body.filter(({ type }) => type.startsWith('Export'))) {
    if (statement.source) {
      const inner = exportsOf(join(dirname(path), statement.source.value.replace(/\.js$/, '.ts')))
      const names = statement.specifiers?.map(({ local }) => local.name) ?? inner.keys()
      for (const name of names) found.set(name, inner.get(name))
    } else if (statement.declaration) {
      const node = statement.declaration.declarations?.[0] ?? statement.declaration
      const { name } = node.id
      const isDefault = statement.type === 'ExportDefaultDeclaration'
      if (!found.has(name))
        found.set(name, { name, nodes: [node], doc: file.docOf(statement), file, isDefault })
      else if (node.type === 'TSDeclareFunction') found.get(name).nodes.push(node)
    }
  }
  return found
}
