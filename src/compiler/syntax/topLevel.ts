// What a module imports and exports, as far as that leads to other modules.
import type { ModuleExportName, Program } from 'oxc-parser'
import { toChain } from './source.js'

/** A path into the exports of the module `from`, or else into this module's own names. */
export interface Link {
  from?: string
  path: string[]
}

/** A module's top level. */
export interface TopLevel {
  /** The names that are imports, or other names for something. */
  locals: Map<string, Link>
  /** Every export. One that is made in place has no link. */
  exports: Map<string, Link | undefined>
  /** The modules of each `export *`. */
  stars: string[]
  /** Every module that it loads. */
  imports: string[]
  /** Whether it only declares things: it has no import without names, and no other statement. */
  onlyDeclares: boolean
}

const nameOf = (name: ModuleExportName) => (name.type === 'Literal' ? name.value : name.name)
const DECLARATION = /Declaration$|^(ExportAll|EmptyStatement|TSDeclareFunction)/

/** Reads a module's top level. */
export function readTopLevel({ body }: Program): TopLevel {
  const top: TopLevel = { locals: new Map(), exports: new Map(), stars: [], imports: [], onlyDeclares: true }
  const linkTo = (chain: ReturnType<typeof toChain>) => chain && { path: [chain[0].name, ...chain[1]] }

  for (const statement of body) {
    const isTypeOnly =
      ('importKind' in statement && statement.importKind === 'type') ||
      ('exportKind' in statement && statement.exportKind === 'type')
    if (isTypeOnly) continue
    const from = 'source' in statement ? statement.source?.value : undefined
    if (from) top.imports.push(from)
    const isBareImport = statement.type === 'ImportDeclaration' && statement.specifiers.length === 0
    if (
      isBareImport ||
      !(DECLARATION.test(statement.type) || ('directive' in statement && statement.directive))
    )
      top.onlyDeclares = false

    if (statement.type === 'ImportDeclaration') {
      for (const specifier of statement.specifiers) {
        const path =
          specifier.type === 'ImportSpecifier'
            ? [nameOf(specifier.imported)]
            : specifier.type === 'ImportDefaultSpecifier'
              ? ['default']
              : []
        top.locals.set(specifier.local.name, { from, path })
      }
    } else if (statement.type === 'ExportAllDeclaration') {
      if (statement.exported) top.exports.set(nameOf(statement.exported), { from, path: [] })
      else top.stars.push(statement.source.value)
    } else if (statement.type === 'ExportDefaultDeclaration')
      top.exports.set('default', linkTo(toChain(statement.declaration)))
    else if (statement.type === 'ExportNamedDeclaration') {
      for (const { exported, local } of statement.specifiers)
        top.exports.set(nameOf(exported), { from, path: [nameOf(local)] })
    }

    const isExported = statement.type === 'ExportNamedDeclaration'
    const declaration = isExported ? statement.declaration : statement
    if (isExported && declaration && 'id' in declaration && declaration.id?.type === 'Identifier')
      top.exports.set(declaration.id.name, undefined)
    if (declaration?.type !== 'VariableDeclaration') continue
    for (const { id, init } of declaration.declarations) {
      const link = declaration.kind === 'const' && init ? linkTo(toChain(init)) : undefined
      const fields =
        id.type === 'ObjectPattern'
          ? id.properties.flatMap((field) => (field.type === 'Property' && !field.computed ? field : []))
          : []
      for (const [target, key] of [[id], ...fields.map(({ value, key }) => [value, key])]) {
        if (target?.type !== 'Identifier') continue
        const field = key && (toChain(key)?.[0].name ?? '')
        if (link) top.locals.set(target.name, { path: link.path.concat(field ?? []) })
        if (isExported)
          top.exports.set(target.name, declaration.kind === 'const' ? { path: [target.name] } : undefined)
      }
    }
  }
  return top
}
