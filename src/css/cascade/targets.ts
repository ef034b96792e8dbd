import { hash } from '../../util/hash.js'
import { weakMemo } from '../../util/memo.js'
import type { Scope } from '../read/scope.js'
import { SELF, splitPseudo } from '../read/selectors.js'
import { type Atom, BORROWED_RANKS, RANKS_PER_ELEMENT, toBand } from './atom.js'
import { classesIn, elementsIn, specificity } from './specificity.js'

/** One selector of a list. */
export interface Member {
  subject: string
  pseudo: string
  /** Whether it has the target's specificity. */
  isIncluded: boolean
}

/** The members of a scope's selector list that have one specificity. Each declaration makes an atom per target. */
export interface Target extends Omit<Atom, 'property'> {
  id: string
  scope: Scope
  /** The specificity without the pseudo-element, which the rule keeps as it is. */
  weight: number
  /** Only a selector with a class to give up can go below zero. */
  lowestRank: number
  members: Member[]
}

// Past this, the gaps between element names would use up the ranks that browsers can count.
const MAX_SPACED_ELEMENTS = 8
const LEADING_COLONS = /^:+/

const shortHash = (text: string) => hash(text).slice(0, 6)

function measure(selector: string) {
  const [subject, pseudo] = splitPseudo(selector)
  const weight = specificity(subject)
  // The old one-colon spellings are pseudo-elements too.
  const total = weight + specificity(pseudo.replace(LEADING_COLONS, '::'))
  return { subject, pseudo, total, weight, kind: `${total} ${weight}` }
}

function startingRank(total: number, weight: number, isInAtRule: boolean) {
  const gaps = Math.min(elementsIn(weight), MAX_SPACED_ELEMENTS) * (RANKS_PER_ELEMENT - 1)
  // Starting one higher inside an at-rule lets `cx` put a responsive class over a plain one.
  return elementsIn(total) + gaps + (isInAtRule ? 1 : 0)
}

function findTargets(scope: Scope): Target[] {
  const list = scope.selectors.join()
  const isInAtRule = scope.atRules.length > 0
  const members = scope.selectors.map(measure)
  const kinds = new Map(members.map((member) => [member.kind, member]))
  return [...kinds].map(([kind, { total, weight, pseudo }]) => ({
    id: `${scope.id}{${kind}`,
    scope,
    weight,
    members: members.map(({ subject, pseudo, kind: own }) => ({ subject, pseudo, isIncluded: own === kind })),
    atRules: isInAtRule ? shortHash(scope.atRules.join()) : '',
    selector: list === SELF ? '' : shortHash(list + kind),
    band: toBand(total, pseudo !== ''),
    elements: elementsIn(total),
    rank: startingRank(total, weight, isInAtRule),
    lowestRank: classesIn(weight) > 0 ? -BORROWED_RANKS : 0,
  }))
}

/** A scope's targets, each at the rank where its atoms start. The reader caches scopes, so most are known. */
export const targetsOf = /* @__PURE__ */ weakMemo(findTargets)
