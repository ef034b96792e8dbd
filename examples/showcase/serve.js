// Builds the showcase for the server and for the browser, and serves it on loopback.
import { createServer } from 'node:http'
import { fileURLToPath } from 'node:url'
import { build } from 'esbuild'

const here = (path) => fileURLToPath(new URL(path, import.meta.url))
const serverBundle = new URL('../../.tmp/showcase.js', import.meta.url)

const [client] = await Promise.all([
  build({ entryPoints: [here('client.tsx')], bundle: true, format: 'esm', write: false }),
  build({
    entryPoints: [here('server.tsx')],
    bundle: true,
    format: 'esm',
    packages: 'external',
    outfile: fileURLToPath(serverBundle),
  }),
])
const { renderPage } = await import(serverBundle)

const server = createServer((request, response) => {
  const send = (type, body) => response.writeHead(200, { 'content-type': `${type}; charset=utf-8` }).end(body)
  const [path] = request.url.split('?')
  if (path === '/') send('text/html', renderPage())
  else if (path === '/client.js') send('text/javascript', client.outputFiles[0].contents)
  else response.writeHead(404).end('Not found')
})

const port = Number(process.env.PORT ?? 3000)
server.on('error', (error) => {
  console.error(`Cannot listen on port ${port} (${error.code}). Set PORT to choose another.`)
  process.exit(1)
})
server.listen(port, '127.0.0.1', () =>
  console.log(`The showcase is at http://127.0.0.1:${server.address().port}`),
)
