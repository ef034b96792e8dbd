import { fileURLToPath } from 'node:url'
import type { LoaderOptions } from './loader.js'
import { type CompilerOptions, checkOptions } from './options.js'
import { deliverReport, joinReports } from './report.js'
import { readReports } from './savedReports.js'

export type { CompilerOptions, CompilerReport, SkippedElement } from './options.js'

/** The parts of a Next.js config that we add to. */
interface NextConfig {
  turbopack?: { rules?: Record<string, unknown> }
  webpack?: ((config: WebpackConfig, context: unknown) => WebpackConfig) | null
  compiler?: { runAfterProductionCompile?(build: { projectDir: string }): unknown }
}
interface WebpackConfig {
  module: { rules: unknown[] }
}

const LOADER = fileURLToPath(new URL('loader.js', import.meta.url))
const SOURCE_GLOB = '*.{js,jsx,mjs,ts,tsx,mts}'

function addCompiler(config: NextConfig, options: CompilerOptions): NextConfig {
  const loaderFor = (bundler: LoaderOptions['bundler']) => ({
    loader: LOADER,
    options: {
      modules: [...options.modules],
      strict: options.strict ?? false,
      bundler,
    } satisfies LoaderOptions,
  })
  const rules = config.turbopack?.rules
  const rule = { loaders: [loaderFor('turbopack')], condition: { not: 'foreign' } }
  return {
    ...config,
    turbopack: {
      ...config.turbopack,
      rules: { ...rules, [SOURCE_GLOB]: [rule, rules?.[SOURCE_GLOB] ?? []].flat() },
    },
    webpack(given, context) {
      const webpack = config.webpack?.(given, context) ?? given
      const use = loaderFor('webpack')
      webpack.module.rules.push(
        { enforce: 'pre', test: /\.m?[jt]sx?$/, exclude: /node_modules|[\\/]propweave[\\/]dist[\\/]/, use },
        {
          enforce: 'pre',
          include: fileURLToPath(new URL('rules.css', import.meta.url)),
          sideEffects: true,
          use,
        },
      )
      return webpack
    },
    compiler: {
      ...config.compiler,
      async runAfterProductionCompile(build) {
        deliverReport(joinReports(readReports(build.projectDir)), options, console.log)
        await config.compiler?.runAfterProductionCompile?.(build)
      },
    },
  }
}

/**
 * Adds the compiler to a Next.js config, for Turbopack and for webpack. The config may be a function or a promise.
 *
 * @example
 * export default withPropweave({ reactStrictMode: true }, { modules: ['./ui.ts'] })
 */
export function withPropweave<Config extends object>(config: Config, options: CompilerOptions): Config {
  checkOptions(options)
  const add = (given: NextConfig = {}) => addCompiler(given, options)
  if (typeof config === 'function')
    return (async (...args: unknown[]) =>
      add(await (config as (...args: unknown[]) => NextConfig)(...args))) as Config
  return (config instanceof Promise ? config.then(add) : add(config)) as Config
}
