import { refuse } from '../util/limits.js'

/** An element that stays with the runtime. */
export interface SkippedElement {
  /** Its file, relative to the project's root. */
  file: string
  /** The line that it starts on. */
  line: number
  /** The component, as it is written there. */
  name: string
  /** What the compiler could not be sure of. */
  reason: string
}

/** What a build compiled. */
export interface CompilerReport {
  /** How many elements were compiled. */
  compiled: number
  /** The elements that stay with the runtime. */
  skipped: SkippedElement[]
}

/** How the compiler is set up. */
export interface CompilerOptions {
  /** Files or globs, relative to the project's root. They run at build time, and the components that they export are compiled. */
  modules: readonly string[]
  /** Fails the build if an element cannot be compiled. */
  strict?: boolean
  /** Is given the report at the end of a build, in place of printing it. */
  onReport?: (report: CompilerReport) => void
}

/** Throws if the options name no modules. */
export function checkOptions(options: CompilerOptions) {
  const modules: unknown = options?.modules
  if (!Array.isArray(modules) || modules.length === 0 || !modules.every((path) => typeof path === 'string')) {
    refuse(
      "propweave: the compiler needs a list of the modules that export your components, as in { modules: ['./src/ui.ts'] }",
    )
  }
}
