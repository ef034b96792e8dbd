import { isDynamic } from '../../props/dynamic.js'
import { mapLeaves } from '../../props/mapLeaves.js'
import type { Layout } from '../../props/presets/preset.js'
import type { Fields } from '../../util/isPlain.js'
import { mapValues } from '../../util/mapValues.js'

const THICKNESS = '--separator-thickness'
const SIZES = { xs: '.5px', sm: '1px', md: '2px', lg: '3px' }

/** A separator is horizontal unless it says otherwise. One whose orientation varies by width cannot say. */
function withAttributes(props: Fields) {
  const orientation = isDynamic(props.orientation) ? props.orientation.$dynamic : props.orientation
  return orientation === 'vertical' ? { 'aria-orientation': orientation, ...props } : props
}

/** The separator of a system, given its colour and the way that the system reads a border's width. */
export const separatorWith = (color: unknown, toWidth: (value: unknown) => unknown): Layout => ({
  tag: 'span',
  defaultProps: { role: 'separator' },
  // The line is in `currentColor`, so that both Panda's `color` and Chakra's `borderColor` set it.
  base: { display: 'block', flexShrink: 0, color, borderWidth: '0px', borderColor: 'currentColor' },
  variants: {
    orientation: {
      horizontal: { borderTopWidth: `var(${THICKNESS})` },
      // Content gives it a height where it is not stretched, and still lets `height` be less.
      vertical: {
        borderInlineStartWidth: `var(${THICKNESS})`,
        _before: { content: '""', display: 'block', height: '1em' },
      },
    },
    variant: {
      solid: { borderStyle: 'solid' },
      dashed: { borderStyle: 'dashed' },
      dotted: { borderStyle: 'dotted' },
    },
    size: mapValues(SIZES, (width) => ({ [THICKNESS]: width })),
  },
  defaultVariants: { orientation: 'horizontal', variant: 'solid', size: 'sm' },
  shorthands: { thickness: (width) => ({ [THICKNESS]: mapLeaves(width, toWidth) }) },
  withAttributes,
})
