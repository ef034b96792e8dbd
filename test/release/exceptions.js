/**
 * The wrong results of a release that have since been corrected. Nothing else may differ from a release.
 *
 * Each entry has the `check` that sees it, the `reason` that the released result was wrong, and `covers`, which
 * recognises the difference. The guard fails if an entry covers nothing, so the list cannot go stale.
 */
export const exceptions = []
