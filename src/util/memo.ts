const BUDGET = 500_000
const ENTRY_COST = 150

/**
 * Makes a bounded cache: `remember(key, compute)` computes once per key.
 * An entry is charged for its key's length, and the cache starts over when its budget is spent.
 */
export function memo<Value>(): (key: string, compute: (key: string) => Value) => Value {
  const values = new Map<string, Value>()
  let spent = 0
  return (key, compute) => {
    let value = values.get(key)
    if (value === undefined) {
      value = compute(key)
      spent += key.length + ENTRY_COST
      if (spent > BUDGET) {
        values.clear()
        spent = 0
      } else values.set(key, value)
    }
    return value
  }
}
