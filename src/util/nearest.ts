/** How many letters must be added, removed or replaced to turn `a` into `b`. */
function distance(a: string, b: string) {
  let row = Array.from({ length: b.length + 1 }, (_, index) => index)
  for (let i = 0; i < a.length; i++) {
    const next = [i + 1]
    for (let j = 0; j < b.length; j++) {
      const replace = (row[j] as number) + (a[i] === b[j] ? 0 : 1)
      next.push(Math.min(replace, (row[j + 1] as number) + 1, (next[j] as number) + 1))
    }
    row = next
  }
  return row[b.length] as number
}

/** The name that `typed` is most likely a slip for, if any is near enough. */
export function nearest(typed: string, names: Iterable<string>): string | undefined {
  let found: string | undefined
  let least = Math.min(3, typed.length / 2)
  for (const name of names) {
    const gap = Math.abs(name.length - typed.length) < least ? distance(typed, name) : least
    if (gap < least) [found, least] = [name, gap]
  }
  return found
}
