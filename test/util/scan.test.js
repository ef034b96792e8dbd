import { expect, test } from 'vitest'
import { scan } from '../../dist/src/util/scan.js'
import { setUp } from '../support/system.js'

test.each([
  ['a "b;c" d', 'a """"" d', 'a """"" d'],
  ['f(1, [2]) /*;*/', 'f(1, [2])      ', 'f("""""")      '],
  ['url(a;{) \\;', '"""""""" éé', '"""""""" éé'],
  ['url("a)")', 'url("""")', 'url("""")'],
])('%s is masked', (text, mask, top) => expect(scan(text)).toEqual({ mask, top }))

test.each(['"a', "'a\n'", 'a/*', 'f(', 'a)', '(]', 'a\\', 'url(a', 'url(a"b)', 'xurl(")', '\\75rl(a)'])(
  '%j is refused',
  (text) => {
    expect(() => scan(text)).toThrow()
  },
)

// With any quadratic step, these would outlast the test.
test.each(['(', ')', '"', '\\', '/*', 'url(', 'url( ', '" "', '\\a', '()', ' ', '!', '{a', '<a', '1'])(
  'half a million characters of %j are read to an end',
  (piece) => {
    const { system, messages } = setUp()
    const text = `a${piece.repeat(5e5 / piece.length)}b`
    const css = system.toCss(
      { '--a': text, w: text.slice(1), animation: text, [`@media ${text}`]: { top: 1 }, color: 'red' },
      '.a',
    )
    expect(css).toContain('color:red')
    for (const message of messages) expect(message).toMatch(/^propweave: .{1,300}$/s)
    expect(messages.join()).not.toMatch(/stack/i)
  },
)
