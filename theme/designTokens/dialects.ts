// Reads each tool's way of writing a token as the DTCG way.
import { type Fields, isPlain } from '../../src/util/isPlain.js'
import { MAX_DEPTH } from '../../src/util/limits.js'
import { withUnit } from '../../src/util/value.js'
import type { Budget } from './budget.js'
import { changesValue } from './modifiers.js'
import { chooseName, toModeName } from './sources/plan.js'

/** Which of a token's values to read, where it has one for each mode. */
export interface Variant {
  /** The mode being read, unless it is the base. */
  mode?: string
  /** The name of the base. */
  base: string
  /** Told of each mode that a token has a value for. */
  found(mode: string): void
}

const SPECTRUM_TYPE = /token-types\/([\w-]+)\.json$/
/** What a group in an older file may have beside its tokens. */
const GROUP_NOTES = ['type', 'description', 'comment']
/** What Style Dictionary adds to each token in a file that it builds. `original` looks like a token, and is none. */
const BUILD_NOTES = ['original', 'attributes']

const hasSets = ({ sets }: Fields) =>
  isPlain(sets) &&
  Object.values(sets).every((set) => isPlain(set) && ('value' in set || 'sets' in set)) &&
  Object.keys(sets).length > 0

/** Whether a node is a token with `value` in place of `$value`. A group may also have a member of that name. */
function isOlderToken(node: Fields) {
  const { value, type, $schema } = node
  if ('$value' in node || '$ref' in node) return false
  if (value === undefined) return hasSets(node)
  if (!isPlain(value)) return true
  if ('$value' in value || ('value' in value && !('unit' in value))) return false
  return typeof (type ?? $schema) === 'string' || !Object.values(value).some(isPlain)
}

/** The one to read of some values by mode. */
function pick(byMode: Fields, { mode, base, found }: Variant, hasOwnValue: boolean) {
  const names = Object.keys(byMode)
  const inBase = hasOwnValue
    ? names.find((name) => toModeName(name) === base)
    : chooseName(names, base, 'light', 'default', 'desktop')
  for (const name of names) if (name !== inBase) found(toModeName(name))
  const chosen = names.find((name) => toModeName(name) === mode) ?? inBase
  return chosen === undefined ? undefined : byMode[chosen]
}

/** Style Dictionary 3, older Tokens Studio and Spectrum. */
function fromOlderToken(node: Fields, names: string[], variant: Variant): Fields {
  let chosen = node
  for (let depth = 0; depth < MAX_DEPTH && chosen.value === undefined && hasSets(chosen); depth++) {
    chosen = pick(chosen.sets as Fields, variant, false) as Fields
  }
  const { value, type, sets, attributes, $schema, ...rest } = { ...node, ...chosen }
  const schemaType = SPECTRUM_TYPE.exec(`${$schema}`)?.[1]
  const $type = rest.$type ?? type ?? (schemaType === 'alias' ? undefined : schemaType)
  // Style Dictionary 3 has no types. It goes by a category, and writes a plain size in rem.
  const category = $type === undefined && ((attributes as Fields | undefined)?.category ?? names[0])
  const unit = category === 'size' ? 'rem' : category === 'time' ? 'ms' : ''
  const notes = Object.entries(rest).filter(
    ([name, note]) => name.startsWith('$') || !isPlain(note) || changesValue(name),
  )
  return { ...Object.fromEntries(notes), $type, $value: unit ? withUnit(value, unit) : value }
}

/** The values of a token whose `$value` has one for each mode. No composite has a part of these names. */
function valuesByMode({ $value }: Fields) {
  if (!isPlain($value) || !['default', 'light', 'dark'].some((name) => name in $value)) return
  const { default: light, ...others } = $value
  return light === undefined || 'light' in others || !('dark' in others) ? $value : { light, ...others }
}

/** Applies the value that a token has for this mode: one of its own, Primer's overrides, Terrazzo's modes or a `darkValue`. */
function inVariant(token: Fields, variant: Variant): Fields {
  const own = valuesByMode(token)
  if (own) return { ...token, $value: pick(own, variant, false) }
  const extensions = isPlain(token.$extensions) ? token.$extensions : {}
  const overrides = extensions['org.primer.overrides']
  if (isPlain(overrides)) {
    // These need files of their own for a mode's base colours, so they make no mode by themselves.
    const name = (variant.mode ?? variant.base).replace(/-hc$/, '-high-contrast')
    const family = /^(light|dark)\b/.exec(name)?.[0] ?? variant.base
    const key = [name, family].find((candidate) => Object.hasOwn(overrides, candidate))
    const override = key === undefined ? {} : overrides[key]
    return { ...token, ...(isPlain(override) ? override : { $value: override }) }
  }
  const byMode = isPlain(extensions.mode)
    ? extensions.mode
    : token.darkValue !== undefined && { dark: token.darkValue }
  return byMode ? { ...token, $value: pick(byMode, variant, true) ?? token.$value } : token
}

/**
 * A document in the DTCG format, with one value for each token. Each token also gets its group's type, so that
 * another document's group of the same name cannot change it.
 */
export function toStandardForm(document: Fields, variant: Variant, budget: Budget): Fields {
  const visit = (node: unknown, names: string[], groupType: unknown, trail: unknown[]): unknown => {
    budget.spend(1)
    // What is circular or too deep is left for `collect` to report.
    if (!isPlain(node) || trail.includes(node) || trail.length > MAX_DEPTH) return node
    const isOlder = names.length > 0 && isOlderToken(node)
    const own = isOlder ? fromOlderToken(node, names, variant) : node
    const isToken = '$value' in own
    const hasOlderTokens =
      !isToken && Object.values(own).some((child) => isPlain(child) && isOlderToken(child))
    const isNote = (name: string) =>
      isToken
        ? BUILD_NOTES.includes(name) && ('filePath' in own || Array.isArray(own.path))
        : hasOlderTokens && GROUP_NOTES.includes(name) && typeof own[name] === 'string'
    const type = own.$type ?? (isNote('type') ? own.type : undefined) ?? groupType
    const inner = [...trail, node]
    const fields = Object.entries(own)
      .filter(([name]) => !isNote(name))
      .map(([name, child]) => [
        name,
        isChildName(name) && !(isToken && changesValue(name))
          ? visit(child, [...names, name], type, inner)
          : child,
      ])
    const standard = Object.fromEntries(fields)
    if (isToken) return inVariant({ ...standard, $type: type }, variant)
    return '$ref' in own ? { ...standard, $type: type } : standard
  }
  return visit(document, [], undefined, []) as Fields
}

/** Whether a key names a token or a group, and not a property of the format. */
export const isChildName = (name: string) => !name.startsWith('$') || name === '$root'
