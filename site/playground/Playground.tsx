import { Button, Flex, Grid, Heading, Select, Stack, Text } from '../common/ui'
import { CodePanel, CssPanel, type PanelProps, PreviewPanel, WarningsPanel } from './panels'
import { EXAMPLES } from './state'
import { useLinkedState } from './useLinkedState'
import { useRuns } from './useRuns'

function Panels({ state, change }: PanelProps) {
  const runs = useRuns(state)
  const { report, failure } = runs
  return (
    <Grid columns={{ base: 1, lg: 2 }} gap={4} flex={1} minH={0}>
      <Stack gap={4} minH={0}>
        <CodePanel state={state} change={change} names={report.names} />
        <WarningsPanel error={failure || report.error} warnings={failure ? [] : report.warnings} />
      </Stack>
      <Stack gap={4} minH={0}>
        <PreviewPanel state={state} change={change} runs={runs} />
        <CssPanel css={report.css} />
      </Stack>
    </Grid>
  )
}

export function Playground() {
  const { state, change, notice, copyLink } = useLinkedState()
  if (!state) return null
  const isExample = Object.values(EXAMPLES).includes(state.app)
  return (
    <Stack gap={4} py={4} h={{ lg: 'calc(100dvh - {sizes.header} - 1px)' }} minH={{ lg: '2xl' }}>
      <Flex align="center" wrap="wrap" gap={3}>
        <Heading as="h1" size="xl" me={2}>
          Playground
        </Heading>
        <Select
          aria-label="Example"
          value={isExample ? state.app : ''}
          onChange={({ target }) => change({ app: target.value, preflight: true })}
        >
          {!isExample && <option value="">Your code</option>}
          {Object.entries(EXAMPLES).map(([title, source]) => (
            <option key={title} value={source}>
              {title}
            </option>
          ))}
        </Select>
        <Button type="button" solid onClick={copyLink}>
          Copy link
        </Button>
        <Text id="notice" role="status" size="sm" color="fg.muted">
          {notice}
        </Text>
      </Flex>
      <Panels state={state} change={change} />
    </Stack>
  )
}
