import { Box, Code, Panel, Row, Section, theme } from './ui'

const colors = Object.entries(theme.colors)
const semantic = colors.filter(([, value]) => typeof value === 'string').map(([name]) => name)
const palettes = colors.filter(([, value]) => typeof value === 'object')

export function Tokens() {
  return (
    <Section id="tokens" title="Tokens" lead="All of these are drawn from the theme, by name.">
      <Panel title="Colours that follow the mode">
        <Box display="grid" gap={3} gridTemplateColumns="repeat(auto-fill, minmax(5.5rem, 1fr))">
          {semantic.map((name) => (
            <Code key={name} as="div" fontSize="xs">
              <Box h={48} mb={1} bg={name} border="thin" rounded="md" />
              {name}
            </Code>
          ))}
        </Box>
      </Panel>
      <Panel title="Palette">
        {palettes.map(([hue, shades]) => (
          <Row key={hue} gap={1} flexWrap="nowrap">
            <Code as="span" flex="0 0 4rem">
              {hue}
            </Code>
            {Object.keys(shades).map((shade) => (
              <Box
                key={shade}
                title={`${hue}.${shade}`}
                flex={1}
                h={24}
                bg={`${hue}.${shade}`}
                rounded="sm"
              />
            ))}
          </Row>
        ))}
      </Panel>
      <Panel title="Space, radii and shadows">
        <Row alignItems="end" gap={2}>
          {Object.keys(theme.space)
            .filter((name) => +name > 0)
            .map((name) => (
              <Code key={name} as="div" textAlign="center" flex={1} fontSize="xs">
                <Box pt={name} mb={1} bg="primary" rounded="sm" />
                {name}
              </Code>
            ))}
        </Row>
        <Row gap={4}>
          {Object.keys(theme.radii).map((name) => (
            <Code
              key={name}
              as="div"
              p={4}
              bg="background"
              rounded={name}
              shadow={name in theme.shadows && name}
            >
              {name}
            </Code>
          ))}
        </Row>
      </Panel>
      <Panel title="Type scale">
        <Row alignItems="baseline" columnGap={5}>
          {Object.keys(theme.fontSizes).map((name) => (
            <Box key={name} fontSize={name} lineHeight="tight" fontWeight="semibold">
              {name}
            </Box>
          ))}
        </Row>
      </Panel>
    </Section>
  )
}
