import lodash from 'lodash'
import { compile, transmog } from 'propweave/reshape'
import { expect, test } from 'vitest'
import { createRandom } from '../../support/random.js'

const pieces = [
  'a',
  'b',
  '0',
  '1',
  '.',
  '.',
  '[0]',
  '[2]',
  '[a]',
  '[-1]',
  '[1.5]',
  '["a.b"]',
  "['c]']",
  '["q\\"r"]',
  '[""]',
  '[]',
  ' ',
  'é',
  '[',
  ']',
]

test('paths read and write as they do in lodash', () => {
  const random = createRandom(6)
  for (let run = 0; run < 5000; run++) {
    const path = random.list(1, 6, () => random.pick(pieces)).join('')
    const written = lodash.set({}, path, 'found')
    const other = lodash.set({}, random.list(1, 4, () => random.pick(pieces)).join(''), 'other')
    const read = compile({ value: path })
    for (const source of [written, other, { [path]: 'whole' }])
      expect(read(source).value, path).toBe(lodash.get(source, path))
    if (lodash.toPath(path).length)
      expect(transmog({ [path]: 'value' }, { value: 'found' }), path).toEqual(written)
  }
})

test.each([
  '__proto__',
  'constructor',
  'constructor.prototype',
  'list.map',
  'toString',
  'run.prototype',
  'inherited',
])('reading %s finds nothing', (path) => {
  const source = Object.assign(Object.create({ inherited: 1 }), { list: [], run: class {} })
  expect(compile({ value: path })(source)).toStrictEqual({})
})

test("a class's getters are readable", () => {
  class Circle {
    get area() {
      return 3
    }
  }
  expect(compile({ area: null })(new Circle())).toEqual({ area: 3 })
})

test('no write reaches a prototype', () => {
  for (const path of ['__proto__.x', 'a["__proto__"].x', '__proto__[]']) {
    expect(() => compile({ [path]: '~1' })).toThrow(/prototype/)
  }
  expect(compile({ 'constructor.prototype.x': '~1' })({})).toEqual({ constructor: { prototype: { x: '1' } } })
  expect(compile({ a: null, 'a.b': '~1' })(JSON.parse('{"a":{"__proto__":{"x":1}}}')).a.x).toBeUndefined()
  expect({}.x).toBeUndefined()
})
