// Follows aliases and pointers, and writes a token's value as CSS.
import { isPlain } from '../../src/util/isPlain.js'
import { descend, limitLength, refuse } from '../../src/util/limits.js'
import { replaceReferences, toSafeValue } from '../../src/util/value.js'
import type { Budget } from './budget.js'
import type { Collection, SourceToken } from './collect.js'
import { withAlpha, withModifier } from './colors.js'
import { formats, type Parts } from './formats.js'
import { type Kind, type Meaning, NUMERIC_KINDS, toStandardType } from './kinds.js'
import { isAmountType, isVague, meaningOf } from './meanings.js'
import { modifiersOf } from './modifiers.js'
import { isAlias, namesIn } from './pointers.js'
import { show } from './show.js'

/** The `{reference}` to a token in the theme, if that token's text there is `text`. */
export type Refer = (path: string, text: string) => string | undefined

const VARIABLE_USE = /var\((--[\w-]+)\)/g
const HAS_ALIAS = /\{[^{}]+\}/
/** An alias that is part of a longer word, as in `-{gap}` or `{size}px`, where no variable could stand. */
const JOINED_ALIAS = /[^\s,(/]\{|\}[^\s,)/]/
const ARITHMETIC = /[*/^]|\s[+-]\s|\}[+-]|-\{/
/** The kinds that are a plain number, whatever unit an aliased token would have had. */
const UNITLESS: Kind[] = ['number', 'fontWeight', 'share', 'opacity']
const isOtherKind = ([kind, scale]: Meaning) => scale !== undefined && !NUMERIC_KINDS.includes(kind)
const NO_REFERENCES: Refer = () => undefined

const THROUGH_ALIAS = 'it depends on {'

/** Reads an aliased token. If that is at fault, the message says so, and names the token where the fault is. */
function throughAlias(path: string, read: (path: string) => string) {
  try {
    return read(path)
  } catch (error) {
    const { message } = error as Error
    return refuse(message.startsWith(THROUGH_ALIAS) ? message : `${THROUGH_ALIAS}${path}}, where ${message}`)
  }
}

/** A text that cannot leave its declaration. */
function safe(text: string) {
  try {
    return toSafeValue(text)
  } catch (error) {
    return refuse(`${show(text)} is not one CSS value: ${(error as Error).message}. Correct it.`)
  }
}

/** Makes the functions that read the tokens of one collection. Each throws, naming the cause, for a bad token. */
export function createValueReader({ tokens, nodeAt, findInSet }: Collection, budget: Budget) {
  const meanings = new Map<string, Meaning>()
  const texts = new Map<string, string>()
  const bareTexts = new Map<string, string>()
  /** The tokens that are being read, outermost first. */
  let trail: unknown[] = []
  let insideGroups: Set<string> | undefined

  function within<Result>(path: string, work: () => Result) {
    if (trail.includes(path)) refuse(`circular alias through {${path}}. Give one of them a value.`)
    const outer = trail
    trail = descend(trail, path)
    try {
      return work()
    } finally {
      trail = outer
    }
  }

  /** A token's real path. Style Dictionary 3 ends a reference with `.value`. */
  function find(path: string) {
    if (tokens.has(path)) return path
    const spellings = [
      `${path}.$root`,
      path.replace(/\.\$?value$/, ''),
      path.normalize('NFC'),
      path.normalize('NFD'),
    ]
    const found = spellings.find((name) => tokens.has(name)) ?? findInSet(path.replace(/\.\$?value$/, ''))
    if (found !== undefined) return found
    insideGroups ??= new Set([...tokens.keys()].map((name) => name.replace(/^[^.]*\./, '')))
    const fix = insideGroups.has(path)
      ? `If the top-level keys are Tokens Studio's sets, add "$metadata": {} beside them.`
      : 'Pass the file that has it, or correct the name.'
    return refuse(`it refers to {${path}}, which is no token. ${fix}`)
  }
  const tokenAt = (path: string) => tokens.get(path) as SourceToken

  /** Replaces `$ref` pointers: one to a whole token with an alias, and one into a value with that part. */
  function dereference(value: unknown, outer: unknown[] = []): unknown {
    budget.spend(1)
    if (!isPlain(value) && !Array.isArray(value)) return value
    const inner = descend(outer, value)
    if (Array.isArray(value)) return value.map((item) => dereference(item, inner))
    if (!('$ref' in value))
      return Object.fromEntries(Object.entries(value).map(([key, item]) => [key, dereference(item, inner)]))
    const names = namesIn(budget.spendOn(`${value.$ref}`))
    const path = (names.at(-1) === '$value' ? names.slice(0, -1) : names).join('.')
    if (tokens.has(path)) return `{${path}}`
    return dereference(nodeAt(names) ?? refuse(`${value.$ref} points to nothing. Check the path.`), inner)
  }
  const valueAt = (path: string) => dereference(tokenAt(path).value)

  /** The value and type at the end of a chain of aliases. The first type on the way counts. */
  function follow(path: string, chain: unknown[] = []): { value: unknown; type: unknown; end: string } {
    if (chain.includes(path)) refuse(`circular alias through {${path}}. Give one of them a value.`)
    const { type: written } = tokenAt(path)
    const type = toStandardType(written)
    const value = valueAt(path)
    if (!isAlias(value))
      return {
        value,
        type: type ?? (isPlain(value) && 'colorSpace' in value ? 'color' : undefined),
        end: path,
      }
    const last = follow(find(value.slice(1, -1)), descend(chain, path))
    return { ...last, type: type ?? last.type }
  }

  function meaning(path: string): Meaning {
    const known = meanings.get(path)
    if (known) return known
    const { value, type, end } = follow(path)
    const asText = () =>
      isPlain(value)
        ? `${value.value}${value.unit}`
        : within(path, () => withAliases(budget.spendOn(`${value}`).trim(), (target) => textOf(target, true)))
    const own = meaningOf(path, type, value, asText)
    const [kind] = own
    // A guess that does not suit the value was wrong. Bad arithmetic stays an error, since it is no CSS either.
    const isWrongGuess =
      isVague(type) &&
      kind !== 'fontWeight' &&
      typeof value === 'string' &&
      !ARITHMETIC.test(value) &&
      !canWrite(path, value, kind)
    // An alias whose own name says nothing is what it stands for.
    // Figma's exports also type an alias as a number when its target is text.
    const isLikeTarget =
      end !== path &&
      (kind === 'other' || (isAmountType(type) && isVague(follow(end).type) && isOtherKind(meaning(end))))
    const found: Meaning = isLikeTarget ? meaning(end) : isWrongGuess ? ['other'] : own
    meanings.set(path, found)
    return found
  }

  function canWrite(path: string, value: unknown, kind: Kind) {
    try {
      within(path, () => write(value, kind, NO_REFERENCES))
      return true
    } catch {
      return false
    }
  }

  /** Replaces each alias in a text. Sets that began as CSS refer to their own tokens as variables. */
  function withAliases(text: string, replace: (path: string) => string) {
    const aliased = text.replace(VARIABLE_USE, (whole, name) => (tokens.has(name) ? `{${name}}` : whole))
    if (!HAS_ALIAS.test(aliased)) return aliased
    return replaceReferences(aliased, (path) => budget.spendOn(throughAlias(find(path), replace)))
  }

  /** Writes a value, or a part of one, as CSS of one kind. */
  function write(value: unknown, kind: Kind, refer: Refer): string {
    const format = (given: unknown) => budget.spendOn(limitLength(formats[kind](given, partsWith(refer))))
    if (typeof value !== 'string') return format(value)
    budget.spendOn(value)
    // In arithmetic, a token with no unit is a factor.
    const isBare =
      UNITLESS.includes(kind) ||
      (NUMERIC_KINDS.includes(kind) && ARITHMETIC.test(value) && !value.includes('calc('))
    const text = format(withAliases(value, (path) => textOf(path, isBare)))
    if (refer === NO_REFERENCES || JOINED_ALIAS.test(value)) return text
    if (isAlias(value)) return refer(find(value.slice(1, -1)), text) ?? text
    // References stay only where writing them out gives the same text.
    const spelledOut = withAliases(value, (path) => textOf(path))
    return spelledOut === text
      ? withAliases(value, (path) => refer(path, textOf(path)) ?? textOf(path))
      : text
  }

  function readNumber(value: unknown) {
    const text = write(value, 'share', NO_REFERENCES)
    return Number.isFinite(Number(text))
      ? Number(text)
      : refuse(`${text.slice(0, 40)} is not a plain number. Remove its unit.`)
  }

  const partsWith = (refer: Refer): Parts => ({
    write: (value, kind) => write(value, kind, refer),
    literal: (value, kind) => write(value, kind, NO_REFERENCES),
    number: readNumber,
  })

  /** A token's value with its modifiers applied. */
  function writeToken(path: string, kind: Kind, refer: Refer) {
    const { alpha, modify } = modifiersOf(tokenAt(path).fields)
    if (alpha === undefined && modify === undefined) return write(valueAt(path), kind, refer)
    if (kind !== 'color') refuse('it has an alpha or a modifier, but is no colour. Export the final value.')
    const readColor = (value: unknown) => write(dereference(value), 'color', NO_REFERENCES)
    const color = readColor(tokenAt(path).value)
    const modified = modify === undefined ? color : withModifier(color, modify, readNumber, readColor)
    return alpha === undefined ? modified : withAlpha(modified, readNumber(dereference(alpha)))
  }

  /** A token with every alias written out. With `isBare`, an amount that was given no unit gets none. */
  function textOf(path: string, isBare = false): string {
    const known = isBare ? bareTexts : texts
    let text = known.get(path)
    if (text === undefined) {
      const [kind] = meaning(path)
      const bareKind = kind === 'dimension' || kind === 'duration' ? 'number' : kind
      text = safe(within(path, () => writeToken(path, isBare ? bareKind : kind, NO_REFERENCES)))
      known.set(path, text)
    }
    return text
  }

  return {
    follow,
    meaning,
    /** The text that a part has, or that its alias leads to, before any format. */
    asWritten: (value: unknown) =>
      `${isAlias(value) && tokens.has(value.slice(1, -1)) ? follow(value.slice(1, -1)).value : value}`,
    /** A token as CSS. */
    token: (path: string, refer?: Refer) =>
      refer ? writeToken(path, meaning(path)[0], refer) : textOf(path),
    /** A part of a composite token as CSS. */
    part: (value: unknown, kind: Kind, refer = NO_REFERENCES) => write(value, kind, refer),
  }
}

/** Reads the tokens of one collection. */
export type ValueReader = ReturnType<typeof createValueReader>
