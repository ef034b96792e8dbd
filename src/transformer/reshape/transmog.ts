import { checkOptions, compileFields, entriesOf, type Field, type Target } from './compileFields.js'
import { createPathReader, parsePath } from './path.js'

/** Computes a value from the source's value and the whole source. */
// biome-ignore lint/suspicious/noExplicitAny: a path in a string says nothing of the value's type
export type Converter<Source> = (value: any, source: Source) => unknown

/** The general rule. Without `defaultTo`, a null or missing source writes nothing. */
export interface ObjectRule<Source> {
  converter?: Converter<Source>
  sourcePath?: string
  defaultTo?: (source: Source) => unknown
}

/** For each path in the result: `true` to copy, a source path, a converter, or an object rule. */
export type Rules<Source> = Readonly<
  Record<string, boolean | string | Converter<Source> | ObjectRule<Source>>
>

function toField<Source>(key: string, given: unknown): Field<Source> {
  let rule = given as ObjectRule<Source>
  if (given === true) rule = {}
  else if (typeof given === 'string') rule = { sourcePath: given }
  else if (typeof given === 'function') rule = { converter: given as Converter<Source> }
  else checkOptions(key, given, { converter: 'function', sourcePath: 'string', defaultTo: 'function' })

  const { converter, sourcePath = key, defaultTo } = rule
  const readSource = createPathReader(parsePath(sourcePath), sourcePath)
  return {
    key,
    path: key,
    read(source) {
      const value = readSource(source)
      if (value == null) return defaultTo?.(source)
      return converter ? converter(value, source) : value
    },
  }
}

/**
 * Builds a new object from `source`, by rules.
 *
 * @example
 * transmog({ 'colors.primary': 'palette.main' }, { palette: { main: 'teal' } }) // => { colors: { primary: 'teal' } }
 */
export function transmog<Result = Target, Source = unknown>(rules: Rules<Source>, source: Source): Result {
  const fields = entriesOf('rules', rules).flatMap(([key, rule]) =>
    rule === false ? [] : toField<Source>(key, rule),
  )
  return compileFields(fields)(source) as Result
}
