import { compile } from 'propweave/reshape'
import { expect, test, vi } from 'vitest'
import { deepFreeze } from '../../support/deepFreeze.js'

const ship = deepFreeze({
  name: 'Petrel',
  flag: null,
  hull: { color: 'red', size: { beam: 9 } },
  sail: { color: 'white' },
  decks: [
    { level: 1, cabins: [{ no: 11 }] },
    { level: 2, cabins: [] },
  ],
})
const embed = (srcPath, schema) => ({ srcPath, schema })

test.each([
  ['renames', { title: 'name' }, { title: 'Petrel' }],
  ['null keeps the name', { name: null, 'hull.color': null }, { name: 'Petrel', hull: { color: 'red' } }],
  [
    'dotted and bracketed sources',
    { a: 'hull.size.beam', b: 'decks[1].level', c: 'hull["color"]' },
    { a: 9, b: 2, c: 'red' },
  ],
  [
    'nested destinations share a parent',
    { 'a.b': 'name', 'a.c[0]': 'hull.color' },
    { a: { b: 'Petrel', c: ['red'] } },
  ],
  ['literals', { a: '~name', b: '~', c: '~~' }, { a: 'name', b: '', c: '~' }],
  [
    'a missing source writes nothing, but null is kept',
    { 'a.b': 'nope', 'c[]': 'no.pe', flag: null },
    { flag: null },
  ],
  ['[] appends', { 'colors[]': 'hull.color' }, { colors: ['red'] }],
  [
    '[] takes a list',
    { 'a.colors[]': ['hull.color', 'nope', '~blue', (s) => s.sail.color] },
    { a: { colors: ['red', 'blue', 'white'] } },
  ],
  [
    'an embedded schema',
    { body: embed('hull', { tint: 'color', size: embed('size', { beam: null }) }) },
    { body: { tint: 'red', size: { beam: 9 } } },
  ],
  [
    'an embedded schema with no source',
    { a: embed('nope', { b: '~c' }), flag: embed('flag', { b: '~c' }) },
    { flag: null },
  ],
  ['srcPath defaults to the destination', { hull: { schema: { color: null } } }, { hull: { color: 'red' } }],
  ['an array of objects', { floors: embed('decks', { n: 'level' }) }, { floors: [{ n: 1 }, { n: 2 }] }],
  ['$self', { id: embed('$self', { name: null }) }, { id: { name: 'Petrel' } }],
  [
    '$parent',
    { a: embed('hull', { b: embed('$parent', { name: null }) }) },
    { a: { b: { name: 'Petrel' } } },
  ],
  [
    '$top',
    { a: embed('hull', { b: embed('size', { c: embed('$top', { name: null }) }) }) },
    { a: { b: { c: { name: 'Petrel' } } } },
  ],
  [
    '$ names inside paths',
    {
      a: embed('hull', {
        b: embed('size', {
          self: '$self.beam',
          up: '$parent.color',
          two: '$parent.$parent.name',
          top: '$top.sail.color',
        }),
      }),
    },
    { a: { b: { self: 9, up: 'red', two: 'Petrel', top: 'white' } } },
  ],
  [
    '$parent of an array item',
    { a: embed('decks', { ship: '$parent.name' }) },
    { a: [{ ship: 'Petrel' }, { ship: 'Petrel' }] },
  ],
  ['the top has no $parent', { a: '$parent.name' }, {}],
  [
    'a filter, then a schema',
    { a: { srcPath: 'decks', filter: (all) => all.slice(1), schema: { level: null } } },
    { a: [{ level: 2 }] },
  ],
  [
    'later fields add to earlier ones',
    { a: embed('hull', { color: null }), 'a.of.ship': 'name' },
    { a: { color: 'red', of: { ship: 'Petrel' } } },
  ],
  ['later fields replace earlier ones', { 'a.b': 'name', a: '~x' }, { a: 'x' }],
  [
    'one object joins an existing array',
    { 'a[]': '~first', a: embed('sail', { color: null }) },
    { a: ['first', { color: 'white' }] },
  ],
  [
    'an array replaces an existing array',
    { 'a[]': '~first', a: embed('decks', { level: null }) },
    { a: [{ level: 1 }, { level: 2 }] },
  ],
])('%s', (_, template, expected) => {
  const map = compile(template)
  expect(map(ship)).toStrictEqual(expected)
  expect(map(ship)).toStrictEqual(expected)
})

test('both kinds of filter get their arguments', () => {
  const [withValue, plain] = [vi.fn(() => 1), vi.fn(() => 2)]
  const data = {}
  const { a } = compile({
    a: embed('hull', { b: embed('size', { x: { srcPath: 'beam', filter: withValue }, y: plain }) }),
  })(ship, data)
  expect(a.b).toEqual({ x: 1, y: 2 })
  const rest = [ship.hull.size, a.b, data, ship.hull, ship]
  for (const [index, argument] of [9, ...rest].entries())
    expect(withValue.mock.calls[0][index]).toBe(argument)
  for (const [index, argument] of rest.entries()) expect(plain.mock.calls[0][index]).toBe(argument)
})

test('a filter sees the fields before it, and is not called for a missing source', () => {
  const filter = vi.fn()
  expect(compile({ a: 'name', b: (_, dst) => dst.a.length, c: { srcPath: 'nope', filter } })(ship)).toEqual({
    a: 'Petrel',
    b: 6,
  })
  expect(filter).not.toHaveBeenCalled()
})

test.each([
  [{ hull: null, 'hull.size.depth': '~3' }, (out) => out.hull.size.depth === '3' && out.hull.size.beam === 9],
  [{ decks: null, 'decks[]': '~x' }, (out) => out.decks.length === 3],
  [{ decks: null, 'decks[0].cabins[]': '~x' }, (out) => out.decks[0].cabins.length === 2],
  [{ a: embed('$self', { hull: null }), 'a.hull.x': '~1' }, (out) => out.a.hull.x === '1'],
  [{ all: '$self', 'all.x': '~1' }, (out) => out.all.x === '1'],
  [{ a: (src, dst) => void Object.assign(dst, src), 'hull.x': '~1' }, (out) => out.hull.x === '1'],
])('the frozen source is never written (%#)', (template, holds) => {
  expect(holds(compile(template)(ship))).toBe(true)
})

test.each([
  [3],
  [true],
  [undefined],
  [{}],
  [['a']],
  [{ srcPath: 1 }],
  [{ filter: 'x' }],
  [{ path: 'a' }],
  [{ schema: null }],
])('the malformed field %j throws, naming its key', (field) =>
  expect(() => compile({ outer: embed('a', { inner: field }) })).toThrow(/"outer\.inner"/),
)

test('a template that contains itself is refused', () => {
  const template = {}
  template.a = embed('a', template)
  expect(() => compile(template)).toThrow(/32 levels/)
})
