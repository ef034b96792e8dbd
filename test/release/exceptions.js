/**
 * The wrong results of a release that have since been corrected. Nothing else may differ from a release.
 *
 * Each entry has the `releases` that were wrong, the `check` that sees it, the `reason`, and `covers`, which
 * recognises the difference. The guard fails if an entry covers nothing, so the list cannot go stale.
 */
export const exceptions = [
  {
    releases: ['8eaabfe'],
    check: 'trees',
    reason:
      "A tie between an ancestor's rule and another went to whichever came later. The element's own now wins.",
    covers: ({ is, inOtherOrders }) => inOtherOrders.length > 1 && inOtherOrders.includes(is),
  },
  {
    releases: ['8eaabfe'],
    check: 'trees',
    reason:
      '`& + &` missed a neighbour with the same declaration, if that declaration had another rank there.',
    covers: ({ property, was, is }) => property === 'order' && was !== '5' && is === '5',
  },
  {
    releases: ['8eaabfe'],
    check: 'trees',
    reason: 'A `dynamic` value for other elements was a variable, which they could overwrite or not inherit.',
    covers: ({ property }) => property === 'tab-size',
  },
  {
    releases: ['8eaabfe'],
    check: 'problems',
    reason:
      'The report for a dropped `dynamic` animation held a variable of ours, and not the value that was given.',
    covers: ({ was, is }) => `${was}`.replace(/animation: 'var\(--pw-\w+\)'/, 'animation: 3') === `${is}`,
  },
  {
    releases: ['8eaabfe', '54a124c'],
    check: 'types',
    reason:
      'A responsive `width` on an image ran as a style, but the types rejected it. The fixture expected that.',
    covers: ({ error, line }) => error.includes('TS2578') && line.includes('an attribute is not responsive'),
  },
]
