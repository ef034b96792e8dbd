import type { ReactNode } from 'react'
import { Box, Container, Flex, Heading, Link, Stack, Text } from '../common/ui'
import { CodeBlock } from './CodeBlock'
import { useHref } from './location'
import { Markdown } from './Markdown'
import { type Entry, type Manual, pageOf } from './manual'
import { Shell } from './Shell'

function Menu({ manual, current }: { manual: Manual; current?: Entry }) {
  const hrefTo = useHref()
  return (
    <Stack as="nav" aria-label="Manual" gap={5} textStyle="sm">
      {manual.parts.map(({ title, entries }) => (
        <div key={title}>
          <Text px={3} mb={1} fontWeight="semibold">
            {title}
          </Text>
          <Box as="ul" p={0} listStyle="none">
            {entries.map((entry) => (
              <li key={entry.file}>
                <Link
                  quiet
                  href={hrefTo(pageOf(entry.file))}
                  aria-current={entry === current ? 'page' : undefined}
                  display="block"
                  px={3}
                  py={1}
                  rounded="md"
                  outlineOffset="-2px"
                  _currentPage={{ layerStyle: 'fill.subtle', fontWeight: 'medium' }}
                >
                  {entry.title}
                </Link>
              </li>
            ))}
          </Box>
        </div>
      ))}
    </Stack>
  )
}

interface WithMenuProps {
  manual: Manual
  title: string
  current?: Entry
  children: ReactNode
}

/** A page with the manual's menu: beside it on a wide screen, and folded above it on a narrow one. */
function WithMenu({ manual, title, current, children }: WithMenuProps) {
  const menu = <Menu manual={manual} current={current} />
  return (
    <Shell title={`${title} · propweave`} section="docs">
      <Container display={{ lg: 'flex' }} gap={12}>
        <Box
          hideBelow="lg"
          pos="sticky"
          top="{sizes.header}"
          flex="none"
          w={60}
          h="calc(100dvh - {sizes.header})"
          py={8}
          overflowY="auto"
        >
          {menu}
        </Box>
        <Box as="details" hideFrom="lg" mt={4} layerStyle="panel" _open={{ pb: 3 }}>
          <Box as="summary" p={3} textStyle="sm" fontWeight="medium" cursor="pointer" outlineOffset="-2px">
            All pages
          </Box>
          {menu}
        </Box>
        <Box as="main" id="content" flex={1} minW={0} maxW="4xl" pt={8} pb={16}>
          {children}
        </Box>
      </Container>
    </Shell>
  )
}

function Neighbour({ entry, label }: { entry?: Entry; label: string }) {
  const hrefTo = useHref()
  if (!entry) return <span />
  return (
    <Link
      href={hrefTo(pageOf(entry.file))}
      textDecoration="none"
      fontWeight="medium"
      _last={{ textAlign: 'end' }}
    >
      <Box as="span" display="block" color="fg.muted" textStyle="sm" fontWeight="normal">
        {label}
      </Box>
      {entry.title}
    </Link>
  )
}

export function DocPage({ manual, entry }: { manual: Manual; entry: Entry }) {
  const place = manual.entries.indexOf(entry)
  return (
    <WithMenu manual={manual} title={entry.title} current={entry}>
      <Markdown file={entry.file} text={manual.read(entry.file)} />
      <Flex
        as="nav"
        aria-label="Previous and next"
        justify="space-between"
        gap={4}
        mt={12}
        pt={6}
        borderTop="line"
      >
        <Neighbour entry={manual.entries[place - 1]} label="Previous" />
        <Neighbour entry={manual.entries[place + 1]} label="Next" />
      </Flex>
    </WithMenu>
  )
}

/** A file or a folder of code that a doc links to. */
export function SourcePage({ manual, path }: { manual: Manual; path: string }) {
  return (
    <WithMenu manual={manual} title={path}>
      <Stack gap={4} overflowWrap="anywhere">
        <Heading as="h1" size="3xl" letterSpacing="tight">
          {path}
        </Heading>
        {manual.filesIn(path).map((file) => (
          <Stack key={file}>
            {file !== path && (
              <Heading size="md" mt={4} fontFamily="mono">
                {file.slice(path.length + 1)}
              </Heading>
            )}
            <CodeBlock code={manual.read(file)} language={file.split('.').pop()} />
          </Stack>
        ))}
      </Stack>
    </WithMenu>
  )
}
