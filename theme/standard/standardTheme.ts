import { byName } from './byName.js'
import { colors, darkColors } from './colors.js'

type Below<Limit, Found extends number[] = []> = Found['length'] extends Limit
  ? Found[number]
  : Below<Limit, [...Found, Found['length']]>
type GridStep = `${Below<97>}` | `${Below<96>}.5`
type Fraction = { [Whole in 2 | 3 | 4 | 5 | 6 | 12]: `${Exclude<Below<Whole>, 0>}/${Whole}` }[
  | 2
  | 3
  | 4
  | 5
  | 6
  | 12]

const below = (limit: number) => Array.from({ length: limit }, (_, index) => index)

/** Every half step from 0 to 96. A step is 4px. */
const grid = Object.fromEntries(below(193).map((halves) => [halves / 2, `${halves / 8}rem`])) as Record<
  GridStep,
  string
>

const fractions = Object.fromEntries(
  [2, 3, 4, 5, 6, 12].flatMap((whole) =>
    below(whole)
      .slice(1)
      .map((part) => [`${part}/${whole}`, `${+((100 * part) / whole).toFixed(4)}%`]),
  ),
) as Record<Fraction, string>

/** Gives each name the amount at its place, in `rem`. */
const rems = <Name extends string>(names: readonly Name[], amounts: number[]) =>
  byName(names, (_, index) => `${amounts[index]}rem`)

const SIZES = [
  '2xs',
  'xs',
  'sm',
  'md',
  'lg',
  'xl',
  '2xl',
  '3xl',
  '4xl',
  '5xl',
  '6xl',
  '7xl',
  '8xl',
  '9xl',
] as const
const LEADING = [1.4, 1.4, 1.45, 1.5, 1.5, 1.4, 1.35, 1.25, 1.2, 1.15, 1.1, 1.05, 1, 1]
const WEIGHTS = [
  'thin',
  'extralight',
  'light',
  'normal',
  'medium',
  'semibold',
  'bold',
  'extrabold',
  'black',
] as const
const RAISED_LAYERS = [
  'dropdown',
  'sticky',
  'banner',
  'overlay',
  'modal',
  'popover',
  'skipNav',
  'toast',
  'tooltip',
] as const

/** Each shadow reaches twice as far as the one before. */
const shadowsOf = (color: string) =>
  byName(
    ['xs', 'sm', 'md', 'lg', 'xl', '2xl'],
    (_, index) => `0 ${2 ** index}px ${2 ** (index + 1)}px ${color}`,
  )

const fill = (role: string, text = 'fg') => ({ bg: `colorPalette.${role}`, color: `colorPalette.${text}` })
const outline = (role: string) => ({
  border: `1px solid {colors.colorPalette.${role}}`,
  color: 'colorPalette.fg',
})

/** The theme of the `standard` preset. */
export const standardTheme = {
  breakpoints: { sm: '30em', md: '48em', lg: '64em', xl: '80em', '2xl': '96em' },
  colors,
  /** What `colorPalette.*` means where no palette is set. */
  defaultPalette: 'gray',
  space: { ...grid, px: 1 },
  sizes: {
    ...grid,
    ...fractions,
    ...rems(SIZES, [16, 20, 24, 28, 32, 36, 42, 48, 56, 64, 72, 80, 90, 96]),
    ...byName(['min', 'max', 'fit'], (name) => `${name}-content`),
    ...byName(['vw', 'vh', 'dvw', 'dvh', 'svh', 'lvh'], (unit) => `100${unit}`),
    px: 1,
    full: '100%',
    prose: '65ch',
  },
  fonts: { body: 'system-ui,sans-serif', heading: '{fonts.body}', mono: 'ui-monospace,monospace' },
  fontSizes: rems(SIZES, [0.625, 0.75, 0.875, 1, 1.125, 1.25, 1.5, 1.875, 2.25, 3, 3.75, 4.5, 6, 8]),
  fontWeights: byName(WEIGHTS, (_, index) => 100 * (index + 1)),
  lineHeights: { none: 1, shorter: 1.2, short: 1.35, moderate: 1.5, tall: 1.65, taller: 2 },
  letterSpacings: { tighter: '-.04em', tight: '-.02em', wide: '.02em', wider: '.04em', widest: '.1em' },
  radii: {
    ...rems(['xs', 'sm', 'md', 'lg', 'xl', '2xl', '3xl'], [0.125, 0.25, 0.375, 0.5, 0.75, 1, 1.5]),
    none: 0,
    full: 9999,
  },
  borders: { sm: '1px solid', md: '2px solid', lg: '4px solid' },
  shadows: shadowsOf('#0002'),
  blurs: { sm: '4px', md: '8px', lg: '16px', xl: '32px' },
  aspectRatios: { square: '1', landscape: '4/3', portrait: '3/4', wide: '16/9' },
  zIndices: { hide: -1, base: 0, docked: 10, ...byName(RAISED_LAYERS, (_, index) => 1000 + 100 * index) },
  durations: { fastest: 50, faster: 100, fast: 150, moderate: 200, slow: 300, slower: 400, slowest: 600 },
  easings: {
    in: 'cubic-bezier(.5,0,1,1)',
    out: 'cubic-bezier(0,0,.2,1)',
    'in-out': 'cubic-bezier(.5,0,.2,1)',
  },
  keyframes: {
    spin: { to: { rotate: '1turn' } },
    pulse: { '50%': { opacity: 0.5 } },
    'fade-in': { from: { opacity: 0 } },
    'fade-out': { to: { opacity: 0 } },
    'scale-in': { from: { scale: 0.95 } },
    'scale-out': { to: { scale: 0.95 } },
  },
  animations: { spin: 'spin 1s linear infinite', pulse: 'pulse 2s ease-in-out infinite' },
  textStyles: byName(SIZES, (size, index) => ({
    fontSize: size as string,
    lineHeight: LEADING[index] as number,
  })),
  layerStyles: {
    'fill.subtle': fill('subtle'),
    'fill.muted': fill('muted'),
    'fill.solid': fill('solid', 'contrast'),
    'outline.subtle': outline('muted'),
    'outline.solid': outline('border'),
    disabled: { opacity: 0.5, cursor: 'not-allowed' },
  },
  animationStyles: {
    'scale-fade-in': { animationName: 'scale-in,fade-in', animationDuration: 'moderate' },
    'scale-fade-out': { animationName: 'scale-out,fade-out', animationDuration: 'fast' },
  },
  modes: { dark: { colors: darkColors, shadows: shadowsOf('#0008') } },
}

type Fields = typeof standardTheme

/** The type of the standard theme. It has a name, so that declarations need not spell it out. */
export interface StandardTheme extends Fields {}
