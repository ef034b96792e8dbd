// Reads the property table. Every app ships that table, so scripts/generate/table.js writes it as two strings.
import { scaleNames } from '../../theme/scaleNames.generated.js'
import { memo } from '../util/memo.js'
import { names, packedFacts } from './generated/table.generated.js'

/** What the specifications say about a CSS property. */
export interface Property {
  /** Its place in the table. */
  index: number
  scale: string | undefined
  unitless: boolean
  /** Whether a browser of the last three years wants `-webkit-` on the property, or on one of its keywords. */
  needsPrefix: boolean
  hasPrefixedKeyword: boolean
}

/**
 * A property's facts, in order: a capital for its scale; `n` if it takes plain numbers; `w` if `-webkit-` is an
 * alias; `p` if that is needed; `k` if a keyword has a prefixed name; the longhands that it sets; and, after `?`, those that it is specified to set and browsers do not yet.
 * Each longhand is written as its distance in the table from the one before.
 */
const PACKED_FACTS = /^([A-Z]?)(n?)(w?)(p?)(k?)([^?]*)\??(.*)$/
const FIRST_SCALE_CODE = /* @__PURE__ */ 'A'.charCodeAt(0)
const WEBKIT_PREFIX = /^-webkit-/

let table: { names: string[]; facts: string[] } | undefined

/** The table's columns, which are split on first use. An app asks for few properties, so a search beats an index. */
function columns() {
  table ??= { names: names.split(' '), facts: packedFacts.split(',') }
  return table
}

function factsAt(index: number) {
  const [, scale = '', unitless, webkit, prefix, keyword, certain = '', specified = ''] =
    PACKED_FACTS.exec(columns().facts[index] as string) ?? []
  return {
    index,
    scale: scaleNames[scale.charCodeAt(0) - FIRST_SCALE_CODE],
    unitless: unitless === 'n',
    hasWebkitAlias: webkit === 'w',
    needsPrefix: prefix === 'p',
    hasPrefixedKeyword: keyword === 'k',
    certain,
    specified,
  }
}

/** Every known property's name, by its place in the table. */
export const propertyNames = (): readonly string[] => columns().names

/** Looks up a property by its CSS name. */
export function propertyOf(name: string): Property | undefined {
  return lookUp('', name) ?? undefined
}

const lookUp = /* @__PURE__ */ memo((_, name: string) => {
  const index = columns().names.indexOf(name)
  if (index >= 0) return factsAt(index)
  const twin = WEBKIT_PREFIX.test(name) ? columns().names.indexOf(name.replace(WEBKIT_PREFIX, '')) : -1
  return twin >= 0 && factsAt(twin).hasWebkitAlias ? factsAt(twin) : null
})

/** The places that a packed list of distances leads to. */
function placesFrom(start: number, distances: string) {
  let place = start
  return (distances ? distances.split(' ') : []).map((distance) => {
    place += Number(distance)
    return place
  })
}

/** The longhands that the property at `index` sets: in today's browsers, or as specified. A longhand sets itself. */
export function longhandsOf(index: number, when: 'today' | 'as specified'): string[] {
  const { certain, specified } = factsAt(index)
  const follow = (distances: string) =>
    placesFrom(index, distances).flatMap((place) => longhandsOf(place, when))
  const today = certain ? follow(certain) : [columns().names[index] as string]
  return when === 'today' ? today : [...today, ...follow(specified)]
}

/** Where CSS has a dash: at each capital, and before `ms`, the one prefix that JavaScript writes in lower case. */
const WORD_START = /[A-Z]|^(?=ms[A-Z])/g

/** A property as CSS spells it: `WebkitLineClamp` is `-webkit-line-clamp`. */
export const toCssName = (key: string) =>
  key.startsWith('--') ? key : key.replace(WORD_START, (capital) => `-${capital.toLowerCase()}`)

/** A key with a vendor's prefix, as CSS or React spells it. */
export const VENDOR_PREFIXED = /^(-[a-z]+-|(Webkit|Moz|ms|O)[A-Z])/
