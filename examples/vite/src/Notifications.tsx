import * as Switch from '@radix-ui/react-switch'
import { Card, CardDescription, CardTitle } from './Card'
import type { SectionProps } from './settings'
import { Box, Flex, Stack, styled, Text } from './ui'

const Track = styled(Switch.Root, {
  base: {
    flex: 'none',
    w: 11,
    p: 0.5,
    bg: 'gray.500',
    border: 'none',
    rounded: 'full',
    cursor: 'pointer',
    transition: 'colors',
    focusVisibleRing: 'outside',
    _checked: { bg: 'colorPalette.solid' },
  },
})

const Thumb = styled(Switch.Thumb, {
  base: {
    display: 'block',
    boxSize: 5,
    bg: 'bg',
    rounded: 'full',
    _motionSafe: { transition: 'translate 150ms' },
    _checked: { translate: '100%' },
  },
})

const KINDS = [
  { key: 'mentions', title: 'Mentions', detail: 'When someone names you in a comment' },
  { key: 'digest', title: 'Weekly digest', detail: 'What changed in your projects, on Mondays' },
  { key: 'news', title: 'Product news', detail: 'New features, a few times a year' },
] as const

export const Notifications = ({ settings, save }: SectionProps) => (
  <Card>
    <CardTitle>Notifications</CardTitle>
    <CardDescription>Choose which emails you get. Changes are saved at once.</CardDescription>
    <Stack gap={0}>
      {KINDS.map(({ key, title, detail }) => (
        <Flex as="label" key={key} align="center" gap={4} py={4} borderTop="line" _last={{ pb: 0 }}>
          <Box as="span" flex={1} fontWeight="medium">
            {title}
            <Text as="span" display="block" size="sm" color="fg.muted" fontWeight="normal">
              {detail}
            </Text>
          </Box>
          <Track checked={settings[key]} onCheckedChange={(isOn) => save({ [key]: isOn })}>
            <Thumb />
          </Track>
        </Flex>
      ))}
    </Stack>
  </Card>
)
