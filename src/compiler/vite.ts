import { createHash } from 'node:crypto'
import { isAbsolute, resolve } from 'node:path'
import type { Plugin, ResolvedConfig, Rolldown } from 'vite'
import { type Compiler, createCompiler } from './createCompiler.js'
import { type Host, isInPackage } from './host.js'
import { type CompilerOptions, type CompilerReport, checkOptions } from './options.js'
import { deliverReport, joinReports, strictFailure } from './report.js'
import { toBundlerCss } from './write/bundlerCss.js'
import { fillPlaceholders, placeholderFor } from './write/placeholders.js'

export type { CompilerOptions, CompilerReport, SkippedElement } from './options.js'

const CSS_MODULE = /^\0?virtual:propweave\/(\w+)\.css(\?|$)/
/** A framework may add a query to a route's file. These queries make a file something other than code. */
const SOURCE_ID = /^[^\0?]+\.[cm]?[jt]sx?(\?(?!(raw|url|(shared)?worker)\b)|$)/

/**
 * The compiler, as a Vite plugin. It turns elements whose styles are known into plain tags, and their rules into CSS.
 *
 * @example
 * export default { plugins: [propweave({ modules: ['./src/ui.ts'] })] }
 */
export default function propweave(options: CompilerOptions): Plugin[] {
  checkOptions(options)
  let config: ResolvedConfig
  let compiler: Compiler
  /** The rules of each file's CSS module, by that module's name, and the name that each file has now. */
  const rulesOf = new Map<string, string[]>()
  const nameOf = new Map<string, string>()
  /** The files that each compiled module's output rests on. */
  const dependenciesOf = new Map<string, string[]>()
  const reports = new Map<string, Map<string, CompilerReport>>()

  const hostIn = (context: Rolldown.PluginContext): Host => ({
    root: config.root,
    env: config.env,
    isServing: config.command === 'serve',
    isWatching: config.command === 'serve' || Boolean(config.build.watch),
    lowersCss: config.command === 'serve' && config.css.transformer === 'lightningcss',
    async resolve(specifier, importer) {
      const found = await context.resolve(specifier, importer).catch(() => null)
      return found && isAbsolute(found.id) ? resolve(found.id.replace(/\?v=\w+$/, '')) : undefined
    },
  })

  /** Gives a file's rules a module. Its name follows its content, so that a page drops the old rules after an edit. */
  function toCssModule(id: string, rules: string[], { isWatching }: Host) {
    const name = createHash('sha256')
      .update(`${id.replace(config.root, '')}${rules}`)
      .digest('hex')
      .slice(0, 16)
    if (isWatching) rulesOf.delete(nameOf.get(id) ?? '')
    nameOf.set(id, name)
    rulesOf.set(name, rules)
    return `virtual:propweave/${name}.css`
  }

  const main: Plugin = {
    name: 'propweave',
    // Vitest loads no CSS, so a test would find compiled elements unstyled.
    apply: (_, { command, mode }) => command === 'build' || mode !== 'test',
    enforce: 'pre',
    // Vite cannot find this import by scanning the source, and would reload the page on first meeting it.
    config: () => ({ optimizeDeps: { include: ['propweave/compiled'] } }),
    async configResolved(given) {
      config = given
      compiler = await createCompiler(options.modules, config.root)
    },
    buildStart() {
      reports.set(this.environment.name, new Map())
    },
    resolveId: { filter: { id: CSS_MODULE }, handler: (id) => `\0${id.replace('\0', '')}` },
    load: {
      filter: { id: /virtual:propweave\// },
      handler(id) {
        const name = CSS_MODULE.exec(id)?.[1] ?? ''
        return config.command === 'build' ? placeholderFor(name) : toBundlerCss(rulesOf.get(name) ?? [])
      },
    },
    transform: {
      order: 'pre',
      filter: { id: { include: SOURCE_ID, exclude: /[\\/]propweave[\\/]dist[\\/]/ } },
      async handler(code, id) {
        const file = resolve(id.replace(/\?.*/, ''))
        if (isInPackage(file) && !compiler.modules().includes(file)) return
        const host = hostIn(this)
        const result = await compiler.compile(file, code, host)
        if (!result) return
        for (const warning of result.warnings) this.warn(warning)
        if (host.isWatching) for (const dependency of result.dependencies) this.addWatchFile(dependency)
        if (host.isServing) dependenciesOf.set(id, result.dependencies)
        const { compiled, skipped, rules } = result
        reports.get(this.environment.name)?.set(file, { compiled, skipped })
        const written = result.write(rules.length > 0 ? toCssModule(id, rules, host) : undefined)
        const needsMap = host.isServing || this.environment.config.build.sourcemap
        return written && { code: written.code, map: needsMap ? written.map().toString() : { mappings: '' } }
      },
    },
    // Fast Refresh ends an update at the file that defines a component. Its styles are in the files that use it.
    hotUpdate({ file, modules }) {
      const users = [...dependenciesOf].flatMap(([id, dependencies]) =>
        dependencies.includes(resolve(file)) ? (this.environment.moduleGraph.getModuleById(id) ?? []) : [],
      )
      return [...new Set([...modules, ...users])]
    },
    buildEnd(error) {
      if (error || config.command !== 'build') return
      const report = joinReports([...(reports.get(this.environment.name)?.values() ?? [])])
      if (options.strict && report.skipped.length > 0) this.error(strictFailure(report.skipped))
      deliverReport(report, options, (text) => config.logger.info(text))
    },
    // Before other plugins read the CSS files.
    generateBundle: { order: 'pre', handler: (_, bundle) => fillPlaceholders(bundle, rulesOf) },
  }

  // With `cssCodeSplit` off, Vite makes its one CSS file only now.
  const last: Plugin = {
    name: 'propweave:rules',
    enforce: 'post',
    generateBundle: (_, bundle) => fillPlaceholders(bundle, rulesOf),
  }
  return [main, last]
}
