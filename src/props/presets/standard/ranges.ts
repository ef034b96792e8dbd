import { type Breakpoints, negate } from '../../breakpoints.js'

/**
 * The conditions for ranges of widths, each a chain of media queries: `md`, `mdDown`, `mdOnly` and `mdToXl`.
 * They are listed so that of two that hold at once, the narrower range comes later.
 */
export function rangesOf({ places, queries }: Breakpoints) {
  const between = (from: number, to: number) => {
    const [start, end] = [queries[from], queries[to]]
    return [[start || [], end ? negate(end) : []].flat()]
  }
  const named = [...places]
  const ranges = new Map(named.map(([name, place]) => [name, between(place, -1)]))
  const fromWidest = [...named].reverse()
  for (const [name, place] of fromWidest) if (place > 0) ranges.set(`${name}Down`, between(0, place))
  for (const [name, place] of named) {
    for (const [end, endPlace] of fromWidest) {
      const capitalised = end.charAt(0).toUpperCase() + end.slice(1)
      if (endPlace > place) ranges.set(`${name}To${capitalised}`, between(place, endPlace))
    }
  }
  for (const [name, place] of named) ranges.set(`${name}Only`, between(place, place + 1))
  return ranges
}
