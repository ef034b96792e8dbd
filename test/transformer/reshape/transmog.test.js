import { transmog } from 'propweave/reshape'
import { expect, test, vi } from 'vitest'
import { deepFreeze } from '../../support/deepFreeze.js'

const book = deepFreeze({
  title: 'Tides',
  pages: 0,
  sold: false,
  note: null,
  print: { run: 500, ink: { hue: 'teal' } },
})

test.each([
  ['true copies, false does not', { title: true, pages: false }, { title: 'Tides' }],
  ['falsy values are values', { pages: true, sold: true }, { pages: 0, sold: false }],
  ['a nested path on both sides', { 'print.ink.hue': true }, { print: { ink: { hue: 'teal' } } }],
  ['a string names the source', { 'cover.color': 'print.ink.hue' }, { cover: { color: 'teal' } }],
  [
    'a function converts',
    { title: (value, source) => `${value} x${source.print.run}` },
    { title: 'Tides x500' },
  ],
  ['an empty object rule copies', { title: {} }, { title: 'Tides' }],
  [
    'converter with sourcePath',
    { half: { sourcePath: 'print.run', converter: (run) => run / 2 } },
    { half: 250 },
  ],
  ['null and missing write nothing', { note: true, 'a.b': true, c: 'x.y', d: () => 1 }, {}],
  [
    'defaultTo fills null and missing',
    { note: { defaultTo: (s) => s.title }, a: { defaultTo: () => null } },
    { note: 'Tides', a: null },
  ],
  ['defaultTo leaves a zero', { pages: { defaultTo: () => 9 } }, { pages: 0 }],
])('%s', (_, rules, expected) => {
  expect(transmog(rules, book)).toStrictEqual(expected)
})

test('a default is not converted', () => {
  const converter = vi.fn()
  expect(transmog({ note: { converter, defaultTo: () => 1 } }, book)).toEqual({ note: 1 })
  expect(converter).not.toHaveBeenCalled()
})

test('the result is new, and shares values without cloning', () => {
  const result = transmog({ print: true }, book)
  expect(result).not.toBe(book)
  expect(result.print).toBe(book.print)
})

test('writing into a copied object leaves the source alone', () => {
  const result = transmog({ print: true, 'print.ink.name': 'title' }, book)
  expect(result.print).toEqual({ run: 500, ink: { hue: 'teal', name: 'Tides' } })
})

test('a missing source object gives only defaults', () => {
  expect(transmog({ a: true, b: { defaultTo: () => 1 } }, null)).toEqual({ b: 1 })
})

test.each([
  [3],
  [null],
  [[]],
  [{ converter: 'x' }],
  [{ defaultTo: 1 }],
  [{ sourcePath: 1 }],
  [{ source: 'a' }],
])('the malformed rule %j throws, naming its key', (rule) =>
  expect(() => transmog({ 'the.key': rule }, book)).toThrow(/"the\.key"/),
)
