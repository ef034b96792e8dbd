import transformed from 'propweave/transformer'
import { describe, expect, test, vi } from 'vitest'

const gap = [['g', 'gutter', 'gap'], { wide: '40px' }]
const tag = (label) => (value) => `${value}${label}`

test('does nothing until it has props', () => {
  expect(transformed()({ any: 1 })).toEqual({})
  expect(transformed().options).toEqual({
    autoCamelCase: false,
    hasOwnPropertyCheck: false,
    toValueCache: true,
  })
})

describe('props', () => {
  test('every name reads the value map, and keeps its spelling', () => {
    expect(transformed().setProps([gap])({ g: 'wide', gap: '1px', gutter: null })).toEqual({
      g: '40px',
      gap: '1px',
      gutter: null,
    })
  })

  test('the object form registers a map', () => {
    expect(transformed().setProps({ tone: { warm: 'red' } })({ tone: 'warm' })).toEqual({ tone: 'red' })
  })

  test('numbers and booleans are map keys, and falsy entries count', () => {
    const engine = transformed().setProps({ a: { 2: 'two', true: 'yes', false: 0, none: '' }, b: ['zero'] })
    expect([2, true, false, 'none'].map((a) => engine({ a }).a)).toEqual(['two', 'yes', 0, ''])
    expect([0, 'length'].map((b) => engine({ b }).b)).toEqual(['zero', 'length'])
  })

  test.each(['constructor', '__proto__', 'toString'])('%s is not found on a prototype', (name) => {
    expect(transformed().setProps([gap])({ g: name })).toEqual({ g: name })
  })

  test('a function value is called first, and its result is mapped', () => {
    const engine = transformed().setProps([gap])
    const input = { g: vi.fn(() => 'wide') }
    expect(engine(input)).toEqual({ g: '40px' })
    expect(input.g).toHaveBeenCalledWith('g', engine, input)
  })

  test('an undefined result is skipped', () => {
    const engine = transformed().setProps([gap, [['gone'], null, [() => undefined]]])
    expect(Object.keys(engine({ g: undefined, gone: 1 }))).toEqual([])
  })

  test('descriptor options appear on the definition', () => {
    const { registry } = transformed().setProps([[['a', 'b'], null, null, { unit: 'px' }]])
    expect(registry.get('a')).toMatchObject({ keys: ['a', 'b'], unit: 'px' })
    expect(registry.get('b')).toBe(registry.get('a'))
  })

  test('names that are no list are refused', () => {
    expect(() => transformed().setProps([['gap']])).toThrow(/"gap" must be a list/)
  })
})

describe('registering again', () => {
  test('a new map value wins, and all names see it', () => {
    const engine = transformed()
      .setProps([gap])
      .setProps({ g: { wide: '50px', slim: '2px' } })
    expect(engine({ gap: 'wide', gutter: 'slim' })).toEqual({ gap: '50px', gutter: '2px' })
  })

  test('new names join the prop', () => {
    const engine = transformed().setProps([gap, [['between', 'gap']]])
    expect(engine({ between: 'wide' })).toEqual({ between: '40px' })
  })

  test('adding parsers keeps the map', () => {
    expect(transformed().setProps([gap, [['g'], null, [tag('!')]]])({ gap: 'wide' })).toEqual({
      gap: '40px!',
    })
  })

  test.each([
    [[tag('b')], 'ab'],
    [[tag('b'), '...'], 'ba'],
    [[tag('b'), '...', tag('c')], 'bac'],
  ])('orders parsers around "..." (%#)', (parsers, order) => {
    const engine = transformed().setProps([
      [['x'], null, [tag('a')]],
      [['x'], null, parsers],
    ])
    expect(engine({ x: '' }).x).toBe(order)
  })

  test('camelCase names are not doubled', () => {
    const engine = transformed().setOptions({ autoCamelCase: true })
    engine.setProps([[['row-gap']]]).setProps([[['row-gap']]])
    expect(engine.registry.get('rowGap').keys).toEqual(['row-gap', 'rowGap'])
  })

  test("the caller's descriptor is not changed", () => {
    const frozen = Object.freeze([Object.freeze(['a-b']), Object.freeze({ x: 1 })])
    const engine = transformed()
      .setOptions({ autoCamelCase: true })
      .setProps([frozen])
      .setProps({ aB: { y: 2 } })
    expect(engine({ aB: 'x', 'a-b': 'y' })).toEqual({ aB: 1, 'a-b': 2 })
  })
})

