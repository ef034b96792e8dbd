import { parser as cssParser } from '@lezer/css'
import { useMode } from 'propweave/react'
import { memo, type ReactNode, useState } from 'react'
import { Highlighted } from '../common/Highlighted'
import { Box, Flex, Heading, Link, Pre, Stack, styled, Text } from '../common/ui'
import type { Names } from '../preview/messages'
import { Choice } from './Choice'
import { Editor } from './Editor'
import { Frame } from './Frame'
import { Stage } from './Stage'
import { type State, WIDTHS } from './state'
import type { useRuns } from './useRuns'

const Panel = styled('section', {
  name: 'Panel',
  base: { layerStyle: 'panel', display: 'flex', flexDir: 'column', minW: 0, minH: 0 },
})

const PanelHeader = ({ title, children }: { title: string; children?: ReactNode }) => (
  <Flex align="center" wrap="wrap" gap={2} px={3} py={2} borderBottom="line">
    <Heading size="sm" me="auto">
      {title}
    </Heading>
    {children}
  </Flex>
)

export interface PanelProps {
  state: State
  change(changes: Partial<State>): void
}

export function CodePanel({ state, change, names }: PanelProps & { names: Names }) {
  const [file, setFile] = useState<'app' | 'theme'>('app')
  return (
    <Panel flex={{ lg: 1 }} h={{ base: 'md', lg: 'auto' }}>
      <PanelHeader title="Code">
        <Choice<typeof file>
          label="File"
          options={{ 'App.tsx': 'app', 'theme.ts': 'theme' }}
          value={file}
          onChange={setFile}
        />
      </PanelHeader>
      <Editor
        name="App.tsx"
        value={state.app}
        names={names}
        isHidden={file !== 'app'}
        onChange={(app) => change({ app })}
      />
      <Editor
        name="theme.ts"
        value={state.theme}
        isHidden={file !== 'theme'}
        onChange={(theme) => change({ theme })}
      />
    </Panel>
  )
}

const Message = styled('li', {
  name: 'Message',
  base: { px: 3, py: 2, borderStart: '3px solid', whiteSpace: 'pre-wrap', overflowWrap: 'anywhere' },
  variants: {
    isError: {
      true: { bg: 'bg.error', color: 'fg.error', fontFamily: 'mono', fontSize: 13 },
      false: { bg: 'bg.warning', color: 'fg.warning' },
    },
  },
})

export function WarningsPanel({ error, warnings }: { error: string; warnings: string[] }) {
  const count = warnings.length + (error ? 1 : 0)
  return (
    // Beside the editor its height is fixed, so that a half-typed line does not move the cursor out of view.
    <Panel flex="none" h={{ lg: 48 }} maxH={72}>
      <PanelHeader title={`Warnings (${count})`} />
      <Box id="warnings" role="status" tabIndex={0} overflowY="auto" textStyle="sm" outlineOffset="-2px">
        {count === 0 ? (
          <Text px={3} py={2} color="fg.muted">
            None. Types are not checked here.
          </Text>
        ) : (
          <Stack as="ul" gap="px" p={0} listStyle="none">
            {error && <Message isError>{error}</Message>}
            {warnings.map((warning) => (
              <Message key={warning}>{warning}</Message>
            ))}
          </Stack>
        )}
      </Box>
    </Panel>
  )
}

export const CssPanel = memo(({ css }: { css: string }) => (
  <Panel flex={{ lg: 1 }} h={{ base: 'sm', lg: 'auto' }}>
    <PanelHeader title="CSS">
      <Link href="docs/concepts/cascade.html#in-the-inspector" target="_blank" textStyle="sm">
        What is :not(_)?
      </Link>
    </PanelHeader>
    <Pre id="css" flex={1}>
      <Highlighted code={css} parser={cssParser} />
    </Pre>
  </Panel>
))

export function PreviewPanel({ state, change, runs }: PanelProps & { runs: ReturnType<typeof useRuns> }) {
  const { shown, next, report, onLoad, onReport } = runs
  const { resolved = 'light' } = useMode()
  const mode = state.mode ?? resolved
  const modes = Object.fromEntries(['light', 'dark', ...report.modes, mode].map((name) => [name, name]))
  const frames = [shown, next].filter((run) => run !== undefined)
  return (
    <Panel flex={{ lg: 1 }} h={{ base: 'md', lg: 'auto' }}>
      <PanelHeader title="Preview">
        <Choice label="Width" options={WIDTHS} value={state.width} onChange={(width) => change({ width })} />
        <Choice label="Mode" options={modes} value={mode} onChange={(chosen) => change({ mode: chosen })} />
      </PanelHeader>
      <Stage width={state.width}>
        {frames.map((run) => (
          <Frame
            key={run.id}
            files={run.files}
            preflight={run.preflight}
            mode={mode}
            isShown={run === shown}
            onLoad={onLoad}
            onReport={(sent) => onReport(run, sent)}
          />
        ))}
      </Stage>
    </Panel>
  )
}
