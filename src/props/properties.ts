import { scaleNames } from '../../theme/scaleNames.generated.js'
import { packedFacts, packedNames } from './table.generated.js'

/** What the specifications say about a CSS property. */
export interface Property {
  /** Its place in the table. */
  index: number
  scale: string | undefined
  unitless: boolean
  /** Distances in the table to its direct longhands. After a `?` come those that browsers do not set yet. */
  parts: string
}

/** Property names by their place in the table. */
const names: string[] = []
const places = new Map<string, number>()
let facts: string[]

// Each name is packed as the count of words that it shares with the name before, then its other words.
function unpack() {
  facts = packedFacts.split(',')
  let words: string[] = []
  for (const packed of packedNames.match(/\d\D*/g) as string[]) {
    words = words.slice(0, +packed.charAt(0)).concat(packed.slice(1).split('-'))
    const name = words.join('-')
    places.set(name, names.push(name) - 1)
  }
}

/** Every known property's name, by its place in the table. The table is unpacked on first use. */
export function propertyNames(): readonly string[] {
  if (!facts) unpack()
  return names
}

/** Looks up a property by its CSS name. */
export function propertyOf(name: string): Property | undefined {
  if (!facts) unpack()
  const index = places.get(name) ?? places.get(name.replace(/^-webkit-/, '')) ?? -1
  // The facts are a capital for the scale, `n` if it takes plain numbers, `w` if -webkit- is an alias, and the parts.
  const [, scale = '', unitless, webkit, parts = ''] = /([A-Z]?)(n?)(w?)(.*)/.exec(facts[index] ?? '') ?? []
  if (webkit || places.has(name))
    return { index, scale: scaleNames[scale.charCodeAt(0) - 65], unitless: !!unitless, parts }
}

/** The longhands that the property at `index` sets: as specified, or only those that browsers `surely` set. */
export function longhandsOf(index: number, surely?: boolean): string[] {
  const name = names[index] as string
  const [sure, unsure] = (propertyOf(name) as Property).parts.split('?')
  const follow = (steps = '') => {
    let at = index
    return (steps ? steps.split(' ') : []).flatMap((step) => {
      at += +step
      return longhandsOf(at, surely)
    })
  }
  return [...(sure ? follow(sure) : [name]), ...(surely ? [] : follow(unsure))]
}

/** A property as CSS spells it: `WebkitLineClamp` is `-webkit-line-clamp`. */
export const toCssName = (key: string) =>
  key.startsWith('--') ? key : key.replace(/[A-Z]|^(?=ms[A-Z])/g, (capital) => `-${capital.toLowerCase()}`)
