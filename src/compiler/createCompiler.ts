// The core that every bundler's plugin uses: one file's code in, its new code and its CSS out.
import { relative, sep } from 'node:path'
import { setImmediate } from 'node:timers/promises'
import type { SourceMap } from 'magic-string'
import type { Host } from './host.js'
import { findModules, type LoadedModules, loadModules } from './load/loadModules.js'
import {
  createModuleGraph,
  createTopLevelReader,
  type ModuleGraph,
  realPathOf,
  versionOf,
} from './load/moduleGraph.js'
import type { CompilerReport } from './options.js'
import { loadPeers } from './peers.js'
import { Doubt } from './read/doubt.js'
import { planFile } from './read/planFile.js'
import { parse, toChain, toSource } from './syntax/source.js'
import { readTopLevel } from './syntax/topLevel.js'
import { toLiteral, unusedName } from './write/edit.js'
import { markPure, pruneImports } from './write/shedRuntime.js'
import { writeElement } from './write/writeElement.js'

/** What became of one file. */
export interface CompiledFile extends CompilerReport {
  /** The text of each rule that its elements need. */
  rules: string[]
  /** Each bad style, with its file and line. */
  warnings: string[]
  /** The files that the result depends on. */
  dependencies: string[]
  /** The new code, if it differs. `cssImport` is the module that holds the rules. */
  write(cssImport: string | undefined): { code: string; map(): SourceMap } | undefined
}

/** A file with no match has no element of any component. */
const MAY_HAVE_COMPONENT = /<\s*([A-Z_$]|[\w$]+\.)/

/** Makes a compiler for the components that these modules export. It throws if a package or a module is missing. */
export async function createCompiler(patterns: readonly string[], root: string) {
  const peers = await loadPeers()
  const topLevelOf = createTopLevelReader(peers)
  let modules = await findModules(patterns, root, peers)
  let loading: Promise<LoadedModules> | undefined
  let versions = new Map<string, string>()
  let lastingGraph: ModuleGraph | undefined

  /** The modules as they are now. They run again when a file of theirs has changed, or if they failed. */
  function load(host: Host) {
    if (host.isWatching && [...versions].some(([file, version]) => version !== versionOf(file))) forget()
    loading ??= (async () => {
      try {
        modules = await findModules(patterns, root, peers)
        const loaded = await loadModules(modules, host, peers)
        versions = new Map(loaded.files.map((file) => [file, versionOf(file)]))
        return loaded
      } catch (error) {
        forget()
        throw error
      }
    })()
    return loading
  }

  function forget() {
    loading = undefined
    versions = new Map()
  }

  async function compile(path: string, code: string, host: Host): Promise<CompiledFile | undefined> {
    const loaded = await load(host)
    // A bundler starts many files at once. In turns of their own, each one's tree is freed before the next is made.
    await setImmediate()
    const file = realPathOf(path)
    const isMarked = !host.isServing && loaded.files.includes(file)
    const program = isMarked || MAY_HAVE_COMPONENT.test(code) ? parse(file, code, peers) : undefined
    if (!program) return

    const source = toSource(program, code, peers)
    const top = readTopLevel(program)
    const graph = lastingGraph ?? createModuleGraph(loaded, host, topLevelOf)
    if (!host.isWatching) lastingGraph = graph
    const found = await planFile(file, source, top, graph, host)
    if (found.length === 0 && !isMarked) return

    const output = new peers['magic-string'].default(code)
    const wrapper = unusedName('PropweaveCompiled', code)
    const erased = new Set<unknown>()
    const plans = found.flatMap(({ element, outcome, addedKey }) => {
      if (outcome instanceof Doubt) return []
      writeElement(output, element, outcome, wrapper, addedKey)
      erased
        .add(toChain(element.openingElement.name)?.[0])
        .add(element.closingElement && toChain(element.closingElement.name)?.[0])
      return outcome
    })
    if (!host.isServing) await pruneImports(output, file, source, erased, graph)
    if (isMarked) markPure(output, source, top)
    // Imports are hoisted. At the end, they move no line and come after any directive.
    if (plans.some(({ isHanded }) => isHanded))
      output.append(`\n;import { Compiled as ${wrapper} } from "propweave/compiled";`)

    const name = relative(root, file).split(sep).join('/')
    return {
      compiled: plans.length,
      skipped: found.flatMap(({ element, name: written, outcome }) =>
        outcome instanceof Doubt
          ? { file: name, line: source.lineOf(element), name: written, reason: outcome.reason }
          : [],
      ),
      rules: [...new Set(plans.flatMap(({ rules }) => rules.map(({ css }) => css)))],
      warnings: found.flatMap(({ element, warnings }) =>
        warnings.map((text) => `${name}:${source.lineOf(element)}: ${text}`),
      ),
      dependencies: [...graph.dependencies].filter((other) => other !== file),
      write(cssImport) {
        if (cssImport) output.append(`\n;import ${toLiteral(cssImport)};`)
        if (output.hasChanged())
          return {
            code: output.toString(),
            map: () => output.generateMap({ source: path, includeContent: true, hires: 'boundary' }),
          }
      },
    }
  }

  return { compile, modules: () => modules }
}

/** A compiler. */
export type Compiler = Awaited<ReturnType<typeof createCompiler>>
