import { hash } from '../util/hash.js'
import { memo } from '../util/memo.js'
import { type Atom, BORROWED_RANKS, fromClassName, splitClasses, toClassName, YIELDING_RANK } from './atom.js'
import type { Entry, Reading } from './createReader.js'
import { canYield } from './mergeClasses.js'
import { footprintByName } from './overlap.js'
import { toProblem } from './problem.js'
import { rankAtoms } from './rankAtoms.js'
import { ELEMENT, type Scope } from './scope.js'
import { CLASS, ID } from './specificity.js'
import { findTargets, type Target, writeSelectors } from './targets.js'
import type { Compiled, Declaration, Problem, SheetRule } from './types.js'

interface Draft extends Atom {
  scope: Scope
  target: Target
  declaration: Declaration
}

// Chromium counts no higher in one column of specificity.
const MAX_RANK = 255

function footprint(declaration: Declaration) {
  declaration.footprint ??= footprintByName(declaration.property)
  return declaration.footprint
}

/** Whether all are plain and none overlap, as in most styles. Each then has the rule that it would have alone. */
function needNoRanks(entries: Entry[]) {
  let written = 0n
  return entries.every(({ scope, declaration }) => {
    const { reads, writes } = footprint(declaration)
    const isFree = scope === ELEMENT && !(written & reads)
    written |= writes
    return isFree
  })
}

/** Makes the function that turns a reading into atomic classes, which yield to any in `incoming`. */
export function createAtomizer(
  prefix: string,
  inLayer: (css: string) => string,
  needsOf: (text: string) => SheetRule[],
) {
  const layerId = inLayer('')

  const ruleFor = memo((_, text: string, draft: Draft): SheetRule => {
    const { scope, target, rank } = draft
    const id = toClassName(prefix, draft, hash(`${layerId}${target.id}{${text}`))
    let css = writeSelectors(target, rank, id)
    if (canYield(draft)) css += `,${writeSelectors(target, YIELDING_RANK, `${id}_${YIELDING_RANK}`)}`
    css = scope.atRules.reduceRight((inner, rule) => `${rule}{${inner}}`, `${css}{${text}}`)
    return {
      id,
      css: inLayer(css),
      order: draft.band * CLASS + rank + BORROWED_RANKS,
      // Set from the start, so that all rules have one shape.
      stamp: 0,
      paidIn: 0,
      rendered: undefined,
    }
  })

  const toRules = (entries: Entry[], problems: Problem[], incoming?: string) => {
    const drafts: Draft[] = []
    for (const { scope, declaration } of entries) {
      const property = footprint(declaration)
      // Scopes are cached, so their targets are worked out once.
      scope.targets ??= findTargets(scope)
      for (const target of scope.targets) {
        const { rank, atRules, selector, elements } = target
        const band = target.band + +declaration.important
        drafts.push({ property, rank, atRules, selector, band, elements, scope, target, declaration })
      }
    }
    rankAtoms(
      drafts,
      incoming ? splitClasses(incoming).flatMap((name) => fromClassName(prefix, name) ?? []) : [],
    )

    const rules: SheetRule[] = []
    for (const draft of drafts) {
      const { declaration, target } = draft
      const rank = Math.max(draft.rank, target.weight % ID < CLASS ? 0 : -BORROWED_RANKS)
      draft.rank = rank
      if (rank > MAX_RANK) {
        problems.push(
          toProblem(declaration.key, declaration.value, 'over the limit of 255 overlapping values'),
        )
      } else rules.push(ruleFor(rank ? `${rank} ${target.id}` : target.id, declaration.text, draft))
    }
    return rules
  }

  const ruleAlone = (entry: Entry) => {
    entry.declaration.rule ??= toRules([entry], [])[0]
    return entry.declaration.rule as SheetRule
  }

  return ({ entries, problems }: Reading, incoming?: string): Compiled => {
    const rules =
      !incoming && needNoRanks(entries) ? entries.map(ruleAlone) : toRules(entries, problems, incoming)
    const classes = rules.map((rule) => rule.id)
    if (incoming) classes.push(incoming)
    const needs: SheetRule[] = []
    entries.forEach(({ scope, declaration }) => {
      if (declaration.needs[0]) needs.push(...declaration.needs)
      if (scope.atRules[0]) needs.push(...needsOf(scope.id))
    })
    return {
      className: classes.join(' '),
      rules: needs[0] ? [...rules, ...new Set(needs)] : rules,
      problems,
      stamp: 0,
      rendered: undefined,
    }
  }
}
