// Short ways to write the kinds of descriptor that presets need.
import type { Parser } from '../../transformer/index.js'

/** A prop that sets other properties, or a variable. */
export const setting = <const Name extends string, const Scale extends string = ''>(
  name: Name,
  properties: string,
  scale = '' as Scale,
  ...parsers: Parser[]
) => [[name], null, parsers, { properties, scale }] as const

/** A prop that stands for a whole style. */
export const utility = <const Name extends string, const Scale extends string = ''>(
  name: Name,
  toStyle: Parser,
  scale?: Scale,
) => setting(name, name, scale, toStyle)

/** Gives a CSS property a scale, or more values. */
export const extend = <const Name extends string>(
  name: Name,
  scale: string | undefined,
  ...parsers: Parser[]
) => [[name], null, parsers, { scale }] as const

/** A prop that is on or off. Any value but `true` gives the style that undoes it. */
export const toggle = <const Name extends string>(name: Name, on: object, off?: object) =>
  utility(name, (value) => (value === true ? on : off))
