import { SheetProvider } from 'propweave/react'
import type { ReactNode } from 'react'
import { renderToString } from 'react-dom/server'
import { Container, system, Text } from '../common/ui'
import { ThemePage } from '../theme/ThemePage'
import { DocPage, SourcePage } from './DocPage'
import { LandingPage } from './LandingPage'
import { PagePath } from './location'
import { pageOf, readManual, THEME_PAGE } from './manual'
import { globalStyles, Shell } from './Shell'
import { textFiles } from './textFiles'

const PlaygroundPage = () => (
  <Shell title="Playground · propweave" section="playground" script="playground">
    <Container as="main" id="content" fluid>
      <Text py={8} color="fg.muted">
        The playground is loading. It needs JavaScript.
      </Text>
    </Container>
  </Shell>
)

function toFile(path: string, page: ReactNode): [string, string] {
  const sheet = system.createSheet()
  sheet.global(globalStyles)
  const html = renderToString(
    <SheetProvider sheet={sheet}>
      <PagePath value={path}>{page}</PagePath>
    </SheetProvider>,
  )
  return [path, `<!doctype html>${html.replace('</head>', () => `${sheet.toStyleTag()}</head>`)}`]
}

/** The path and the text of every file but the scripts. `root` is the repository. */
export function renderPages(root: string) {
  const manual = readManual(root)
  return [
    ['icon.svg', manual.read('site/icon.svg')],
    ...textFiles(manual),
    toFile('index.html', <LandingPage manual={manual} />),
    toFile(THEME_PAGE, <ThemePage manual={manual} />),
    toFile('playground.html', <PlaygroundPage />),
    ...manual.entries.map((entry) => toFile(pageOf(entry.file), <DocPage manual={manual} entry={entry} />)),
    ...[...manual.linkedSources].map((path) =>
      toFile(pageOf(path), <SourcePage manual={manual} path={path} />),
    ),
  ]
}
