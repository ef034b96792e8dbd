import type { ComponentProps } from 'react'
import { Box, Container, Link, Stack, styled, Text } from '../common/ui'
import { useHref } from './location'
import { type Manual, pageOf, THEME_PAGE } from './manual'
import { OnThisPage, type PageHeading } from './OnThisPage'
import { Shell } from './Shell'

/** The pages of each part. The theme's page, which is no doc, ends the reference. */
const menuOf = ({ parts }: Manual) =>
  parts.map(({ title, entries }) => ({
    title,
    pages: [
      ...entries.map((entry) => ({ title: entry.title, path: pageOf(entry.file) })),
      ...(title === 'Reference' ? [{ title: 'The standard theme', path: THEME_PAGE }] : []),
    ],
  }))

function Menu({ manual, current }: { manual: Manual; current?: string }) {
  const hrefTo = useHref()
  return (
    <Stack as="nav" aria-label="Manual" gap={5} textStyle="sm">
      {menuOf(manual).map(({ title, pages }) => (
        <div key={title}>
          <Text px={3} mb={1} fontWeight="semibold">
            {title}
          </Text>
          <Box as="ul" p={0} listStyle="none">
            {pages.map((page) => (
              <li key={page.path}>
                <Link
                  quiet
                  href={hrefTo(page.path)}
                  aria-current={page.path === current ? 'page' : undefined}
                  display="block"
                  px={3}
                  py={1}
                  rounded="md"
                  outlineOffset="-2px"
                  _currentPage={{ layerStyle: 'fill.subtle', fontWeight: 'medium' }}
                >
                  {page.title}
                </Link>
              </li>
            ))}
          </Box>
        </div>
      ))}
    </Stack>
  )
}

const Aside = styled('div', {
  name: 'Aside',
  base: {
    pos: 'sticky',
    top: '{sizes.header}',
    flex: 'none',
    w: 56,
    h: 'calc(100dvh - {sizes.header})',
    py: 8,
    overflowY: 'auto',
  },
})

interface WithMenuProps extends ComponentProps<typeof Shell> {
  manual: Manual
  /** The page's path, if the menu has it. */
  current?: string
  headings?: PageHeading[]
}

/** A page with the manual's menu: beside it on a wide screen, and folded above it on a narrow one. */
export function WithMenu({ manual, title, current, headings = [], children, ...shell }: WithMenuProps) {
  const menu = <Menu manual={manual} current={current} />
  return (
    <Shell title={`${title} · propweave`} section="docs" {...shell}>
      <Container display={{ lg: 'flex' }} gap={8}>
        <Aside hideBelow="lg">{menu}</Aside>
        <Box as="details" hideFrom="lg" mt={4} layerStyle="panel" _open={{ pb: 3 }}>
          <Box as="summary" p={3} textStyle="sm" fontWeight="medium" cursor="pointer" outlineOffset="-2px">
            All pages
          </Box>
          {menu}
        </Box>
        <Box as="main" id="content" flex={1} minW={0} maxW="4xl" pt={8} pb={16}>
          {children}
        </Box>
        <Aside hideBelow="xl" w={44}>
          <OnThisPage headings={headings} />
        </Aside>
      </Container>
    </Shell>
  )
}
