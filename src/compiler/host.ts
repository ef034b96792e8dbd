/** What the compiler needs from a bundler. */
export interface Host {
  /** The project's root. */
  root: string
  /** The file that an import leads to, by the bundler's own rules and aliases. */
  resolve(specifier: string, importer: string): Promise<string | undefined>
  /** What `import.meta.env` holds, if the bundler has one. */
  env?: Record<string, unknown>
  /** Whether the result is for a development server. */
  isServing: boolean
  /** Whether files may be edited between one call and the next. */
  isWatching: boolean
  /** Whether the bundler will rewrite our CSS for older browsers. */
  lowersCss: boolean
}

/** Whether a file belongs to an installed package. */
export const isInPackage = (file: string) => /[\\/]node_modules[\\/]/.test(file)

/** An import of this library. */
export const OUR_ENTRY = /^propweave(\/|$)/
