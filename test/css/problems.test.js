import { createSystem } from 'propweave'
import { expect, test, vi } from 'vitest'
import { setUp } from '../support/system.js'

const cycle = { top: 1 }
cycle['& a'] = cycle
const nest = (depth, wrap) => Array.from({ length: depth }).reduce(wrap, { top: 1 })

test.each([
  [{ color: 'teal;}p{opacity:0' }, /"color" with "teal;}p{opacity:0": unmatched }/],
  [{ color: 'teal;top:0' }, /";" would break out/],
  [{ '&url([)': { top: 1 } }, /not a selector/],
  [{ color: 'rgb(1' }, /unclosed bracket/],
  [{ color: 'teal/*' }, /unclosed/],
  [{ content: '"a' }, /unclosed/],
  [{ content: 'New' }, /quote the text, as in '"New"'/],
  [{ color: '{colors.nope}' }, /unknown token {colors.nope}/],
  [{ w: Number.NaN }, /with NaN: not a string or a finite number/],
  [{ w: Number.POSITIVE_INFINITY }, /with Infinity/],
  [{ w: Symbol('a') }, /with a Symbol/],
  [{ color: Symbol('a') }, /with a Symbol/],
  [{ w: new Date() }, /with a Date/],
  [{ w: () => 1 }, /with a Function/],
  [{ w: true }, /with true/],
  [{ w: [[1]] }, /not a string/],
  [{ w: 'a'.repeat(2 ** 21 + 1) }, /limit of 2 MB/],
  [{ colour: 'red' }, /"colour".*unknown property. Did you mean "color"\?/],
  [{ _hovr: { top: 1 } }, /Did you mean "_hover"\?/],
  [{ svg: { tpo: 1 } }, /write "& svg"/],
  [{ hover: { top: 1 } }, /Did you mean "_hover"/],
  [{ 'font-sise': { md: 1 } }, /Did you mean "font-size"/],
  [{ top: { _hovr: 1 } }, /Did you mean "_hover"/],
  [{ '@keyframes "a b"': { to: { top: 1 } } }, /cannot stand here/],
  [{ MozOddity: 1, unsupported: 'other' }, /name it in "unsupported"/],
  [{ p: { medium: 2 } }, /no breakpoint "medium" among base, sm, md, xl/],
  [{ p: [null, null, null, null, 1] }, /no breakpoint "4"/],
  [{ '--a;b': 1 }, /not a property name/],
  [{ _hover: 'red' }, /"_hover" with "red": not a style object/],
  [{ '&{}p': { top: 1 } }, /not a selector/],
  [{ '&-large': { top: 1 } }, /not a selector/],
  [{ '& >': { top: 1 } }, /not a selector/],
  [{ '@media a{}': { top: 1 } }, /dropped "@media a{}"/],
  [{ '@import "a"': { top: 1 } }, /cannot stand here/],
  [{ '@layer a': { top: 1 } }, /cannot stand here/],
  [nest(40, (inner) => ({ '& a': inner })), /limit of 32 nested levels/],
  [nest(20, (inner) => ({ '& & &': inner })), /limit of 20,000 characters/],
])('case %# is dropped and reported, and its neighbours stay', (bad, message) => {
  const { system, messages } = setUp()
  const style = { m: 1, ...bad, left: 2 }
  expect(system.toCss(style, '.a')).toBe('.a{margin:4px;left:8px;}')
  expect(system.atomic(style).className).toBe(system.atomic({ m: 1, left: 2 }).className)
  expect(messages).toEqual([expect.stringMatching(message), messages[0]])
})

test.each([
  [cycle, /contains itself/],
  [nest(25, (inner) => ({ '@media a': inner, '@media b': inner })), /limit of 10,000 blocks/],
  [nest(100_000, (inner) => [inner]), /limit of 32/],
  [Array.from({ length: 300 }, (_, top) => ({ top })), /limit of 255 overlapping/],
])('runaway style %# is refused', (style, message) => {
  const { system, messages } = setUp()
  system.atomic(style)
  expect(messages.join()).toMatch(message)
})

test('without a selector, what cannot be inline is reported', () => {
  const { system, messages } = setUp({
    theme: { breakpoints: [500], keyframes: { spin: { to: { rotate: '1turn' } } } },
  })
  expect(system.toCss({ p: [1, 2], _hover: { m: 1 }, animation: 'spin 1s' })).toBe('padding:1px;')
  expect(messages).toEqual(
    [/"p" with 2: it needs a selector/, /"_hover": it needs a selector/, /keyframes need a selector/].map(
      (pattern) => expect.stringMatching(pattern),
    ),
  )
})

test.each(['', 'a{}b', '</style>', '&'])('the selector %j is reported', (selector) => {
  const { system, messages } = setUp()
  expect(system.toCss({ p: 1 }, selector)).toBe('')
  expect(messages).toHaveLength(1)
})

test('onInvalid gets the key and value, and throws each time', () => {
  const onInvalid = vi.fn(() => {
    throw new Error('stop')
  })
  const system = createSystem({ onInvalid })
  for (const _ of [1, 2]) expect(() => system.atomic({ colour: 'red' })).toThrow('stop')
  expect(onInvalid.mock.calls[1][0]).toMatchObject({ key: 'colour', value: 'red' })
})

test('by default each cause warns once', () => {
  const warn = vi.spyOn(console, 'warn').mockImplementation(() => {})
  const system = createSystem()
  for (const style of [{ colour: 'red' }, { colour: 'red', p: 1 }, { colour: 'blue' }, { w: Number.NaN }])
    system.atomic(style)
  expect(warn).toHaveBeenCalledTimes(2)
  warn.mockRestore()
})

test.each([{ prefix: 'a{' }, { prefix: '1' }, { layer: 'a{}' }, { variables: 'some' }])(
  'the option %j throws',
  (options) => {
    expect(() => createSystem(options)).toThrow(Object.keys(options)[0])
  },
)
