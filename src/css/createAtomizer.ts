import { hash } from '../util/hash.js'
import { memo } from '../util/memo.js'
import {
  type Atom,
  BORROWED_RANKS,
  fromClassName,
  RANKS_PER_ELEMENT,
  splitClasses,
  toBand,
  toClassName,
  YIELDING_RANK,
} from './atom.js'
import type { Reading } from './createReader.js'
import { canYield } from './mergeClasses.js'
import { propertyId } from './overlap.js'
import { toProblem } from './problem.js'
import { rankAtoms } from './rankAtoms.js'
import type { Scope } from './scope.js'
import { SELF, splitPseudo } from './selectors.js'
import { CLASS, ID, specificity } from './specificity.js'
import type { Compiled, Declaration, SheetRule } from './types.js'

/** The members of a scope's selector list that have one specificity. Each declaration makes an atom per target. */
interface Target extends Omit<Atom, 'property' | 'rank'> {
  id: string
  scope: Scope
  /** The specificity without the pseudo-element, which the rule keeps as it is. */
  weight: number
  members: [subject: string, pseudo: string, isIncluded: boolean][]
}

interface Draft extends Atom {
  target: Target
  declaration: Declaration
}

// Chromium counts no higher in one column of specificity.
const MAX_RANK = 255

function findTargets(scope: Scope): Target[] {
  const members = scope.selectors.map((selector) => {
    const [subject, pseudo] = splitPseudo(selector)
    // The old one-colon spellings are pseudo-elements too.
    const total = specificity(subject + pseudo.replace(/^:+/, '::'))
    const weight = specificity(subject)
    return { subject, pseudo, total, weight, kind: `${total} ${weight}` }
  })
  return [...new Map(members.map((member) => [member.kind, member])).values()].map(
    ({ kind, total, weight, pseudo }) => ({
      id: `${scope.id}{${kind}`,
      scope,
      weight,
      members: members.map((member) => [member.subject, member.pseudo, member.kind === kind]),
      atRules: scope.atRules[0] ? hash(`${scope.atRules}`).slice(0, 6) : '',
      selector: `${scope.selectors}` === SELF ? '' : hash(scope.selectors + kind).slice(0, 6),
      band: toBand(total, !!pseudo),
      elements: total % CLASS,
    }),
  )
}

/** A selector that matches every element, and has this specificity. */
function padding(weight: number) {
  const classes = '#_'.repeat(weight / ID) + '._-'.repeat((weight % ID) / CLASS)
  return weight ? `:not(${`${classes}${' _'.repeat(weight % CLASS)}`.trim()})` : ''
}

function writeSelectors({ members, weight, elements }: Target, rank: number, className: string) {
  const raise = rank - elements
  const lowered = Math.max(0, weight + raise + (rank < 0 ? BORROWED_RANKS - CLASS : 0))
  const list = members.map(([subject, pseudo, isIncluded]) => {
    // The other members stay, switched off, since one that the browser rejects must void the whole list.
    if (!isIncluded) return `${subject}:not(*)${pseudo}`
    return (raise < 0 ? `:where(${subject})${padding(lowered)}` : subject + padding(raise)) + pseudo
  })
  return list.join().replaceAll(SELF, `.${className}`)
}

/** Makes the function that turns a reading into atomic classes, which yield to any in `incoming`. */
export function createAtomizer(
  prefix: string,
  inLayer: (css: string) => string,
  needsOf: (text: string) => SheetRule[],
) {
  const rememberTargets = memo<Target[]>()
  const rememberRule = memo<SheetRule>()
  const layerId = inLayer('')

  const toRule = (draft: Draft, key: string): SheetRule => {
    const { target, rank, declaration } = draft
    const id = toClassName(prefix, draft, hash(layerId + key))
    let selectors = writeSelectors(target, rank, id)
    if (canYield(draft)) selectors += `,${writeSelectors(target, YIELDING_RANK, `${id}_${YIELDING_RANK}`)}`
    const css = target.scope.atRules.reduceRight(
      (inner, rule) => `${rule}{${inner}}`,
      `${selectors}{${declaration.text}}`,
    )
    return { id, css: inLayer(css), order: draft.band * CLASS + rank + BORROWED_RANKS }
  }

  return ({ entries, problems }: Reading, incoming = ''): Compiled => {
    const drafts: Draft[] = []
    const needs = new Set<SheetRule>()
    for (const { scope, declaration } of entries) {
      const property = propertyId(declaration.property)
      for (const target of rememberTargets(scope.id, () => findTargets(scope))) {
        const { atRules, selector, elements, weight } = target
        const band = target.band + +declaration.important
        // Starting one higher inside an at-rule lets `cx` put a responsive class over a plain one.
        const rank = elements + (weight % CLASS) * (RANKS_PER_ELEMENT - 1) + (atRules ? 1 : 0)
        drafts.push({ property, rank, atRules, selector, band, elements, target, declaration })
      }
      for (const need of declaration.needs) needs.add(need)
      for (const rule of scope.atRules) for (const need of needsOf(rule)) needs.add(need)
    }
    rankAtoms(
      drafts,
      splitClasses(incoming).flatMap((name) => fromClassName(prefix, name) ?? []),
    )

    const atoms = new Map<string, SheetRule>()
    for (const draft of drafts) {
      const { declaration, target } = draft
      if (draft.rank > MAX_RANK) {
        problems.push(
          toProblem(declaration.key, declaration.value, 'over the limit of 255 overlapping values'),
        )
        continue
      }
      draft.rank = Math.max(draft.rank, target.weight % ID < CLASS ? 0 : -BORROWED_RANKS)
      const key = `${target.id}{${declaration.text}`
      const rule = rememberRule(`${draft.rank} ${key}`, () => toRule(draft, key))
      atoms.set(rule.id, rule)
    }
    const className = [...atoms.keys(), ...(incoming ? [incoming] : [])].join(' ')
    return { className, rules: [...atoms.values(), ...needs], problems, stamp: 0 }
  }
}
