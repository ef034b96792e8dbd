import { BORROWED_RANKS } from '../cascade/atom.js'
import { CLASS, classesIn, elementsIn, idsIn } from '../cascade/specificity.js'
import type { Member, Target } from '../cascade/targets.js'
import { SELF } from '../read/selectors.js'

/** A selector that matches every element, and has this specificity. */
function padding(weight: number) {
  if (weight === 0) return ''
  const nothing =
    '#_'.repeat(idsIn(weight)) + '._-'.repeat(classesIn(weight)) + ' _'.repeat(elementsIn(weight))
  return `:not(${nothing.trim()})`
}

function atRank({ subject, pseudo }: Member, { weight, elements }: Target, rank: number) {
  const raise = rank - elements
  if (raise >= 0) return subject + padding(raise) + pseudo
  // Specificity cannot be taken away, so `:where()` clears it and the padding builds it up again.
  const borrowed = rank < 0 ? BORROWED_RANKS - CLASS : 0
  return `:where(${subject})${padding(Math.max(0, weight + raise + borrowed))}${pseudo}`
}

/** A target's selector list for one class, with its specificity moved to `rank`. */
export function writeSelectors(target: Target, rank: number, className: string) {
  if (target.selector === '' && rank === 0) return `.${className}`
  const list = target.members.map((member) =>
    // The other members stay, switched off, since one that the browser rejects must void the whole list.
    member.isIncluded ? atRank(member, target, rank) : `${member.subject}:not(*)${member.pseudo}`,
  )
  return list.join().replaceAll(SELF, `.${className}`)
}

/** Wraps a rule in its target's at-rules. */
export const inAtRules = ({ scope }: Target, css: string) =>
  scope.atRules.reduceRight((inner, atRule) => `${atRule}{${inner}}`, css)
