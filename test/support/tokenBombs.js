// Small token files that would take without end to import. Each is the text of a file.
const color = ($value) => ({ $type: 'color', $value })
const numbered = (count, make) =>
  Object.fromEntries(Array.from({ length: count }, (_, index) => [`t${index}`, make(index)]))
const many = (count, value) => Array(count).fill(value)
const layer = { color: 'red', offsetX: 0, offsetY: 0 }

const documents = {
  'pointers that multiply': {
    $extensions: numbered(12, (index) => (index ? many(8, { $ref: `#/$extensions/t${index - 1}` }) : layer)),
    deep: { $type: 'shadow', $value: { $ref: '#/$extensions/t11' } },
  },
  '$extends that doubles': numbered(30, (index) =>
    index ? { a: { $extends: `{t${index - 1}}` }, b: { $extends: `{t${index - 1}}` } } : { a: color('red') },
  ),
  'aliases that multiply': numbered(30, (index) => ({
    $type: 'shadow',
    $value: many(8, index ? `{t${index - 1}}` : layer),
  })),
  'aliases to a large value': {
    big: { $type: 'fontFamily', $value: 'a'.repeat(2e6) },
    ...numbered(2000, () => ({ $value: '{big}' })),
  },
  'a mode for each token': numbered(3000, (index) => ({
    ...color('red'),
    $extensions: { mode: { [`m${index}`]: 'blue' } },
  })),
  'sets that multiply': {
    sets: numbered(12, (index) => ({
      sources: index ? many(8, { $ref: `#/sets/t${index - 1}` }) : [{ a: color('red') }],
    })),
    resolutionOrder: [{ $ref: '#/sets/t11' }],
  },
  'themes by the thousand': {
    ...numbered(3000, () => ({ a: color('red') })),
    $themes: Array.from({ length: 3000 }, (_, index) => ({
      name: `${index}`,
      group: `${index >> 1}`,
      selectedTokenSets: { [`t${index}`]: 'enabled' },
    })),
  },
}

export const tokenBombs = {
  ...Object.fromEntries(
    Object.entries(documents).map(([name, document]) => [name, JSON.stringify(document)]),
  ),
  'a value nested 100,000 deep': `{"a":{"$type":"color","$value":${'['.repeat(1e5)}${']'.repeat(1e5)}}}`,
  'groups nested 100,000 deep, in JSON5': `${'{a:'.repeat(1e5)}{}${'}'.repeat(1e5)}`,
}
