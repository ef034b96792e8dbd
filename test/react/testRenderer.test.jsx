import { createSystem } from 'propweave'
import { createComponents, ModeScript } from 'propweave/react'
import { act } from 'react'
import { create } from 'react-test-renderer'
import { expect, test, vi } from 'vitest'

test('react-test-renderer renders with no document', async () => {
  vi.stubGlobal('IS_REACT_ACT_ENVIRONMENT', true)
  // It warns that it is deprecated.
  vi.spyOn(console, 'error').mockImplementation(() => {})
  const { Box, GlobalStyles } = createComponents(createSystem())
  const page = (
    <Box as="main" p={2}>
      <ModeScript />
      <GlobalStyles styles={{ body: { m: 0 } }} />
      text
    </Box>
  )
  const renderer = await act(async () => create(page))
  expect(renderer.toJSON()).toMatchObject({
    type: 'main',
    props: { className: expect.stringMatching(/^pw-\w+$/) },
    children: [{ type: 'style' }, 'text'],
  })
})
