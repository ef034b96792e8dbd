import { execFileSync } from 'node:child_process'
import { dynamic } from 'propweave'
import { expect, test } from 'vitest'
import { modalTheme, setUp } from '../support/system.js'

const style = { p: [1, 2], pt: 3, color: 'link', _hover: { m: 1 }, _dark: { top: 1 } }

test('300,000 widths and all of Unicode get distinct classes', () => {
  const { system } = setUp()
  const names = new Set()
  for (let width = 0; width < 300_000; width++) names.add(system.atomic({ width: `${width}px` }).className)
  for (let code = 0x80; code < 0x10080; code++)
    names.add(system.atomic({ content: `"${String.fromCodePoint(code)}"` }).className)
  expect(names.size).toBe(365_536)
})

test('output does not depend on history or eviction', () => {
  const fresh = setUp({ theme: modalTheme }).system.atomic(style)
  const { system } = setUp({ theme: modalTheme })
  system.atomic({ pt: 3, p: 1 }, style)
  for (let top = 0; top < 30_000; top++) {
    system.atomic({ [`&:nth-child(${top})`]: { top } })
    if (top % 5000 === 0) expect(system.atomic(style)).toEqual(fresh)
  }
})

test('a prop has one rule, whether or not its style needs ranking', () => {
  const plain = { p: 1, color: 'link', userSelect: 'none !important' }
  const outputs = [plain, { ...plain, pt: 2 }, { ...plain, _hover: { p: 1 } }].flatMap((one) => {
    const { system } = setUp({ theme: modalTheme })
    const first = system.atomic(one).rules.slice(0, 3)
    // An overridden prop has a rank, which must not stay with it.
    system.atomic({ all: 'unset', ...plain })
    return [first, system.atomic({ ...one, top: null }).rules.slice(0, 3)]
  })
  expect(outputs).toEqual(Array(6).fill(outputs[0]))
})

test.each(['development', 'production'])('another process in %s agrees', (NODE_ENV) => {
  const program = `import { createSystem } from 'propweave'
    console.log(JSON.stringify(createSystem({ theme: ${JSON.stringify(modalTheme)} }).atomic(${JSON.stringify(style)})))`
  const output = execFileSync(process.execPath, ['--input-type=module', '-e', program], { env: { NODE_ENV } })
  expect(JSON.parse(output)).toEqual(setUp({ theme: modalTheme }).system.atomic(style))
})

test('a changed style or result never gives a stale answer', () => {
  const { system } = setUp()
  const changing = { _hover: { p: [1] } }
  system.atomic(changing).rules[0].css = 'spoiled'
  expect(system.atomic(changing).rules[0].css).toContain('4px')
  changing._hover.p[0] = 2
  expect(system.atomic(changing).rules[0].css).toContain('8px')
})

test('the cache tells shapes apart', () => {
  const { system } = setUp()
  const shapes = [
    { _hover: { p: 1 }, m: 1 },
    { _hover: { p: 1, m: 1 } },
    { p: [1, 2] },
    { p: [null, 1, 2] },
    { p: { md: 1 } },
  ]
  expect(new Set(shapes.map((shape) => system.atomic(shape).className)).size).toBe(shapes.length)
})

test('prefix and layer reach every rule and name', () => {
  const { system } = setUp({ theme: modalTheme, prefix: 'ui', layer: 'base.ui' })
  const { className, rules } = system.atomic(style)
  for (const { css } of rules) expect(css).toMatch(/^@layer base\.ui\{(?!.*pw-)/)
  for (const name of className.split(' ')) expect(name).toMatch(/^ui-/)
  expect(setUp({ layer: 'a' }).system.atomic({ p: 1 }).className).not.toBe(
    setUp().system.atomic({ p: 1 }).className,
  )
})

test('a selector with many element names still gets a rank', () => {
  const { system, messages } = setUp()
  expect(system.atomic({ [`${'div '.repeat(30)}&`]: { top: 1 } }).rules).toHaveLength(1)
  expect(messages).toEqual([])
})

test('dynamic is an ordinary value outside Box', () => {
  expect(setUp().system.toCss({ p: dynamic(2) })).toBe('padding:8px;')
})

test('cx needs no shared table, and keeps foreign classes', () => {
  const [a, b] = [{ color: 'red', m: 1 }, { color: 'blue' }].map(
    (one) => setUp().system.atomic(one).className,
  )
  expect(setUp().system.cx(`pw-logo ${a}`, false, [b, 'x'], 'x')).toBe(`pw-logo ${a.split(' ')[1]} ${b} x`)
})

test.each([
  [{ ':hover': { top: 1 } }, 'a:hover'],
  [{ '> li, + p': { top: 1 } }, 'a > li,a + p'],
  [{ ':where(nav &, aside &)': { top: 1 } }, ':where(nav :is(a), aside :is(a))'],
  [{ '& b, & i': { _first: { top: 1 } } }, ':is(a b,a i):first-child'],
  [{ '&::-webkit-scrollbar-thumb': { _hover: { top: 1 } } }, 'a::-webkit-scrollbar-thumb:hover'],
  [{ '& .x\\31': { '& b': { top: 1 } } }, 'a .x\\31  b'],
])('%j nests as %s', (nested, selector) => {
  expect(setUp().system.toCss(nested, 'a')).toBe(`${selector}{top:4px;}`)
})
