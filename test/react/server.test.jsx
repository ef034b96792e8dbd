import { execFileSync } from 'node:child_process'
import { runInNewContext } from 'node:vm'
import { build } from 'esbuild'
import { createSystem } from 'propweave'
import * as client from 'propweave/react'
import { Suspense, use } from 'react'
import { renderToStaticMarkup, renderToString } from 'react-dom/server'
import { renderToReadableStream } from 'react-dom/server.edge'
import { expect, test } from 'vitest'

const { Box, SheetProvider } = client

test.each([renderToString, renderToStaticMarkup])(
  'a Box needs no set-up, and each rule is sent once (%#)',
  (render) => {
    const html = render([<Box key="a" p={2} />, <Box key="b" as="p" p={2} />, <Box key="c" p={2} m={1} />])
    const [a, b, c] = [...html.matchAll(/ class="(\S+)">/g)].map(([, className]) => className)
    expect(a).toBe(b)
    expect(html).toContain(`>.${a}{padding:.5rem}.${c}{padding:.5rem;margin:.25rem}</style>`)
  },
)

test('interleaved requests keep their own CSS, and a repeat is identical', async () => {
  const Late = ({ name, gate }) => use(gate) ?? <Box bgImage={`url(/late-${name})`} />
  const request = async (name, delay) => {
    const gate = new Promise((resolve) => setTimeout(resolve, delay))
    const page = (
      <Box bgImage={`url(/${name})`}>
        <Suspense>
          <Late name={name} gate={gate} />
        </Suspense>
      </Box>
    )
    const stream = await renderToReadableStream(page)
    await stream.allReady
    return new Response(stream).text()
  }
  const [a, b] = await Promise.all([request('a', 30), request('b', 10)])
  expect([a, b].map((html) => html.match(/url\(.*?\)/g))).toEqual([
    ['url(/a)', 'url(/late-a)'],
    ['url(/b)', 'url(/late-b)'],
  ])
  expect(await request('a', 30)).toBe(a)
})

test('a provider refuses what is no sheet', () => {
  expect(() => renderToString(<SheetProvider sheet={{}} />)).toThrow(/createSheet/)
})

test('the server path runs with web globals only', async () => {
  const contents = `import { Box } from 'propweave/react'
    import { renderToReadableStream } from 'react-dom/server.edge'
    globalThis.html = renderToReadableStream(<Box p={2} />).then((stream) => new Response(stream).text())`
  const { outputFiles } = await build({
    stdin: { contents, loader: 'jsx', resolveDir: process.cwd() },
    bundle: true,
    minify: true,
    jsx: 'automatic',
    conditions: ['workerd', 'worker'],
    write: false,
  })
  const edge = { ReadableStream, Response, TextEncoder, setTimeout, queueMicrotask, performance }
  runInNewContext(outputFiles[0].text, edge)
  expect(await edge.html).toContain('padding:.5rem')
})

test('the react-server build has the same exports and classes', () => {
  const program = `import * as server from 'propweave/react'
    const { className, children } = server.Box({ p: 2 }).props
    console.log(JSON.stringify([Object.keys(server), className, children.at(-1).props.children[0].props.href]))`
  const output = execFileSync(process.execPath, [
    '--conditions=react-server',
    '--input-type=module',
    '-e',
    program,
  ])
  const [, className] = /class="(.*?)"/.exec(renderToString(<Box p={2} />))
  expect(JSON.parse(output)).toEqual([Object.keys(client).sort(), className, className])
})

test('a production server writes the same markup and ids as a development one', () => {
  const program = `import { Box } from 'propweave/react'
    import { createElement as h, useId } from 'react'
    import { renderToString } from 'react-dom/server'
    const Labelled = () => h('output', { id: useId() })
    console.log(renderToString(h(Box, { p: 2 }, h(Labelled), h(Box, { m: 1 }, h(Labelled)))))`
  const [development, production] = ['development', 'production'].map(
    (NODE_ENV) =>
      `${execFileSync(process.execPath, ['--input-type=module', '-e', program], { env: { NODE_ENV } })}`,
  )
  expect(development.match(/<output id="\S+">/g)).toHaveLength(2)
  expect(production).toBe(development)
})

test('a sheet with a nonce serves a stream on every React', async () => {
  const sheet = createSystem().createSheet({ nonce: 'abc' })
  const Late = ({ gate }) => use(gate) ?? <Box p={2} />
  const page = (
    <SheetProvider sheet={sheet}>
      <Suspense>
        <Late gate={new Promise((resolve) => setTimeout(resolve))} />
      </Suspense>
    </SheetProvider>
  )
  const stream = await renderToReadableStream(page, { nonce: 'abc' })
  await stream.allReady
  expect(await new Response(stream).text()).not.toContain('<style')
  expect(sheet.toStyleTag()).toMatch(/^<style nonce="abc" .*padding:\.5rem/)
})
