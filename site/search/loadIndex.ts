// Fetched when the search first opens.
import MiniSearch from 'minisearch'
import type { Passage } from './passage'

const MAX_RESULTS = 12
const MAX_QUERY_LENGTH = 100
/** A shorter word is one slip away from too many others. */
const MIN_FUZZY_LENGTH = 5
const [BEFORE_MATCH, EXCERPT_LENGTH] = [30, 140]

/** This script is in `scripts/`. */
const ROOT = new URL('..', import.meta.url)

export interface Result extends Omit<Passage, 'text'> {
  href: string
  excerpt: string
}

/** The text around the first of the words that were found. */
function excerptOf(text: string, words: string[]) {
  const places = words.map((word) => text.toLowerCase().indexOf(word)).filter((place) => place >= 0)
  const start = places.length > 0 ? text.lastIndexOf(' ', Math.min(...places) - BEFORE_MATCH) + 1 : 0
  const end = start + EXCERPT_LENGTH
  return `${start > 0 ? '…' : ''}${text.slice(start, end)}${end < text.length ? '…' : ''}`
}

/** Gives a function from a query to its results, best first. */
export async function loadIndex() {
  const index = new MiniSearch<Passage>({
    fields: ['page', 'heading', 'text'],
    storeFields: ['page', 'heading', 'text'],
    // Code is full of signs that are no punctuation, as in `bg="red"`.
    tokenize: (text) => text.match(/[\p{L}\p{N}]+/gu) ?? [],
    searchOptions: {
      boost: { heading: 4, page: 2 },
      prefix: true,
      fuzzy: (word) => (word.length < MIN_FUZZY_LENGTH ? false : 1),
    },
  })
  index.addAll(await (await fetch(new URL('search.json', ROOT))).json())

  return (typed: string): Result[] => {
    const query = typed.slice(0, MAX_QUERY_LENGTH)
    const withEveryWord = index.search(query, { combineWith: 'AND' })
    const found = withEveryWord.length > 0 ? withEveryWord : index.search(query)
    return found.slice(0, MAX_RESULTS).map(({ id, page, heading, text, terms }) => ({
      id,
      page,
      heading,
      href: new URL(id, ROOT).href,
      excerpt: excerptOf(text, terms),
    }))
  }
}
