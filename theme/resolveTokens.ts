import { type Fields, isBlank, isPlain } from '../src/util/isPlain.js'
import { descend, refuse } from '../src/util/limits.js'
import { replaceReferences, tidy, toSafeValue, withOpacity, withUnit } from '../src/util/value.js'

/** Tokens by full path, such as `colors.gray.100`. */
export type TokenValues<Value = string> = Map<string, Value>

const LENGTH_SCALES = /^(space|sizes|fontSizes|letterSpacings|borders|borderWidths|radii|breakpoints)\./
const TIME_SCALES = /^(durations|transitions)\./
/** A hex colour or an amount with its unit, as most tokens are. */
const NEEDS_NO_WORK = /^(#\w{3,8}|-?[\d.]{1,20}(px|r?em|%))$/
const MODE_NAME = /^[\w -]+$/

class ThemeError extends Error {}

/** Runs `work`, and puts `path` in the message if it throws. The innermost path is the one named. */
export function atPath<Result>(path: string, work: () => Result): Result {
  try {
    return work()
  } catch (error) {
    if (error instanceof ThemeError) throw error
    throw new ThemeError(`propweave: bad theme at ${path}: ${(error as Error).message}`)
  }
}

/** The fields of an optional part of a theme. */
export const fieldsAt = (path: string, value: unknown): Fields =>
  atPath(path, () => (isPlain(value) ? value : isBlank(value) ? {} : refuse('not an object')))

function flatten(source: Fields, scales: readonly string[], origin: string, into: TokenValues<unknown>) {
  const visit = (value: unknown, path: string, trail: unknown[]) => {
    if (isPlain(value) || Array.isArray(value)) {
      const inner = atPath(origin + path, () => descend(trail, value))
      for (const key of Object.keys(value)) {
        const child = (value as Fields)[key]
        if (key === '__default') visit(child, path, inner)
        else if (path !== 'colors' || key !== 'modes') visit(child, `${path}.${key}`, inner)
      }
    } else if (!isBlank(value)) {
      if (trail.length === 0) fieldsAt(origin + path, value)
      into.set(path, value)
    }
  }
  for (const scale of scales) visit(source[scale], scale, [])
  return into
}

/** A token's text. A number gets the unit of its scale. */
export function resolveText(path: string, written: unknown, read: (path: string) => string | undefined) {
  if (typeof written === 'function') refuse('a function cannot be a token. See the migration guide.')
  let given = written
  if (typeof given === 'string') {
    const { text, important } = tidy(given)
    if (important) refuse('!important belongs where the token is used')
    given = replaceReferences(text, (target) => lookUp(target, read))
  }
  const unit = LENGTH_SCALES.test(path) ? 'px' : TIME_SCALES.test(path) ? 'ms' : ''
  return toSafeValue(withUnit(given, unit))
}

/** Follows references with a stack and not by recursion, so that a chain may have any length. */
function resolve(written: TokenValues<unknown>, origin: string): TokenValues {
  const values: TokenValues = new Map()
  const stack = [...written.keys()].reverse()
  /** The tokens that wait for another, outermost first. */
  const waiting = new Set<string>()
  while (stack.length > 0) {
    const path = stack.pop() as string
    if (values.has(path)) continue
    const given = written.get(path)
    if (typeof given === 'string' && NEEDS_NO_WORK.test(given)) {
      values.set(path, given)
      continue
    }
    atPath(origin + path, () => {
      const missing: string[] = []
      waiting.add(path)
      const text = resolveText(path, given, (target) => {
        if (values.has(target) || !written.has(target)) return values.get(target)
        if (waiting.has(target)) refuse(`circular reference ${[...waiting, target].join(' > ')}`)
        missing.push(target)
        return 'later'
      })
      if (missing.length > 0) stack.push(path, ...missing.reverse())
      else {
        waiting.delete(path)
        values.set(path, text)
      }
    })
  }
  return values
}

/** The value of a reference such as `colors.primary` or `colors.primary/50`. */
export const lookUp = (path: string, read: (path: string) => string | undefined) =>
  read(path) ?? withOpacity(path, read) ?? refuse(`unknown token {${path}}`)

/** A theme's modes, and the name of its base: `light`, or `dark` in a theme that has a light mode and no dark one. */
export function modesOf(theme: Fields) {
  const colorModes = fieldsAt('colors.modes', (theme.colors as Fields | undefined)?.modes)
  const modes = fieldsAt('modes', theme.modes)
  const names = Object.keys({ ...colorModes, ...modes })
  return {
    colorModes,
    modes,
    names,
    base: names.includes('light') && !names.includes('dark') ? 'dark' : 'light',
  }
}

/** Every token's literal value in each mode. The first mode is the base, which `baseName` can rename. */
export function resolveTokens(theme: Fields, scales: readonly string[], baseName?: string) {
  const base = flatten(theme, scales, '', new Map())
  const { colorModes, modes, names, base: usualName } = modesOf(theme)
  const resolved = new Map([[baseName ?? usualName, resolve(base, '')]])
  for (const mode of names) {
    const origin = `modes.${mode}.`
    if (mode === 'system' || !MODE_NAME.test(mode)) atPath(`modes.${mode}`, () => refuse('not a usable name'))
    const written = flatten({ colors: colorModes[mode] }, ['colors'], origin, new Map(base))
    flatten(fieldsAt(`modes.${mode}`, modes[mode]), scales, origin, written)
    resolved.set(mode, resolve(written, origin))
  }
  return resolved
}
