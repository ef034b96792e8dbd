// Follows a name through imports, aliases and re-exports, to a value that one of the user's modules exports.
import { readFileSync, realpathSync, statSync } from 'node:fs'
import { MAX_DEPTH } from '../../util/limits.js'
import { type Host, isInPackage } from '../host.js'
import type { Peers } from '../peers.js'
import { parse, SOURCE_FILE } from '../syntax/source.js'
import { type Link, readTopLevel, type TopLevel } from '../syntax/topLevel.js'
import type { LoadedModules } from './loadModules.js'

/** Changes whenever a file does. */
export function versionOf(file: string) {
  const stats = statSync(file, { throwIfNoEntry: false })
  return `${stats?.mtimeMs} ${stats?.size}`
}

/** Makes the function that reads a file's top level. It keeps one result for each of the project's files. */
export function createTopLevelReader(peers: Peers) {
  const known = new Map<string, [version: string, top: TopLevel | undefined]>()
  return (file: string) => {
    const version = versionOf(file)
    if (known.get(file)?.[0] !== version) {
      const isCode = SOURCE_FILE.test(file) && !version.startsWith('undefined')
      const program = isCode ? parse(file, readFileSync(file, 'utf8'), peers) : undefined
      known.set(file, [version, program && readTopLevel(program)])
    }
    return known.get(file)?.[1]
  }
}

const fieldOf = (value: unknown, name: string) =>
  Object(value) === value ? (value as Record<string, unknown>)[name] : undefined

/** Makes the functions for one file's compilation. `dependencies` gets each file that their answers rest on. */
export function createModuleGraph(
  { exportsOf }: LoadedModules,
  host: Host,
  topLevelOf: (file: string) => TopLevel | undefined,
  dependencies: Set<string>,
) {
  const entersPackages = [...exportsOf.keys()].some(isInPackage)

  /** The file of an import, unless it cannot lead to one of the modules. */
  async function fileOf(specifier: string, importer: string) {
    const found = await host.resolve(specifier, importer)
    if (!found || (isInPackage(found) && !entersPackages)) return
    return exportsOf.has(found) || !statSync(found, { throwIfNoEntry: false }) ? found : realpathSync(found)
  }

  async function exported(
    file: string,
    [name = '', ...fields]: string[],
    visited: Set<string>,
  ): Promise<unknown> {
    if (exportsOf.has(file)) return [name, ...fields].reduce<unknown>(fieldOf, exportsOf.get(file))
    const place = `${file} ${name}`
    const top = !visited.has(place) && topLevelOf(file)
    if (!top) return
    visited.add(place)
    const links = top.exports.has(name)
      ? [top.exports.get(name)]
      : top.stars.map((from) => ({ from, path: [name] }))
    for (const link of links) {
      const value = link && (await follow(file, top, { ...link, path: [...link.path, ...fields] }, visited))
      if (value === undefined) continue
      dependencies.add(file)
      return value
    }
  }

  /** The value that a link in `file` leads to. */
  async function follow(
    file: string,
    top: TopLevel,
    start: Link,
    visited = new Set<string>(),
  ): Promise<unknown> {
    let link = start
    for (let steps = 0; link.from === undefined; steps++) {
      const [name, ...fields] = link.path
      // Inside one of the modules, a name that it exports is known too.
      const [own] =
        (exportsOf.has(file) && [...top.exports].find(([, to]) => to && !to.from && `${to.path}` === name)) ||
        []
      if (own) return exported(file, [own, ...fields], visited)
      const next = top.locals.get(name ?? '')
      if (!next || steps > MAX_DEPTH) return
      link = { from: next.from, path: [...next.path, ...fields] }
    }
    const target = await fileOf(link.from, file)
    return target && link.path.length > 0 ? exported(target, link.path, visited) : undefined
  }

  /** Whether an import only declares things, all the way down, so that it can go when nothing uses it. */
  async function onlyDeclares(
    specifier: string,
    importer: string,
    visited = new Set<string>(),
  ): Promise<boolean> {
    const file = await fileOf(specifier, importer)
    // A package that is imported by name is taken to have no effects of its own.
    if (!file || (isInPackage(file) && !exportsOf.has(file)) || visited.has(file) || file.endsWith('.json'))
      return true
    visited.add(file)
    dependencies.add(file)
    const top = topLevelOf(file)
    if (!top?.onlyDeclares) return false
    for (const next of top.imports) if (!(await onlyDeclares(next, file, visited))) return false
    return true
  }

  return { follow, onlyDeclares }
}

/** Follows names for one file's compilation. */
export type ModuleGraph = ReturnType<typeof createModuleGraph>
