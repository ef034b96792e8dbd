// Runs the playground's files, which are CommonJS by now.
import * as dialog from '@radix-ui/react-dialog'
import * as menu from '@radix-ui/react-dropdown-menu'
import * as core from 'propweave'
import * as presets from 'propweave/presets'
import * as binding from 'propweave/react'
import * as text from 'propweave/text'
import * as theme from 'propweave/theme'
import * as react from 'react'
import * as jsxRuntime from 'react/jsx-runtime'
import * as markdown from 'react-markdown'

type Exports = Record<string, unknown>

/** The last system that the code has made. It is the app's own, if that makes one. */
export let lastSystem: core.System | undefined

function createSystem(options: undefined) {
  lastSystem = core.createSystem(options)
  return lastSystem
}

const PACKAGES: Record<string, object> = {
  propweave: { ...core, createSystem },
  'propweave/presets': presets,
  'propweave/react': binding,
  'propweave/text': text,
  'propweave/theme': theme,
  react,
  'react/jsx-runtime': jsxRuntime,
  // The components to copy use these.
  '@radix-ui/react-dialog': dialog,
  '@radix-ui/react-dropdown-menu': menu,
  'react-markdown': { ...markdown, __esModule: true },
}

/** Gives a function that imports a package, or a file by a path such as `./ui`. */
export function loadFiles(files: Record<string, string>) {
  const loaded = new Map<string, Exports>()

  function run(name: string, code: string) {
    const exports: Exports = {}
    loaded.set(name, exports)
    new Function('require', 'exports', code)(load, exports)
    return exports
  }

  function load(specifier: string): Exports {
    if (Object.hasOwn(PACKAGES, specifier)) return { ...PACKAGES[specifier] }
    const pathOf = (name: string) => `./${name.replace(/\.tsx?$/, '')}`
    const file = Object.entries(files).find(([name]) => [pathOf(name), `./${name}`].includes(specifier))
    if (file) return loaded.get(file[0]) ?? run(...file)
    const known = [...Object.keys(files).map(pathOf), ...Object.keys(PACKAGES)]
    throw new Error(`Cannot import "${specifier}". The playground has ${known.join(', ')}.`)
  }

  return load
}
