// With no browser to ask, as on a server and in jsdom.
import { createSystem } from 'propweave'
import { afterEach, expect, test, vi } from 'vitest'

afterEach(() => vi.restoreAllMocks())

/** The warnings and the reports for a style that is written twice. */
function tell(style, options) {
  const warn = vi.spyOn(console, 'warn').mockImplementation(() => {})
  const reports = []
  const system = createSystem({ onInvalid: ({ message }) => reports.push(message), ...options })
  const css = system.toCss(style, 'a')
  system.atomic({ _hover: style })
  return { css, reports, warnings: warn.mock.calls.flat() }
}

test.each([
  [{ bg: 'primry' }, 'primary'],
  [{ bg: 'primry/50' }, 'primary/50'],
  [{ color: { md: 'gray.10' } }, 'gray.100'],
  [{ bg: 'gray.10/50' }, 'gray.100/50'],
  [{ outline: 'primary' }, '{colors.primary}'],
  [{ p: 'lage' }, 'large'],
  [{ border: '1px solid line' }, '1px solid {colors.line}'],
  [{ boxShadow: '0 0 2px gray.300' }, '0 0 2px {colors.gray.300}'],
  [{ bgImage: 'linear-gradient(primary, red)' }, 'linear-gradient({colors.primary}, red)'],
  [{ p: 'small large' }, '{space.small} {space.large}'],
  [{ p: '2 4' }, '{space.2} {space.4}'],
  [{ w: 'calc(prose * 2)' }, 'calc({sizes.prose} * 2)'],
  [{ w: '1/2' }, '50%'],
  [{ transitionDuration: 200 }, '200ms'],
  [{ animationDelay: 50 }, '50ms'],
])('%j is written, and gets one warning that suggests %s', (style, fix) => {
  const { css, reports, warnings } = tell(style)
  expect(css).not.toBe('')
  expect(reports).toEqual([])
  expect(warnings).toEqual([expect.stringContaining(`Did you mean "${fix}"?`)])
})

test.each([
  { color: 'red', bg: 'background', fill: 'none', borderColor: 'CanvasText' },
  { border: 'medium solid', fontSize: 'large', font: 'bold 1rem body', bg: 'red text' },
  { fontFamily: 'Moon', animation: 'primary 1s', gridArea: 'line', transition: 'background 1s' },
  { aspectRatio: '1/2', w: 'calc(2 * 1px)', flex: '1 1 0', lineHeight: 2, m: '0 auto' },
  { bgImage: 'url(primary.png)', content: '"primary"', '--a': 'primary line', w: 'var(--full, env(small))' },
])('%j is valid, and gets none', (style) => {
  expect(tell(style).warnings).toEqual([])
})

test('a token of another kind is not offered', () => {
  expect(tell({ w: 'primary', bg: 'prose' }).warnings).toEqual([])
})

test.each([
  [{ transition: { duration: 5 } }, 'write attrs={{ transition: ... }}'],
  [{ _open: { top: 1 } }, 'presets: [standard]'],
  [{ color: { _open: 'red' } }, 'presets: [standard]'],
  [{ mdDown: { p: 2 } }, 'presets: [standard]'],
  [{ md: { p: 2 } }, 'presets: [standard]'],
  [{ noOfLines: 2 }, 'presets: [standard, chakra2]'],
  [{ p: { _: 1 } }, 'presets: [styledSystem]'],
  [{ _anything: { top: 1 } }, 'conditions: { _anything:'],
  [{ md: { p: 2 } }, 'as in p: { md: 2 }'],
])('the report of %j names a fix', (style, fix) => {
  expect(tell(style).reports[0]).toContain(fix)
})

test('one bad option among 5,000 gets a short message', () => {
  const messages = []
  const system = createSystem({ onInvalid: ({ message }) => messages.push(message) })
  const icon = Object.fromEntries(Array.from({ length: 5000 }, (_, index) => [`icon${index}`, {}]))
  system.recipe({ variants: { icon } })({ icon: 'nope' })
  expect(messages).toEqual([expect.stringMatching(/^.*"nope": not among icon0, .{0,100}$/)])
})
