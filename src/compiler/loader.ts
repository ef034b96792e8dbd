// The compiler as a loader, for Turbopack and webpack. `withPropweave` sets it up.
import { dirname, relative, sep } from 'node:path'
import { fileURLToPath } from 'node:url'
import { type Compiler, createCompiler } from './createCompiler.js'
import type { Host } from './host.js'
import { strictFailure } from './report.js'
import { saveReport } from './savedReports.js'
import { toBundlerCss } from './write/bundlerCss.js'

/** What `withPropweave` passes on. It must be plain data, since a loader may run in another process. */
export interface LoaderOptions {
  modules: string[]
  strict: boolean
  bundler: 'turbopack' | 'webpack'
}

/** The part of webpack's loader API that we use. Turbopack has it too. */
export interface LoaderContext {
  rootContext: string
  resourcePath: string
  resourceQuery: string
  getOptions(): LoaderOptions
  getResolve(options: object): (folder: string, specifier: string) => Promise<string | false>
  addDependency(file: string): void
  emitWarning(warning: Error): void
  async(): (error: Error | null, code?: string, map?: object) => void
}

/** An empty file. Under webpack, a file's rules are the query of an import of this one. */
const RULES_FILE = fileURLToPath(new URL('rules.css', import.meta.url))

const compilers = new Map<string, Promise<Compiler>>()

/** Turbopack has no modules but files and data addresses, and Next.js gives webpack only files for CSS. */
function toCssImport(rules: string[], file: string, { bundler }: LoaderOptions) {
  const css = Buffer.from(toBundlerCss(rules))
  if (bundler === 'turbopack') return `data:text/css;base64,${css.toString('base64')}`
  return `./${relative(dirname(file), RULES_FILE).split(sep).join('/')}?${css.toString('base64url')}`
}

async function compileFile(context: LoaderContext, code: string) {
  const { rootContext: root, resourcePath: file } = context
  const options = context.getOptions()
  const key = JSON.stringify([root, options.modules])
  if (!compilers.has(key)) compilers.set(key, createCompiler(options.modules, root))
  const compiler = await compilers.get(key)?.catch((error) => {
    compilers.delete(key)
    throw error
  })
  // Even if they fail to load, an edit to one of them must bring another try.
  for (const module of compiler?.modules() ?? []) context.addDependency(module)

  const resolve = context.getResolve({})
  const host: Host = {
    root,
    isServing: process.env.NODE_ENV !== 'production',
    isWatching: process.env.NODE_ENV !== 'production',
    lowersCss: true,
    resolve: (specifier, importer) =>
      resolve(dirname(importer), specifier).then(
        (found) => found || undefined,
        () => undefined,
      ),
  }
  const result = await compiler?.compile(file, code, host)
  if (!result) return
  const { compiled, skipped, rules, warnings, dependencies } = result
  for (const dependency of dependencies) context.addDependency(dependency)
  for (const warning of warnings) context.emitWarning(Object.assign(new Error(warning), { stack: '' }))
  if (!host.isServing) {
    if (options.strict && skipped.length > 0) throw new Error(strictFailure(skipped))
    saveReport(root, file, { compiled, skipped })
  }
  return result.write(rules.length > 0 ? toCssImport(rules, file, options) : undefined)
}

/** Compiles a source file, or gives the rules that a compiled one imports. */
export default function loader(this: LoaderContext, code: string, earlierMap?: object) {
  const done = this.async()
  if (this.resourcePath.endsWith('.css'))
    return done(null, Buffer.from(this.resourceQuery.slice(1), 'base64url').toString())
  compileFile(this, code).then(
    (written) => (written ? done(null, written.code, { ...written.map() }) : done(null, code, earlierMap)),
    (error) => done(error),
  )
}
