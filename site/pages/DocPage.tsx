import { Box, Flex, Heading, Link, Stack } from '../common/ui'
import { hasDemos } from '../demos/Demo'
import { CodeBlock } from './CodeBlock'
import { useHref } from './location'
import { Markdown } from './Markdown'
import { type Entry, type Manual, pageOf } from './manual'
import { sectionsOf } from './outline'
import { WithMenu } from './WithMenu'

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
  const text = manual.read(entry.file)
  return (
    <WithMenu
      manual={manual}
      title={entry.title}
      current={pageOf(entry.file)}
      headings={sectionsOf(text)}
      script={hasDemos(text) ? 'demos' : undefined}
    >
      <Markdown file={entry.file} text={text} />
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
