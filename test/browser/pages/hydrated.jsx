// One page that the tests render on a server and hydrate in the browser.
import { createSystem } from 'propweave'
import { createComponents, ModeScript, SheetProvider, useMode } from 'propweave/react'
import { Suspense, use, useEffect, useId, useState } from 'react'
import { flushSync } from 'react-dom'
import { hydrateRoot } from 'react-dom/client'
import { modalTheme } from '../../support/system.js'

export const system = createSystem({ theme: modalTheme, onInvalid() {} })
const { Box, GlobalStyles } = createComponents(system)

function Labelled() {
  const id = useId()
  const [clientId, setClientId] = useState()
  useEffect(() => setClientId(id), [id])
  return <output id={id}>{clientId}</output>
}

function Late({ gate }) {
  if (gate) use(gate)
  return (
    <>
      <Box id="late" p={1} color="primary" />
      <ul>
        {[1, 2, 3].map((key) => (
          <Box key={key} as="li" css={{ ':first-child': { color: 'red' } }} />
        ))}
      </ul>
      <Labelled />
    </>
  )
}

function Mode() {
  const { mode, resolved, setMode } = useMode()
  return (
    <button id="mode" type="button" onClick={() => setMode('sepia')}>
      {`${mode} ${resolved}`}
    </button>
  )
}

export function Page({ gate, nonce, sheet }) {
  const [clicks, setClicks] = useState(0)
  return (
    <html lang="en" suppressHydrationWarning>
      <head>
        <meta charSet="utf-8" />
        <ModeScript nonce={nonce} />
      </head>
      <body>
        <SheetProvider nonce={nonce} sheet={sheet}>
          {clicks < 2 && <GlobalStyles styles={{ body: { bg: clicks ? 'blue' : 'primary' } }} />}
          <Box
            id="next"
            as="button"
            type="button"
            onClick={() => setClicks(clicks + 1)}
            order={clicks}
            color="link"
          >
            next
          </Box>
          <Box color="teal;}p{opacity:0" _after={{ content: '"</StYlE><i>"' }} id="text" />
          <Box id="shell" p={{ base: 1, md: 4 }}>
            <Labelled />
          </Box>
          <Box as="svg" width={10} height={10}>
            <Box
              as="path"
              d="M1 1H9"
              stroke="line"
              strokeWidth={clicks + 3}
              _after={{ content: '"&quot;<b>"' }}
            />
          </Box>
          <Box as="table">
            <Box as="tbody">
              <Box as="tr">
                <Box as="td" pl={3} />
              </Box>
            </Box>
          </Box>
          <select>
            <Box as="option" color="green" />
          </select>
          <noscript>
            <Box as="p" m={2} />
          </noscript>
          <Mode />
          <Suspense fallback={<Box id="fallback" color="primary" />}>
            <Late gate={gate} />
          </Suspense>
        </SheetProvider>
      </body>
    </html>
  )
}

export function hydrate({ nonce, withSheet }) {
  const sheet = withSheet ? system.createSheet({ target: document, nonce }) : undefined
  const root = hydrateRoot(document, <Page nonce={nonce} sheet={sheet} />, { onUncaughtError() {} })
  const Crash = () => {
    throw new Error('crash')
  }
  window.remount = () => {
    flushSync(() => root.render(<Crash />))
    flushSync(() => root.render(<Page nonce={nonce} sheet={sheet} />))
  }
}
