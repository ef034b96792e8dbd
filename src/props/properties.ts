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
export const propertyNames: string[] = []
const byName = new Map<string, Property>()

// Each name is packed as the count of words that it shares with the name before, then its other words.
// Its facts are a capital for the scale, `n` if it takes plain numbers, `w` if -webkit- is an alias, and parts.
function unpack() {
  const facts = packedFacts.split(',')
  let words: string[] = []
  for (const packed of packedNames.split(/(?=\d)/)) {
    words = [...words.slice(0, +packed.charAt(0)), ...packed.slice(1).split('-')]
    const name = words.join('-')
    const index = propertyNames.push(name) - 1
    const [, scale = '', unitless, webkit, parts = ''] = /([A-Z]?)(n?)(w?)(.*)/.exec(facts[index] ?? '') ?? []
    const property = { index, scale: scaleNames[scale.charCodeAt(0) - 65], unitless: !!unitless, parts }
    byName.set(name, property)
    if (webkit) byName.set(`-webkit-${name}`, property)
  }
}

/** Every known property by its CSS name. The table is unpacked on first use. */
export function properties(): ReadonlyMap<string, Property> {
  if (!byName.size) unpack()
  return byName
}

/** The longhands that the property at `index` sets: as specified, or only those that browsers `surely` set. */
export function longhandsOf(index: number, surely?: boolean): string[] {
  const name = propertyNames[index] as string
  const [sure, unsure] = (byName.get(name) as Property).parts.split('?')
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
