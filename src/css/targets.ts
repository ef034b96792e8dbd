import { hash } from '../util/hash.js'
import { type Atom, BORROWED_RANKS, RANKS_PER_ELEMENT, toBand } from './atom.js'
import type { Scope } from './scope.js'
import { SELF, splitPseudo } from './selectors.js'
import { CLASS, ID, specificity } from './specificity.js'

/** The members of a scope's selector list that have one specificity. Each declaration makes an atom per target. */
export interface Target extends Omit<Atom, 'property'> {
  id: string
  /** The specificity without the pseudo-element, which the rule keeps as it is. */
  weight: number
  members: [subject: string, pseudo: string, isIncluded: boolean][]
}

// Past this, the gaps between element names would use up the ranks that browsers can count.
const MAX_SPACED_ELEMENTS = 8

/** A scope's targets, each at the rank where its atoms start. */
export function findTargets({ id, atRules, selectors }: Scope): Target[] {
  const members = selectors.map((selector) => {
    const [subject, pseudo] = splitPseudo(selector)
    const weight = specificity(subject)
    // The old one-colon spellings are pseudo-elements too.
    const total = weight + specificity(pseudo.replace(/^:+/, '::'))
    return { subject, pseudo, total, weight, kind: `${total} ${weight}` }
  })
  const kinds = new Map(members.map((member) => [member.kind, member]))
  return [...kinds].map(([kind, { total, weight, pseudo }]) => ({
    id: `${id}{${kind}`,
    weight,
    members: members.map((member) => [member.subject, member.pseudo, member.kind === kind]),
    atRules: atRules[0] ? hash(`${atRules}`).slice(0, 6) : '',
    selector: `${selectors}` === SELF ? '' : hash(selectors + kind).slice(0, 6),
    band: toBand(total, !!pseudo),
    elements: total % CLASS,
    // Starting one higher inside an at-rule lets `cx` put a responsive class over a plain one.
    rank:
      (total % CLASS) +
      Math.min(weight % CLASS, MAX_SPACED_ELEMENTS) * (RANKS_PER_ELEMENT - 1) +
      (atRules[0] ? 1 : 0),
  }))
}

/** A selector that matches every element, and has this specificity. */
function padding(weight: number) {
  const classes = '#_'.repeat(weight / ID) + '._-'.repeat((weight % ID) / CLASS)
  return weight ? `:not(${`${classes}${' _'.repeat(weight % CLASS)}`.trim()})` : ''
}

/** A target's selector list for one class, with its specificity moved to `rank`. */
export function writeSelectors(
  { members, weight, elements, selector }: Target,
  rank: number,
  className: string,
) {
  if (!selector && !rank) return `.${className}`
  const raise = rank - elements
  const lowered = Math.max(0, weight + raise + (rank < 0 ? BORROWED_RANKS - CLASS : 0))
  const list = members.map(([subject, pseudo, isIncluded]) => {
    // The other members stay, switched off, since one that the browser rejects must void the whole list.
    if (!isIncluded) return `${subject}:not(*)${pseudo}`
    return (raise < 0 ? `:where(${subject})${padding(lowered)}` : subject + padding(raise)) + pseudo
  })
  return list.join().replaceAll(SELF, `.${className}`)
}
