const BUDGET = 500_000
const ENTRY_COST = 150

/**
 * Wraps `compute` in a bounded cache, keyed by its first two arguments. Two levels of map spare joining them.
 * An entry is charged for the length of its keys, and the cache starts over when its budget is spent.
 */
export function memo<Key extends string | number, Value, Extra = void>(
  compute: (group: string, key: Key, extra: Extra) => Value,
): typeof compute {
  const groups = new Map<string, Map<Key, Value>>()
  let spent = 0
  return (group, key, extra) => {
    let value = groups.get(group)?.get(key)
    if (value === undefined) {
      value = compute(group, key, extra)
      spent += group.length + `${key}`.length + ENTRY_COST
      if (spent > BUDGET) {
        groups.clear()
        spent = 0
      } else groups.set(group, (groups.get(group) ?? new Map()).set(key, value))
    }
    return value
  }
}

/** Wraps `compute` in a cache whose entries last only as long as the objects that they are for. */
export function weakMemo<Key extends object, Value>(compute: (key: Key) => Value): typeof compute {
  const values = new WeakMap<Key, Value>()
  return (key) => {
    let value = values.get(key)
    if (value === undefined) {
      value = compute(key)
      values.set(key, value)
    }
    return value
  }
}
