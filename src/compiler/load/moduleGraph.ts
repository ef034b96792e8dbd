// Follows a name through imports, aliases and re-exports, to a value that one of the user's modules exports.
import { existsSync, readFileSync, realpathSync, statSync } from 'node:fs'
import { dirname } from 'node:path'
import { MAX_DEPTH } from '../../util/limits.js'
import { type Host, isInPackage, OUR_ENTRY } from '../host.js'
import type { Peers } from '../peers.js'
import { parse, SOURCE_FILE } from '../syntax/source.js'
import { type Link, readTopLevel, type TopLevel } from '../syntax/topLevel.js'
import type { LoadedModules } from './loadModules.js'

/** Changes whenever a file does. */
export function versionOf(file: string) {
  const stats = statSync(file, { throwIfNoEntry: false })
  return `${stats?.mtimeMs} ${stats?.size}`
}

/** A file's path with no links in it. A file that a plugin made up has only the given one. */
export function realPathOf(path: string) {
  try {
    return realpathSync.native(path)
  } catch {
    return path
  }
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

const FUNCTION_EXPORT = /^export (?:default function\b|function ([\w$]+)|const ([\w$]+) = \([^()]*\) =>)/gm

/** Whether an export is plainly a function of the user's. Most components are, and their files need no parsing. */
function definesFunction(file: string, name: string) {
  const text = SOURCE_FILE.test(file) && existsSync(file) ? readFileSync(file, 'utf8') : ''
  return [...text.matchAll(FUNCTION_EXPORT)].some((match) => (match[1] ?? match[2] ?? 'default') === name)
}

const fieldOf = (value: unknown, name: string) =>
  Object(value) === value ? (value as Record<string, unknown>)[name] : undefined

/** The answer for `key`, which is worked out once. */
function once<Answer>(answers: Map<string, Answer>, key: string, find: () => Answer) {
  if (!answers.has(key)) answers.set(key, find())
  return answers.get(key) as Answer
}

/** Makes a view of the project's imports. It keeps its answers, so it must be dropped when a file may have changed. */
export function createModuleGraph(
  { exportsOf, files }: LoadedModules,
  host: Host,
  topLevelOf: (file: string) => TopLevel | undefined,
) {
  const entersPackages = [...exportsOf.keys()].some(isInPackage)
  /** The files that the answers rest on. */
  const dependencies = new Set(files)
  const targets = new Map<string, Promise<string | undefined>>()
  const values = new Map<string, Promise<unknown>>()
  const verdicts = new Map<string, Promise<boolean>>()

  /** The file of an import, unless it cannot lead to one of the modules. */
  const fileOf = (specifier: string, importer: string) =>
    once(targets, `${dirname(importer)}\0${specifier}`, async () => {
      const found = OUR_ENTRY.test(specifier) ? undefined : await host.resolve(specifier, importer)
      return found && (entersPackages || !isInPackage(found)) ? realPathOf(found) : undefined
    })

  async function exported(
    file: string,
    [name = '', ...fields]: string[],
    visited: Set<string>,
  ): Promise<unknown> {
    if (exportsOf.has(file)) return [name, ...fields].reduce<unknown>(fieldOf, exportsOf.get(file))
    const place = `${file} ${name}`
    const top = !visited.has(place) && !definesFunction(file, name) && topLevelOf(file)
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
    if (!target || link.path.length === 0) return
    const find = () => exported(target, link.path, visited)
    // An answer from inside a search depends on what that search has already passed.
    return visited.size > 0 ? find() : once(values, `${target}\0${link.path}`, find)
  }

  async function fileOnlyDeclares(file: string | undefined, visited: Set<string>): Promise<boolean> {
    // A package that is imported by name is taken to have no effects of its own.
    if (!file || (isInPackage(file) && !exportsOf.has(file)) || visited.has(file) || file.endsWith('.json'))
      return true
    visited.add(file)
    dependencies.add(file)
    const top = topLevelOf(file)
    if (!top?.onlyDeclares) return false
    for (const next of top.imports)
      if (!(await fileOnlyDeclares(await fileOf(next, file), visited))) return false
    return true
  }

  /** Whether an import only declares things, all the way down, so that it can go when nothing uses it. */
  async function onlyDeclares(specifier: string, importer: string) {
    const file = await fileOf(specifier, importer)
    return once(verdicts, `${file}`, () => fileOnlyDeclares(file, new Set()))
  }

  return { follow, onlyDeclares, dependencies }
}

/** A view of the project's imports. */
export type ModuleGraph = ReturnType<typeof createModuleGraph>
