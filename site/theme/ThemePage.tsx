import { standard } from 'propweave/presets'
import { Fragment, type ReactNode } from 'react'
import { Stack } from '../common/ui'
import { Markdown } from '../pages/Markdown'
import { type Manual, THEME_PAGE } from '../pages/manual'
import { sectionsOf } from '../pages/outline'
import { WithMenu } from '../pages/WithMenu'
import { Brand } from './Brand'
import { colorsOf } from './colors'
import { ColorGroup } from './Swatches'
import { FontSizes, FontWeights, Radii, Shadows, Space } from './samples'

const colors = colorsOf(standard.theme)
const groups = Object.entries(standard.theme.colors).filter(([, group]) => typeof group === 'object')
const hasKey = (key: string) => groups.filter(([, group]) => key in Object(group)).map(([name]) => name)
const hues = hasKey('solid')

type Part = [markdown: string, samples?: ReactNode]

const partsFor = (names: string[]) =>
  names.map((name): Part => [`### ${name}`, <ColorGroup key={name} colors={colors} group={name} />])

const PARTS: Part[] = [
  [
    '# The standard theme\n\nChoose a sample to copy its name, and give that to a prop, as in `bg="teal.subtle"`. The reference lists [every token](docs/reference/props.md#the-standard-themes-tokens).',
  ],
  [
    '## Your brand colour\n\nType any CSS colour to see the hue that [`withPalettes`](docs/concepts/themes.md#a-brand-colour) makes of it. Import that from `propweave/theme`, and give `theme` to `createSystem`.',
    <div key="brand" id="brand">
      <Brand />
    </div>,
  ],
  ['## Page colours\n\nFor backgrounds, text and borders. They follow the mode.'],
  ...partsFor(hasKey('__default')),
  [
    '## Hues\n\nA step, such as `teal.500`, is the same in both modes. A role, such as `teal.solid`, follows the mode.',
  ],
  ...partsFor(hues),
  ['## Transparent colours\n\nWhite and black, to lay over other colours.'],
  ...partsFor(hasKey('500').filter((name) => !hues.includes(name))),
  [
    '## Space\n\nFor `p`, `m`, `gap`, `w` and the like. These are some of the half steps from 0 to 96.',
    <Space key="space" />,
  ],
  [
    '## Type\n\nA size is for `textStyle`, which also sets the line height, or for `fontSize`.',
    <FontSizes key="sizes" />,
  ],
  ['### Weights\n\nFor `fontWeight`. A font may not have them all.', <FontWeights key="weights" />],
  ['## Radii\n\nFor `rounded`.', <Radii key="radii" />],
  ['## Shadows\n\nFor `shadow`. They follow the mode.', <Shadows key="shadows" />],
]

/** The page's words, for its list of headings and for the search. */
export const themeText = PARTS.map(([markdown]) => markdown).join('\n\n')

export const ThemePage = ({ manual }: { manual: Manual }) => (
  <WithMenu
    manual={manual}
    title="The standard theme"
    section="theme"
    current={THEME_PAGE}
    headings={sectionsOf(themeText)}
    script="theme"
  >
    <Stack gap={4}>
      {PARTS.map(([markdown, samples]) => (
        <Fragment key={markdown}>
          <Markdown file="README.md" text={markdown} />
          {samples}
        </Fragment>
      ))}
    </Stack>
  </WithMenu>
)
