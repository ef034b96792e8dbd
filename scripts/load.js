// Checks a server under load: no CSS crosses between concurrent requests, and the heap levels off.
import { createServer } from 'node:http'

process.env.NODE_ENV ??= 'production'
const { createElement: h, Suspense, use } = await import('react')
const { renderToPipeableStream, renderToString } = await import('react-dom/server')
const { Box } = await import('propweave/react')

const REQUESTS = 200
const HEAP_ALLOWANCE = 20e6

async function checkIsolation() {
  // No late part renders until every shell is out, so all the streams are open at once.
  let release
  let shells = 0
  const gate = new Promise((resolve) => {
    release = resolve
  })
  const Late = ({ id }) => use(gate) ?? h(Box, { p: 2, bgImage: `url(/late${id})` })
  const server = createServer(({ url }, response) => {
    const page = h(Box, { p: 2, bgImage: `url(/shell${url})` }, h(Suspense, null, h(Late, { id: url })))
    const stream = renderToPipeableStream(page, {
      onShellReady() {
        stream.pipe(response)
        if (++shells === REQUESTS) release()
      },
    })
  })
  await new Promise((resolve) => server.listen(0, '127.0.0.1', resolve))
  const isClean = async (_, id) => {
    const response = await fetch(`http://127.0.0.1:${server.address().port}/${id}`, {
      signal: AbortSignal.timeout(60_000),
    })
    const html = await response.text()
    return (
      `${html.match(/url\(.*?\)/g)}` === `url(/shell/${id}),url(/late/${id})` &&
      html.includes('padding:.5rem')
    )
  }
  const clean = (await Promise.all(Array.from({ length: REQUESTS }, isClean))).filter(Boolean).length
  server.closeAllConnections()
  server.close()
  console.log(`${clean} of ${REQUESTS} concurrent streams had their own CSS and no other.`)
  return clean === REQUESTS
}

function checkHeap() {
  const heaps = []
  for (let count = 1; count <= 100_000; count++) {
    renderToString(
      h(Box, {
        p: 2,
        w: `${count}px`,
        bgImage: `url(/${count})`,
        css: { [`&.n${count}`]: { [`--n${count}`]: 1 } },
      }),
    )
    if (count % 10_000) continue
    globalThis.gc()
    heaps.push(process.memoryUsage().heapUsed)
  }
  const growth = Math.max(...heaps) - heaps[0]
  console.log(
    `Heap in MB after each 10,000 unique renders: ${heaps.map((bytes) => (bytes / 1e6).toFixed(1)).join(', ')}.`,
  )
  console.log(
    `Its highest was ${(growth / 1e6).toFixed(1)} MB above the first; ${HEAP_ALLOWANCE / 1e6} MB is allowed.`,
  )
  return growth <= HEAP_ALLOWANCE
}

const results = [await checkIsolation(), checkHeap()]
if (results.includes(false)) process.exitCode = 1
