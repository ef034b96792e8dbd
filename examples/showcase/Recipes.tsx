import { dynamic } from 'propweave'
import { useState } from 'react'
import { Badge, Box, Button, Code, Panel, Row, Section } from './ui'

export function Recipes() {
  const [share, setShare] = useState(60)
  return (
    <Section
      id="recipes"
      title="Components"
      lead="Recipes turn variants into typed props. Style props still win."
    >
      <Panel title="Buttons and badges">
        <Row>
          <Button>Solid</Button>
          <Button tone="quiet">Quiet</Button>
          <Button rounded="full" size={{ base: 'sm', md: 'md' }}>
            Responsive
          </Button>
          <Button disabled>Disabled</Button>
        </Row>
        <Row>
          <Badge tone="success">Passed</Badge>
          <Badge tone="warning">Pending</Badge>
          <Badge tone="danger">Failed</Badge>
        </Row>
      </Panel>
      <Panel title="One rule for every value">
        <Code>{`<Box w={dynamic('${share}%')} />`}</Code>
        <Box bg="line" rounded="full">
          <Box id="meter" h={12} w={dynamic(`${share}%`)} bg="accent" rounded="full" />
        </Box>
        <Box
          as="input"
          type="range"
          aria-label="Width"
          m={0}
          accentColor="accent"
          value={share}
          onChange={(event) => setShare(event.target.valueAsNumber)}
        />
      </Panel>
    </Section>
  )
}
