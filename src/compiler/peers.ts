// The compiler's libraries are optional peers, so that an app which uses only the runtime does not install them.
import { refuse } from '../util/limits.js'

const LOADERS = {
  '@typescript-eslint/scope-manager': () => import('@typescript-eslint/scope-manager'),
  esbuild: () => import('esbuild'),
  'magic-string': () => import('magic-string'),
  'oxc-parser': () => import('oxc-parser'),
  tinyglobby: () => import('tinyglobby'),
}

/** The loaded libraries, by name. */
export type Peers = { [Name in keyof typeof LOADERS]: Awaited<ReturnType<(typeof LOADERS)[Name]>> }

/** Loads the libraries. If any is missing, it throws with the command that installs those. */
export async function loadPeers(): Promise<Peers> {
  const missing: string[] = []
  const loaded = await Promise.all(
    Object.entries(LOADERS).map(async ([name, load]) => {
      try {
        return [name, await load()]
      } catch (error) {
        if (!/MODULE_NOT_FOUND/.test(`${(error as NodeJS.ErrnoException).code}`)) throw error
        missing.push(name)
        return []
      }
    }),
  )
  if (missing.length > 0)
    refuse(
      `propweave: the compiler needs more packages. Run: npm install --save-dev ${missing.sort().join(' ')}`,
    )
  return Object.fromEntries(loaded)
}
