// Drives WebKitGTK over plain WebDriver, behind the few page calls that the cascade test needs.
import { spawn } from 'node:child_process'
import { existsSync, readdirSync } from 'node:fs'
import { setTimeout as sleep } from 'node:timers/promises'
import { findBrowser, serve } from './browser.js'

// With no window manager, a window has the focus only while it covers the middle of the screen.
const SCREEN = '-screen 0 640x640x24'

function findMiniBrowser() {
  const folders = ['/usr/libexec', '/usr/lib', ...readdirSync('/usr/lib').map((name) => `/usr/lib/${name}`)]
  const candidates = folders.flatMap((folder) =>
    ['webkit2gtk-4.1', 'webkitgtk-6.0'].map((name) => `${folder}/${name}/MiniBrowser`),
  )
  const found = (process.env.WEBKIT_PATH ? [process.env.WEBKIT_PATH] : candidates).find(existsSync)
  if (!found)
    throw new Error('No WebKit found. Install webkit2gtk-driver, or set WEBKIT_PATH to its MiniBrowser.')
  return found
}

async function freePort() {
  const server = await serve()
  server.close()
  return new URL(server.url).port
}

async function startDriver() {
  const port = await freePort()
  const program = findBrowser('WEBKIT_DRIVER_PATH', ['WebKitWebDriver'])
  // A process group of its own lets one signal end the display, the driver and the browser.
  const driver = spawn(
    findBrowser('XVFB_RUN_PATH', ['xvfb-run']),
    ['-a', '-s', SCREEN, program, '--host=127.0.0.1', `--port=${port}`],
    { detached: true, stdio: 'ignore' },
  )
  const stop = () => process.kill(-driver.pid)

  async function send(method, path, body) {
    const response = await fetch(`http://127.0.0.1:${port}${path}`, { method, body: JSON.stringify(body) })
    const { value } = await response.json()
    if (!response.ok) throw new Error(`WebKit: ${value.error}: ${value.message}`)
    return value
  }

  for (let tries = 0; tries < 300; tries++) {
    if (await send('GET', '/status').catch(() => false)) return { send, stop }
    await sleep(100)
  }
  stop()
  throw new Error('WebKitWebDriver did not answer within 30 seconds.')
}

/** Opens `url` in a new WebKit window. */
export async function openWebKit(url) {
  const browserOptions = { binary: findMiniBrowser(), args: ['--automation'] }
  const { send, stop } = await startDriver()
  const { sessionId } = await send('POST', '/session', {
    capabilities: {
      alwaysMatch: { 'webkitgtk:browserOptions': browserOptions, timeouts: { script: 240_000 } },
    },
  }).catch((error) => {
    stop()
    throw error
  })
  const command = (path, body) => send('POST', `/session/${sessionId}${path}`, body)
  const evaluate = (work, argument = null) =>
    command('/execute/sync', { script: `return (${work})(arguments[0])`, args: [argument] })
  const point = (action) =>
    command('/actions', { actions: [{ type: 'pointer', id: 'mouse', actions: [action] }] })

  await command('/url', { url })
  return {
    evaluate,
    resize: ({ width, height }) => command('/window/rect', { width, height }),
    mouse: {
      move: (x, y) => point({ type: 'pointerMove', x, y }),
      down: () => point({ type: 'pointerDown', button: 0 }),
      up: () => point({ type: 'pointerUp', button: 0 }),
    },
    close: () => send('DELETE', `/session/${sessionId}`).finally(stop),
  }
}
