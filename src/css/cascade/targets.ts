import { shortHash } from '../../util/hash.js'
import { weakMemo } from '../../util/memo.js'
import type { Scope } from '../read/scope.js'
import { SELF, splitPseudo } from '../read/selectors.js'
import { findSelf } from '../read/selfReferences.js'
import { type Atom, BORROWED_RANKS, RANKS_PER_ELEMENT, toBand } from './atom.js'
import { classesIn, elementsIn, specificity } from './specificity.js'

/** Stands for another element that has the same declaration. `defuse` removes it, so users cannot write it. */
export const PEER = '\f'

/** One selector of a list. */
export interface Member {
  /** All but the pseudo-element, with `SELF` and `PEER` for `&`. */
  subject: string
  pseudo: string
  /** Whether it has the target's specificity. */
  isIncluded: boolean
  /** For each way that it can match, whether it then styles the element itself. */
  isSubject: boolean[]
}

/** Whether a member styles only other elements, as `& > *` does. */
export const reachesOut = ({ isSubject }: Member) => !isSubject.includes(true)

/** The members of a scope's selector list that have one specificity. Each declaration makes an atom per target. */
export interface Target extends Omit<Atom, 'property'> {
  id: string
  scope: Scope
  /** The specificity without the pseudo-element, which the rule keeps as it is. */
  weight: number
  /** Only a selector with a class to give up can go below zero. */
  lowestRank: number
  members: Member[]
  hasPeers: boolean
}

// Past this, the gaps between element names would use up the ranks that browsers can count.
const MAX_SPACED_ELEMENTS = 8
const LEADING_COLONS = /^:+/

function measure(selector: string) {
  const [subject, pseudo] = splitPseudo(selector)
  const weight = specificity(subject)
  // The old one-colon spellings are pseudo-elements too.
  const total = weight + specificity(pseudo.replace(LEADING_COLONS, '::'))
  const { own, isSubject } = findSelf(subject)
  const member = {
    subject: subject.replaceAll(SELF, (_, at) => (own.includes(at) ? SELF : PEER)),
    pseudo,
    isSubject,
  }
  return { member, total, weight, kind: `${total} ${weight}` }
}

function startingRank(total: number, weight: number, isInAtRule: boolean) {
  const gaps = Math.min(elementsIn(weight), MAX_SPACED_ELEMENTS) * (RANKS_PER_ELEMENT - 1)
  // Starting one higher inside an at-rule lets `cx` put a responsive class over a plain one.
  return elementsIn(total) + gaps + (isInAtRule ? 1 : 0)
}

function findTargets(scope: Scope): Target[] {
  const list = scope.selectors.join()
  const isInAtRule = scope.atRules.length > 0
  const measured = scope.selectors.map(measure)
  const kinds = new Map(measured.map((one) => [one.kind, one]))
  return [...kinds].map(([kind, { total, weight, member }]) => ({
    id: `${scope.id}{${kind}`,
    scope,
    weight,
    members: measured.map((one) => ({ ...one.member, isIncluded: one.kind === kind })),
    hasPeers: measured.some((one) => one.member.subject.includes(PEER)),
    atRules: isInAtRule ? shortHash(scope.atRules.join()) : '',
    selector: list === SELF ? '' : shortHash(list + kind),
    band: toBand(total, member.pseudo !== ''),
    elements: elementsIn(total),
    rank: startingRank(total, weight, isInAtRule),
    lowestRank: classesIn(weight) > 0 ? -BORROWED_RANKS : 0,
  }))
}

/** A scope's targets, each at the rank where its atoms start. The reader caches scopes, so most are known. */
export const targetsOf = /* @__PURE__ */ weakMemo(findTargets)
