// The layout components, as recipes. Each has props that stand for styles.
import type { System } from '../../createSystem.js'
import type { Pipeline } from '../../css/pipeline.js'
import { mapLeaves } from '../../props/mapLeaves.js'
import type { Layout, Shorthand } from '../../props/presets/preset.js'
import type { Config } from '../../props/types/index.js'
import { VISUALLY_HIDDEN } from '../../props/visuallyHidden.js'
import { createMaker, pipelineOf } from '../box/bindComponents.js'
import type { Delivery } from '../delivery/delivery.js'
import { separatorWith } from './separator.js'

/** Props that are other names for styles. */
const renaming = (names: Record<string, string>): Record<string, Shorthand> =>
  Object.fromEntries(
    Object.entries(names).map(([name, prop]) => [name, (value: unknown) => ({ [prop]: value })]),
  )

const inlineAs =
  (display: string): Shorthand =>
  (inline) => ({ display: inline === true && display })

const alignment = { align: 'alignItems', justify: 'justifyContent', spacing: 'gap' }

const gaps = renaming({ spacingX: 'columnGap', spacingY: 'rowGap' })

const flexShorthands = {
  ...renaming({
    ...alignment,
    direction: 'flexDirection',
    basis: 'flexBasis',
    grow: 'flexGrow',
    shrink: 'flexShrink',
  }),
  wrap: (wrap: unknown) => ({ flexWrap: mapLeaves(wrap, (value) => (value === true ? 'wrap' : value)) }),
  inline: inlineAs('inline-flex'),
}

const flex = (base?: object): Layout => ({ base: { display: 'flex', ...base }, shorthands: flexShorthands })

/** A number is a count, and so is a variable, as from `dynamic`. Other text is CSS. */
const COUNT = /^(\d+$|var\()/

const toColumns = (count: unknown) => (COUNT.test(`${count}`) ? `repeat(${count},minmax(0,1fr))` : count)

/** With the span at both ends, a start or an end that is given too keeps it. */
const toSpan = (count: unknown) => (COUNT.test(`${count}`) ? `span ${count}/span ${count}` : count)

const gridItem: Layout = {
  shorthands: {
    ...renaming({ area: 'gridArea' }),
    colSpan: (count) => ({ gridColumn: mapLeaves(count, toSpan) }),
    rowSpan: (count) => ({ gridRow: mapLeaves(count, toSpan) }),
    ...renaming({
      colStart: 'gridColumnStart',
      colEnd: 'gridColumnEnd',
      rowStart: 'gridRowStart',
      rowEnd: 'gridRowEnd',
    }),
  },
}

const aspectRatio: Layout = {
  base: {
    position: 'relative',
    aspectRatio: '4/3',
    // With `:where`, a child's own styles win.
    '& > :where(:not(style))': {
      position: 'absolute',
      inset: '0px',
      boxSize: '100%',
      display: 'flex',
      alignItems: 'center',
      justifyContent: 'center',
      overflow: 'hidden',
    },
    '& > :where(img,video)': { objectFit: 'cover' },
  },
  shorthands: renaming({ ratio: 'aspectRatio' }),
}

function layoutsFor({ vocabulary, tokens }: Pipeline): Record<string, Layout> {
  const { isProp, resolve, breakpoints } = vocabulary
  const readAs = (prop: string) => (value: unknown) =>
    (isProp(prop) && resolve(prop, value).declarations[0]?.value) || value
  const toFittedColumns = (width: unknown) =>
    `repeat(auto-fit,minmax(min(${readAs('minWidth')(width)},100%),1fr))`
  const tokenOr = (path: string, otherwise?: string | number) => tokens.values.get(path) ?? otherwise
  const from = (name: string, value: string) => (breakpoints.places.has(name) ? value : null)
  // A size is a text style, with its line height, where the system has those.
  const sized: Shorthand = (size) => ({ [isProp('textStyle') ? 'textStyle' : 'fontSize']: size })
  const text = { ...renaming({ align: 'textAlign' }), size: sized }
  const grid: Layout = {
    base: { display: 'grid' },
    shorthands: {
      ...renaming({
        ...alignment,
        templateColumns: 'gridTemplateColumns',
        templateRows: 'gridTemplateRows',
        templateAreas: 'gridTemplateAreas',
        autoColumns: 'gridAutoColumns',
        autoRows: 'gridAutoRows',
        autoFlow: 'gridAutoFlow',
      }),
      columns: (columns) => ({ gridTemplateColumns: mapLeaves(columns, toColumns) }),
      minChildWidth: (width) => ({ gridTemplateColumns: mapLeaves(width, toFittedColumns) }),
      inline: inlineAs('inline-grid'),
    },
  }

  return {
    Flex: flex(),
    Stack: flex({ flexDirection: 'column', gap: '.5rem' }),
    HStack: flex({ alignItems: 'center', gap: '.5rem' }),
    VStack: flex({ flexDirection: 'column', alignItems: 'center', gap: '.5rem' }),
    Center: flex({ alignItems: 'center', justifyContent: 'center' }),
    Spacer: { base: { flex: '1', placeSelf: 'stretch' } },
    Wrap: {
      base: { display: 'flex', flexWrap: 'wrap', gap: '.5rem' },
      shorthands: { ...flexShorthands, ...gaps },
    },
    Grid: grid,
    SimpleGrid: { ...grid, shorthands: { ...grid.shorthands, ...gaps } },
    GridItem: gridItem,
    AspectRatio: aspectRatio,
    Separator: separatorWith(tokenOr('colors.border', 'currentColor'), readAs('borderWidth')),
    Span: { tag: 'span' },
    VisuallyHidden: { tag: 'span', base: VISUALLY_HIDDEN },
    Container: {
      base: {
        position: 'relative',
        width: '100%',
        maxWidth: tokenOr('sizes.8xl', '90rem'),
        mx: 'auto',
        px: { base: '1rem', md: from('md', '1.5rem'), lg: from('lg', '2rem') },
      },
      shorthands: {
        fluid: (fluid) => ({ maxWidth: fluid === true && '100%' }),
        centerContent: (on) => (on ? { display: 'flex', flexDirection: 'column', alignItems: 'center' } : {}),
      },
    },
    Text: { tag: 'p', shorthands: text },
    Heading: {
      tag: 'h2',
      base: {
        fontFamily: tokenOr('fonts.heading'),
        fontWeight: tokenOr('fontWeights.semibold', 600),
        ...(tokens.values.has('fontSizes.xl') && sized('xl')),
      },
      shorthands: text,
    },
  }
}

/** Makes each layout component, as the system's presets would have it. */
export function makeLayouts<C extends Config>(system: System<C>, delivery: Delivery) {
  const pipeline = pipelineOf(system, 'createLayout')
  const { extend } = createMaker(pipeline, delivery)
  const components = Object.entries(layoutsFor(pipeline)).map(([name, usual]) => {
    const changes = pipeline.extensions.map(({ layouts }) => layouts?.[name])
    const { tag = 'div', ...config }: Layout = Object.assign({}, usual, ...changes)
    const shorthands = Object.assign({}, usual.shorthands, ...changes.map((change) => change?.shorthands))
    return [name, extend(tag as 'div', { ...config, name, shorthands })]
  })
  return Object.fromEntries(components)
}
