import { Box, Link, Text } from '../common/ui'
import type { Section } from './outline'

export type PageHeading = Pick<Section, 'depth' | 'title' | 'id'>

/** A page's headings, as links. */
export function OnThisPage({ headings }: { headings: PageHeading[] }) {
  const listed = headings.filter(({ depth }) => depth === 2 || depth === 3)
  if (listed.length === 0) return null
  return (
    <Box as="nav" aria-label="On this page" textStyle="sm">
      <Text mb={2} px={1} fontWeight="semibold">
        On this page
      </Text>
      <Box as="ul" p={0} listStyle="none">
        {listed.map(({ depth, title, id }) => (
          <li key={id}>
            <Link
              quiet
              href={`#${id}`}
              display="block"
              p={1}
              ps={depth === 3 ? 4 : 1}
              outlineOffset="-2px"
              overflowWrap="anywhere"
            >
              {title}
            </Link>
          </li>
        ))}
      </Box>
    </Box>
  )
}
