// For development only, so production bundles leave this file out.
import { isPlain } from '../src/util/isPlain.js'
import { toPixels, withUnit } from '../src/util/value.js'
import type { Theme } from './types.js'

/** A theme's named breakpoints, in pixels. One that is no width is NaN, and so is never out of order. */
const widthsIn = (theme: Theme | undefined) =>
  new Map(
    Object.entries(isPlain(theme?.breakpoints) ? theme.breakpoints : {}).map(([name, width]) => [
      name,
      toPixels(typeof width === 'object' ? '' : `${withUnit(width, 'px')}`) ?? Number.NaN,
    ]),
  )

/** Warns if two of the base's breakpoints have changed places in the extended theme. */
export function warnOfReorderedBreakpoints(base: Theme, extended: Theme) {
  const [before, after] = [widthsIn(base), widthsIn(extended)]
  for (const [narrow, narrowWas] of before) {
    for (const [wide, wideWas] of before) {
      const [narrowIs = Number.NaN, wideIs = Number.NaN] = [after.get(narrow), after.get(wide)]
      if (narrowWas < wideWas && narrowIs > wideIs)
        return console.warn(
          `propweave: the breakpoint "${narrow}" is now ${narrowIs}px, wider than "${wide}" at ${wideIs}px, so a value for "${narrow}" beats one for "${wide}". Give extendTheme a width for each that keeps their order.`,
        )
    }
  }
}
