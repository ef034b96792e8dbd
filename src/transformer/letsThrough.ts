/** Whether a value of `unsupported` lets the unregistered `key` through. It allows all keys, one, or a list. */
export function letsThrough(unsupported: unknown, key: string): boolean {
  if (!unsupported) return false
  return unsupported === true || [unsupported].flat().includes(key)
}
