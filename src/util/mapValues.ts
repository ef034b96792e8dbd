/** A copy of an object, with each value changed. */
export const mapValues = <Value>(
  source: Record<string, Value>,
  change: (value: Value, name: string) => unknown,
) => Object.fromEntries(Object.entries(source).map(([name, value]) => [name, change(value, name)]))
