import { type ComponentProps, isValidElement, type ReactNode } from 'react'
import ReactMarkdown, { type Components } from 'react-markdown'
import rehypeSlug from 'rehype-slug'
import remarkGfm from 'remark-gfm'
import { Box, Heading, Link, Stack } from '../common/ui'
import { WithDemo } from '../demos/Demo'
import { CodeBlock } from './CodeBlock'
import { useHref } from './location'
import { isExternal, pageOf, targetOf } from './manual'

const PLAIN_CODE = { '& code': { p: 0, bg: 'none', fontSize: '0.95em' } } as const

/** A benchmark's figure, such as `1.27 (1.18-1.70)`, is easier to compare with its spread set apart. */
function Cell({ children }: { children: ReactNode }) {
  const [, median, spread] =
    /^([\d.]+) (\([\d.-]+\))$/.exec(typeof children === 'string' ? children : '') ?? []
  if (!spread) return children
  return (
    <>
      {median}{' '}
      <Box as="small" display="block" color="fg.subtle" textStyle="xs" whiteSpace="nowrap">
        {spread}
      </Box>
    </>
  )
}

const components: Components = {
  h1: ({ id, children }) => (
    <Heading as="h1" id={id} size="4xl" letterSpacing="tight">
      {children}
    </Heading>
  ),
  h2: ({ id, children }) => (
    <Heading id={id} size="2xl" mt={8} letterSpacing="tight" css={PLAIN_CODE}>
      {children}
    </Heading>
  ),
  h3: ({ id, children }) => (
    <Heading as="h3" id={id} size="lg" mt={5} css={PLAIN_CODE}>
      {children}
    </Heading>
  ),
  ul: ({ children }) => (
    <Box as="ul" ps={6} spaceY={2}>
      {children}
    </Box>
  ),
  ol: ({ children }) => (
    <Box as="ol" ps={6} spaceY={2}>
      {children}
    </Box>
  ),
  a: ({ href, children }) => <Link href={href}>{children}</Link>,
  code: ({ children }) => (
    <Box as="code" px={1} py={0.5} bg="bg.muted" rounded="sm" fontFamily="mono" fontSize="0.875em">
      {children}
    </Box>
  ),
  pre({ children }) {
    if (!isValidElement<ComponentProps<'code'>>(children)) return children
    const { className, children: code } = children.props
    return (
      <WithDemo code={String(code)}>
        <CodeBlock code={String(code)} language={className?.replace('language-', '')} />
      </WithDemo>
    )
  },
  table: ({ children }) => (
    <Box tabIndex={0} border="line" rounded="xl" overflowX="auto">
      <Box as="table" w="full" borderCollapse="collapse" fontSize="sm" lineHeight="tall">
        {children}
      </Box>
    </Box>
  ),
  th: ({ children }) => (
    <Box as="th" px={3} py={2} bg="bg.subtle" textAlign="start" fontWeight="semibold">
      {children}
    </Box>
  ),
  td: ({ children }) => (
    <Box as="td" px={3} py={2} borderTop="line" verticalAlign="top">
      <Cell>{children}</Cell>
    </Box>
  ),
}

/** Renders Markdown from `file`, with its links turned into the site's. */
export function Markdown({ file, text }: { file: string; text: string }) {
  const hrefTo = useHref()
  function toSiteLink(href: string) {
    if (isExternal(href)) return href
    const target = targetOf(href, file)
    return hrefTo(pageOf(target.file)) + target.hash
  }
  return (
    <Stack gap={4} lineHeight="tall" overflowWrap="break-word">
      <ReactMarkdown
        skipHtml
        remarkPlugins={[remarkGfm]}
        rehypePlugins={[rehypeSlug]}
        components={components}
        urlTransform={toSiteLink}
      >
        {text}
      </ReactMarkdown>
    </Stack>
  )
}
