import { resolveText } from './resolveTokens.js'

/**
 * Finds the tokens that would stop a theme from loading, each with the cause: a bad value, a reference to nothing,
 * a circle, or a reference to one of those. `isKnown` says whether a path outside `written` has a token.
 */
export function findBrokenTokens(written: Map<string, unknown>, isKnown: (path: string) => boolean) {
  const broken = new Map<string, string>()
  const waitsFor = new Map<string, Set<string>>()
  const users = new Map<string, string[]>()
  const ready: string[] = []

  for (const [path, value] of written) {
    const targets = new Set<string>()
    try {
      resolveText(path, value, (target) => {
        if (written.has(target)) targets.add(target)
        return written.has(target) || isKnown(target) ? 'x' : undefined
      })
      for (const target of targets) {
        if (!users.has(target)) users.set(target, [])
        users.get(target)?.push(path)
      }
      if (targets.size > 0) waitsFor.set(path, targets)
      else ready.push(path)
    } catch (error) {
      broken.set(path, (error as Error).message)
    }
  }

  // A list also visits what is added to it on the way.
  for (const path of ready) {
    for (const user of users.get(path) ?? []) {
      const targets = waitsFor.get(user)
      targets?.delete(path)
      if (targets?.size === 0 && waitsFor.delete(user)) ready.push(user)
    }
  }
  for (const [path, [target]] of waitsFor)
    broken.set(path, `it refers to {${target}}, which is skipped or refers back`)
  return broken
}
