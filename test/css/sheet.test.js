import { expect, test } from 'vitest'
import { modalTheme, setUp } from '../support/system.js'

test('a sheet holds each rule once, and only its own', () => {
  const { system } = setUp()
  const [a, b] = [system.createSheet(), system.createSheet()]
  expect(a.css({ top: 1 })).toBe(system.atomic({ top: 1 }).className)
  b.css({ top: 1 })
  b.css({ left: 1 })
  a.css({ top: 1 })
  expect(`${a}`).toBe(system.atomic({ top: 1 }).rules[0].css)
  expect(`${b}`.match(/4px/g)).toHaveLength(2)
})

test('flush gives only what is new', () => {
  const sheet = setUp().system.createSheet()
  sheet.css({ top: 1 })
  expect(sheet.flush()).toMatch(/^<style .*top:4px.*<\/style>$/)
  expect(sheet.flush()).toBe('')
  sheet.css({ top: 1, left: 2 })
  sheet.global({ body: { m: 0 } })
  expect(sheet.flush().match(/\w+:\dpx/g)).toEqual(['margin:0px', 'left:8px'])
  expect(sheet.toStyleTag()).toContain(`>${sheet}</style>`)
})

test('a repeated global style moves to the end', () => {
  const sheet = setUp().system.createSheet()
  for (const color of ['red', 'blue', 'red']) sheet.global({ a: { color } })
  expect(`${sheet}`).toBe('a{color:blue;}a{color:red;}')
})

test('global styles bring their variables, and report what cannot be global', () => {
  const { system, messages } = setUp({ theme: modalTheme })
  const sheet = system.createSheet()
  sheet.global({
    color: 'red',
    a: { color: 'primary' },
    '@keyframes k': { from: { top: 0 }, to: { top: 1 } },
  })
  expect(`${sheet}`).toMatch(
    /^a\{color:var\((--[\w-]+),#05c\);\}@keyframes k\{from\{top:0px;\}to\{top:4px;\}\}.*\1:#9bf/,
  )
  expect(messages).toEqual([expect.stringContaining('"color"')])
})

test('a nonce stays inside its attribute', () => {
  expect(setUp().system.createSheet({ nonce: '"><i>' }).toStyleTag()).toMatch(
    /^<style nonce="[^"<>]+" data-[^<>]*><\/style>$/,
  )
})

test('a target that is no node is refused', () => {
  expect(() => setUp().system.createSheet({ target: '#app' })).toThrow(/Document or a ShadowRoot/)
})
