import { ModeScript } from 'propweave/react'
import { ModeSwitch } from './ModeSwitch'
import { Playground } from './Playground'
import { Recipes } from './Recipes'
import { Tokens } from './Tokens'
import { Box, Button, GlobalStyles, Row } from './ui'

export function App() {
  return (
    <html lang="en" suppressHydrationWarning>
      <head>
        <meta charSet="utf-8" />
        <meta name="viewport" content="width=device-width, initial-scale=1" />
        <title>propweave</title>
        <link rel="icon" href="data:," />
        <ModeScript />
        <GlobalStyles
          styles={{
            html: { _dark: { colorScheme: 'dark' } },
            body: { m: 0, bg: 'background', color: 'text', fontFamily: 'body', lineHeight: 'body' },
            ':focus-visible': { outline: 'focus', outlineOffset: '2px' },
          }}
        />
      </head>
      <body>
        <Box maxW="xl" mx="auto" px={{ base: 4, md: 8 }} pb={16}>
          <Row as="header" justifyContent="space-between" py={5}>
            <Box fontSize="lg" fontWeight="bold">
              propweave
            </Box>
            <ModeSwitch />
          </Row>
          <main>
            <Box
              as="h1"
              mt={{ base: 6, md: 10 }}
              mb={4}
              fontSize={{ base: '2xl', md: '3xl' }}
              lineHeight="tight"
              letterSpacing="-.03em"
            >
              Style props that behave{' '}
              <Box as="span" color="primary">
                like plain CSS
              </Box>
            </Box>
            <Box as="p" mt={0} mb={6} maxW="prose" fontSize={{ md: 'lg' }} color="muted">
              Typed from your theme, with no build step and no provider. This page was rendered on a server
              from Box, then hydrated.
            </Box>
            <Row>
              <Button as="a" href="#playground">
                Try a style
              </Button>
              <Button as="a" href="#tokens" tone="quiet">
                See the tokens
              </Button>
            </Row>
            <Playground />
            <Recipes />
            <Tokens />
          </main>
        </Box>
        <script type="module" src="/client.js" />
      </body>
    </html>
  )
}
