import { spawn } from 'node:child_process'

/** Starts a Node program that prints its loopback address, and waits for that address. */
export function startServer(args, options) {
  const child = spawn(process.execPath, args, {
    ...options,
    env: { ...process.env, PORT: '0', ...options?.env },
  })
  return new Promise((resolve, reject) => {
    let output = ''
    const onOutput = (chunk) => {
      output += chunk
      const [url] = /http:\/\/127\.0\.0\.1:\d+/.exec(output) ?? []
      if (url) resolve({ url, close: () => child.kill() })
    }
    child.stdout.on('data', onOutput)
    child.stderr.on('data', onOutput)
    child.on('exit', () => reject(new Error(`The server ended early:\n${output}`)))
  })
}
