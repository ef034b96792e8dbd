const named = (count, name, value) =>
  Object.fromEntries(Array.from({ length: count }, (_, index) => [name(index), value(index)]))
const hex = (seed) => `#${((seed * 2654435761) % 0xffffff).toString(16).padStart(6, '0')}`

/** The theme of the rendering workloads. */
export const theme = {
  space: named(
    8,
    (index) => `s${index}`,
    (index) => `${4 * index + 4}px`,
  ),
  colors: named(
    12,
    (index) => `c${index}`,
    (index) => hex(index + 1),
  ),
  fontSizes: named(
    5,
    (index) => `f${index}`,
    (index) => `${12 + 2 * index}px`,
  ),
  radii: named(
    4,
    (index) => `r${index}`,
    (index) => `${2 * index + 2}px`,
  ),
}

/** 900 colours and 100 spaces. */
export const bigTheme = {
  colors: named(
    90,
    (hue) => `hue${hue}`,
    (hue) =>
      named(
        10,
        (shade) => shade * 100,
        (shade) => hex(hue * 10 + shade),
      ),
  ),
  space: named(
    100,
    (index) => `s${index}`,
    (index) => `${index}px`,
  ),
  breakpoints: { md: '48em' },
}

const wrap = (group) =>
  typeof group === 'object'
    ? Object.fromEntries(Object.entries(group).map(([name, value]) => [name, wrap(value)]))
    : { value: group }

export const toChakraTokens = ({ space, breakpoints: _, ...scales }) => wrap({ ...scales, spacing: space })
