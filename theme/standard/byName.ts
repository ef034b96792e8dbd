/** An object that has `valueFor(name)` under each name. */
export const byName = <Name extends string | number, Value>(
  names: readonly Name[],
  valueFor: (name: Name, index: number) => Value,
) => Object.fromEntries(names.map((name, index) => [name, valueFor(name, index)])) as Record<Name, Value>