describe('parsers', () => {
  test('receive the value, prop, instance, input and definition', () => {
    const parser = vi.fn()
    const engine = transformed().setProps([[['a'], { k: 'v' }, [parser]]])
    const input = { a: 'k' }
    engine(input)
    expect(parser).toHaveBeenCalledWith('v', 'a', engine, input, engine.registry.get('a'))
  })

  test("an object that holds the prop's name is merged", () => {
    const engine = transformed().setProps([
      [['icon'], { up: 'up.svg' }, [(value, prop) => ({ [prop]: `/i/${value}`, alt: '' })]],
    ])
    expect(engine({ icon: 'up' })).toEqual({ icon: '/i/up.svg', alt: '' })
  })

  test('other objects stay nested', () => {
    const engine = transformed().setProps([
      [['a'], null, [() => ({ b: 1 })]],
      [['c']],
      [['length'], null, [() => [1]]],
    ])
    expect(engine({ a: 0, c: { c: 1 }, length: 0 })).toEqual({ a: { b: 1 }, c: { c: 1 }, length: [1] })
  })

  test('can read custom options', () => {
    const engine = transformed().setProps([[['a'], null, [(value, _, { options }) => value + options.unit]]])
    expect(engine.setOptions({ unit: 'em' })({ a: 1 })).toEqual({ a: '1em' })
  })
})

test('hasOwnPropertyCheck skips only inherited keys', () => {
  const input = Object.assign(Object.create({ g: 1 }), { gap: 2 })
  const engine = transformed().setProps([gap])
  expect(engine(input)).toEqual({ g: 1, gap: 2 })
  expect(engine.setOptions({ hasOwnPropertyCheck: true })(input)).toEqual({ gap: 2 })
})

describe('unsupported', () => {
  test.each([
    [undefined, {}],
    [true, { a: 1, ab: 2 }],
    ['ab', { ab: 2 }],
    [['a', 'ab'], { a: 1, ab: 2 }],
  ])('%j', (unsupported, expected) => {
    expect(transformed()({ a: 1, ab: 2, unsupported })).toEqual(expected)
  })

  test('__proto__ stays a key', () => {
    const output = transformed()(JSON.parse('{"__proto__":{"x":1},"unsupported":true}'))
    expect(output.x).toBeUndefined()
    expect(Object.keys(output)).toEqual(['__proto__'])
  })
})

describe('output transformers', () => {
  const lines = (more) =>
    Object.assign((output, value, prop) => `${output}${prop}=${value};`, { defaultOutput: () => '>' }, more)

  test('build on defaultOutput, afresh for each call', () => {
    const engine = transformed().setOutputTransformer(lines()).setProps([gap])
    expect([engine({ g: 'wide', gap: 1 }), engine({})]).toEqual(['>g=40px;gap=1;', '>'])
  })

  test('unsupportedHandler takes what is let through', () => {
    const unsupportedHandler = vi.fn((output, value) => `${output}?${value}`)
    const engine = transformed().setOutputTransformer(lines({ unsupportedHandler }))
    const input = { a: 1, b: 2, unsupported: 'b' }
    expect(engine(input)).toBe('>?2')
    expect(unsupportedHandler).toHaveBeenCalledWith('>', 2, 'b', input, engine)
  })

  test('camelCaseReducer places the generated names', () => {
    const engine = transformed()
      .setOptions({ autoCamelCase: true })
      .setOutputTransformer(lines({ camelCaseReducer: (keys, key) => [key, ...keys] }))
      .setProps([[['rg', 'row-gap']]])
    expect(engine.registry.get('rg').keys).toEqual(['rowGap', 'rg', 'row-gap'])
  })
})

describe('toValue', () => {
  const counting = () => {
    const parser = vi.fn((value, prop) => `${prop}:${typeof value}:${value}`)
    return { parser, engine: transformed().setProps([[['a', 'b'], null, [parser]]]) }
  }

  test('returns the value of an unknown prop', () => {
    expect(transformed().toValue('nope', 3)).toBe(3)
  })

  test('caches, and keeps aliases and types apart', () => {
    const { engine, parser } = counting()
    const results = [
      ['a', 1],
      ['b', 1],
      ['a', '1'],
      ['a', 1],
    ].map((args) => engine.toValue(...args))
    expect(results).toEqual(['a:number:1', 'b:number:1', 'a:string:1', 'a:number:1'])
    expect(parser).toHaveBeenCalledTimes(3)
  })

  test('the cache can be switched off', () => {
    const { engine, parser } = counting()
    engine.setOptions({ toValueCache: false }).toValue('a', 1)
    engine.toValue('a', 1)
    expect(parser).toHaveBeenCalledTimes(2)
  })

  test('is never stale after setProps or a changed object', () => {
    const engine = transformed()
    expect(engine.toValue('g', 'wide')).toBe('wide')
    expect(engine.setProps([gap]).toValue('g', 'wide')).toBe('40px')
    const list = [1]
    engine.setProps([[['sum'], null, [(items) => items.length]]]).toValue('sum', list)
    list.push(2)
    expect(engine.toValue('sum', list)).toBe(2)
  })

  test('the cache is bounded', () => {
    const { engine, parser } = counting()
    for (let value = 0; value < 6000; value++) engine.toValue('a', value)
    engine.toValue('a', 0)
    expect(parser).toHaveBeenCalledTimes(6001)
  })
})

test('use hands over the instance and chains', () => {
  const engine = transformed()
  expect(engine.use((self) => void self.setProps([gap]))).toBe(engine)
  expect(engine.toValue('g', 'wide')).toBe('40px')
})
