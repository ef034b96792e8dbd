import { examples } from 'guide:examples'
import type { ReactNode } from 'react'
import { componentSources } from '../common/componentSources'
import { Box, Flex, Link } from '../common/ui'
import { useHref } from '../pages/location'
import { FIRST_STATE, toHash } from '../playground/state'

const demos = new Map(
  await Promise.all(
    Object.entries(componentSources).map(
      async ([name, app]) => [app, { name, hash: await toHash({ ...FIRST_STATE, app }) }] as const,
    ),
  ),
)

/** Whether a doc has any of the components to copy. */
export const hasDemos = (markdown: string) => [...demos.keys()].some((code) => markdown.includes(code))

/** A block of code, under its running `Example` if it is one of the components to copy. */
export function WithDemo({ code, children }: { code: string; children: ReactNode }) {
  const hrefTo = useHref()
  const demo = demos.get(code)
  const Example = demo && examples[demo.name]
  if (!Example) return children
  return (
    <>
      <Box layerStyle="panel">
        <Box data-demo={demo.name} p={{ base: 4, md: 8 }} lineHeight="moderate">
          <Example />
        </Box>
        <Flex justify="end" px={4} py={2} borderTop="line" textStyle="sm">
          <Link href={hrefTo('playground.html') + demo.hash}>Open {demo.name} in the playground</Link>
        </Flex>
      </Box>
      {children}
    </>
  )
}
