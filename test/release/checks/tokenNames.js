import { exampleNames, leavesIn, loadExample, loadPrimer, openProps } from '../../support/tokenSets.js'

/** The tokens that a release imports from published sets, and that no longer have that name in that scale. */
export function compareTokenNames(released, candidate) {
  const sets = [...exampleNames.map(loadExample), loadPrimer(), { documents: openProps() }]
  const pathsFrom = ({ load }) =>
    sets.flatMap(({ documents }, index) =>
      [{}, { size: 'space', 'base.size': 'sizes', radius: 'radii' }].flatMap((scales, variant) =>
        leavesIn(load('propweave/theme').fromDesignTokens(documents, { scales }).theme).map(
          ([path]) => `${index} ${variant} ${path}`,
        ),
      ),
    )
  const [before, after] = [pathsFrom(released), new Set(pathsFrom(candidate))]
  return { compared: before.length, differences: before.filter((path) => !after.has(path)) }
}
