import { MAX_DEPTH } from '../../util/limits.js'
import { maskBrackets, scan } from '../../util/scan.js'
import { SELF } from './selectors.js'

/** How a selector refers to the element that has the style. */
export interface SelfReferences {
  /** Where it means that very element. Any other `&`, as the first in `& + &`, means one that is styled alike. */
  own: number[]
  /** For each way that the selector can match, whether that element is the one that gets the declarations. */
  isSubject: boolean[]
}

const COMPOUND = /[^\s>+~]+/g
const LIST_MEMBER = /[^,]+/g
/** A function whose argument must match something, unlike that of `:not()`. The argument is masked. */
const POSITIVE_FUNCTION = /(:is\(|:where\(|:has\()("*)/gi
const SELVES = /* @__PURE__ */ new RegExp(SELF, 'g')

/** The last compound that requires `&` is the element's own. */
function search(mask: string, offset: number, depth: number): SelfReferences {
  const compounds = depth < MAX_DEPTH ? [...maskBrackets(mask).matchAll(COMPOUND)].reverse() : []
  for (const [fromEnd, compound] of compounds.entries()) {
    const [text] = compound
    const own = [...text.matchAll(SELVES)].map(({ index }) => offset + compound.index + index)
    if (own.length > 0) return { own, isSubject: [fromEnd === 0] }

    for (const call of text.matchAll(POSITIVE_FUNCTION)) {
      const [, name = '', masked = ''] = call
      const start = compound.index + call.index + name.length
      const members = [...maskBrackets(mask.slice(start, start + masked.length)).matchAll(LIST_MEMBER)]
      const found = members.map((member) => {
        const from = start + member.index
        return search(mask.slice(from, from + member[0].length), offset + from, depth + 1)
      })
      const inner = found.flatMap((member) => member.own)
      const canBeSubject = fromEnd === 0 && name.toLowerCase() !== ':has('
      if (inner.length > 0) {
        return { own: inner, isSubject: canBeSubject ? found.flatMap((member) => member.isSubject) : [false] }
      }
    }
  }
  return { own: [], isSubject: [false] }
}

/** Finds the element that has the style in a selector with no pseudo-element. */
export const findSelf = (selector: string) => search(scan(selector).mask, 0, 0)
