// One budget for a whole import. A step is about the work of visiting one value, so steps bound time and memory alike.
import { refuse } from '../../src/util/limits.js'
import { weakMemo } from '../../src/util/memo.js'

/** What any import may take. References that multiply get no further than this. */
const FREE_STEPS = 1_000_000
/** What each value in the documents adds, once for each mode that reads it. A plain token takes about a third of that. */
const STEPS_PER_VALUE = 20
const STEPS_TO_PLAN = 3
/** The most values that an import may read, over all its modes. */
const MOST_VALUES = 5_000_000
const CHARACTERS_PER_STEP = 16
/** Text earns less than it costs to copy many times. */
const CHARACTERS_PER_VALUE = 64
/** Far past the depth at which a token is skipped, and far below that at which the stack would end. */
const DEEPEST = 200

const OVER = "is over the import's budget"

/** How many values a document holds, and how deep they nest. An object that is used twice counts once. */
const measure = weakMemo((document: object) => {
  const depths = new Map([[document, 1]])
  let values = 0
  let deepest = 0
  // A map also visits what is added to it on the way.
  for (const [node, depth] of depths) {
    deepest = depth
    if (depth > DEEPEST || values > MOST_VALUES) break
    for (const child of Object.values(node)) {
      values += 1 + (typeof child === 'string' ? child.length / CHARACTERS_PER_VALUE : 0)
      if (typeof child === 'object' && child && !depths.has(child)) depths.set(child, depth + 1)
    }
  }
  return { values, deepest }
})

/** The number of values in a document. It throws, naming the document, if that nests too deeply to be read. */
export function sizeOf(document: object, name: string) {
  const { values, deepest } = measure(document)
  return deepest > DEEPEST
    ? refuse(`propweave: ${name} ${OVER}: it nests more than ${DEEPEST} levels deep.`)
    : values
}

const refuseTooMany = (what: string) =>
  refuse(
    `propweave: ${what} ${OVER} of 5,000,000 values, in which each mode counts all that it reads. Import fewer modes or files at once.`,
  )

/** Makes the budget of one import. */
export function createBudget() {
  let left = FREE_STEPS
  let read = 0
  let blamed: string | undefined

  const costOf = (text: string) => 1 + text.length / CHARACTERS_PER_STEP

  function spend(steps: number) {
    left -= steps
    if (left < 0) refuse(OVER)
  }

  return {
    /** Throws once the budget is spent, and from then on. */
    spend,
    /** The same, for a step that handles a text. */
    spendOn(text: string) {
      spend(costOf(text))
      return text
    },
    /** Counts such a step, and does not throw. */
    charge(text: string) {
      left -= costOf(text)
    },
    /** Adds the steps that planning a document of so many values takes. */
    allow(values: number, name: string) {
      if (values > MOST_VALUES) refuseTooMany(name)
      left += values * STEPS_TO_PLAN
    },
    /** Adds what reading so many values earns. It throws if they are too many, before any is read. */
    earn(values: number, what: string) {
      read += values
      if (read > MOST_VALUES) refuseTooMany(what)
      left += values * STEPS_PER_VALUE
    },
    /** If the budget is spent, ends the import, and names the first place that this was asked for. */
    check(place: string) {
      if (left >= 0) return
      blamed ??= place.slice(0, 200)
      refuse(
        `propweave: ${blamed} ${OVER}: references there multiply, or copy a very large value many times. Write fewer of them.`,
      )
    },
  }
}

/** The budget of one import. */
export type Budget = ReturnType<typeof createBudget>
