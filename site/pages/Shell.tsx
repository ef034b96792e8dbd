import { preflight } from 'propweave/presets'
import { ModeScript } from 'propweave/react'
import type { ReactNode } from 'react'
import { Controls } from '../common/Controls'
import { CopyNotice } from '../common/CopyButton'
import { syntaxColors } from '../common/Highlighted'
import { Box, Container, HStack, Link } from '../common/ui'
import { useHref } from './location'
import { THEME_PAGE } from './manual'

export const FIRST_DOC = 'docs/getting-started/vite.html'

export const globalStyles = {
  ...preflight,
  ...syntaxColors,
  ':root': { scrollPaddingTop: 20 },
  ':focus-visible': { outline: '2px solid {colors.indigo.focusRing}', outlineOffset: '2px' },
} as const

type Section = 'docs' | 'theme' | 'playground'

function Header({ section }: { section?: Section }) {
  const hrefTo = useHref()
  const currentIf = (name: Section) => (section === name ? true : undefined)
  return (
    <Box as="header" pos="sticky" top={0} zIndex="sticky" bg="bg" borderBottom="line">
      <Link href="#content" pos="absolute" top={-20} bg="bg" p={3} _focus={{ top: 1 }}>
        Skip to the content
      </Link>
      <Container display="flex" alignItems="center" gap={{ base: 3, sm: 6 }} h="header">
        <HStack as="a" href={hrefTo('index.html')} me="auto" color="fg" textDecoration="none">
          <img src={hrefTo('icon.svg')} alt="" width={22} height={22} />
          <Box as="span" fontWeight="bold" textStyle="lg" srOnly={{ base: true, sm: false }}>
            propweave
          </Box>
        </HStack>
        <HStack as="nav" aria-label="Site" gap={{ base: 3, sm: 6 }} textStyle="sm" fontWeight="medium">
          <Link quiet href={hrefTo(FIRST_DOC)} aria-current={currentIf('docs')} py={2}>
            Docs
          </Link>
          <Link quiet href={hrefTo(THEME_PAGE)} aria-current={currentIf('theme')} py={2} hideBelow="sm">
            Theme
          </Link>
          <Link quiet href={hrefTo('playground.html')} aria-current={currentIf('playground')} py={2}>
            Playground
          </Link>
        </HStack>
        <HStack id="controls" gap={{ base: 1.5, sm: 3 }}>
          <Controls />
        </HStack>
      </Container>
    </Box>
  )
}

interface ShellProps {
  title: string
  section?: Section
  /** The page's own script, beside the header's. */
  script?: 'playground' | 'theme' | 'demos'
  children: ReactNode
}

/** The document around every page. */
export function Shell({ title, section, script, children }: ShellProps) {
  const hrefTo = useHref()
  return (
    <html lang="en">
      <head>
        <meta charSet="utf-8" />
        <meta name="viewport" content="width=device-width, initial-scale=1" />
        {/* Code in the playground's preview could otherwise send its own frame to another site. */}
        <meta httpEquiv="Content-Security-Policy" content="frame-src 'none'" />
        <title>{title}</title>
        <link rel="icon" href={hrefTo('icon.svg')} />
        <ModeScript />
        <script type="module" src={hrefTo('scripts/header.js')} />
        {script && <script type="module" src={hrefTo(`scripts/${script}.js`)} />}
      </head>
      <body>
        <Header section={section} />
        {children}
        <CopyNotice />
      </body>
    </html>
  )
}
