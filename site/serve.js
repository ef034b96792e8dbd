// Builds the site, and serves it from memory on loopback.
import { createServer } from 'node:http'
import { extname } from 'node:path'
import { buildSite } from './build.js'

const TYPES = {
  '.html': 'text/html; charset=utf-8',
  '.js': 'text/javascript; charset=utf-8',
  '.json': 'application/json',
  '.md': 'text/markdown; charset=utf-8',
  '.txt': 'text/plain; charset=utf-8',
  '.svg': 'image/svg+xml',
}

const port = Number(process.env.PORT ?? 3000)
if (!Number.isInteger(port) || port < 0 || port > 65535) {
  console.error(`PORT is "${process.env.PORT}", which is not a number from 0 to 65535.`)
  process.exit(1)
}

const files = await buildSite()

const server = createServer((request, response) => {
  const path = request.url.split('?')[0].slice(1) || 'index.html'
  if (files.has(path)) response.writeHead(200, { 'content-type': TYPES[extname(path)] }).end(files.get(path))
  else
    response
      .writeHead(404, { 'content-type': 'text/plain' })
      .end('There is no such page. The site starts at /.')
})

server.on('error', (error) => {
  console.error(`Cannot listen on port ${port} (${error.code}). Set PORT to choose another.`)
  process.exit(1)
})
server.listen(port, '127.0.0.1', () =>
  console.log(`The site is at http://127.0.0.1:${server.address().port}`),
)
