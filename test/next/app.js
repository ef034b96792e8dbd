// Installs the Next.js example from the packed package, with the extra routes that only the tests need.
import { cpSync } from 'node:fs'
import { join } from 'node:path'
import { npmInstall, pack, root, run } from '../support/install.js'
import { startServer } from '../support/startServer.js'

process.env.NEXT_TELEMETRY_DISABLED = '1'

/** Returns the app's folder. */
export function installApp(folder) {
  const app = join(folder, 'app')
  cpSync(join(root, 'examples/next'), app, {
    recursive: true,
    filter: (path) => !/[\\/](node_modules|\.next|package-lock\.json)$/.test(path),
  })
  cpSync(join(root, 'test/next/routes'), join(app, 'app'), { recursive: true })
  run(app, 'npm', 'pkg', 'set', `dependencies.propweave=file:${pack(folder)}`)
  npmInstall(app)
  return app
}

/** Starts `next start` or `next dev`. */
export const startNext = (app, mode) =>
  startServer(
    ['node_modules/next/dist/bin/next', mode === 'production' ? 'start' : 'dev', '-H', '127.0.0.1'],
    {
      cwd: app,
      env: { NODE_ENV: mode },
    },
  )
