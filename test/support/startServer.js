import { spawn } from 'node:child_process'

/** Starts a Node program that prints its loopback address, and waits for that address. */
export function startServer(args, options) {
  const child = spawn(process.execPath, args, {
    ...options,
    env: { ...process.env, PORT: '0', ...options?.env },
  })
  const ended = new Promise((resolve) => child.on('exit', resolve))
  // A development server writes its cache as it ends, so its folder can be removed only after that.
  const close = () => {
    child.kill()
    return ended
  }
  return new Promise((resolve, reject) => {
    let output = ''
    const onOutput = (chunk) => {
      output += chunk
      const [url] = /http:\/\/127\.0\.0\.1:\d+/.exec(output) ?? []
      if (url) resolve({ url, close })
    }
    child.stdout.on('data', onOutput)
    child.stderr.on('data', onOutput)
    child.on('exit', () => reject(new Error(`The server ended early:\n${output}`)))
  })
}
