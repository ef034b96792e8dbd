import { hash } from '../util/hash.js'
import { memo } from '../util/memo.js'
import { type Atom, BORROWED_RANKS, fromClassName, splitClasses, toClassName, YIELDING_RANK } from './atom.js'
import type { Reading } from './createReader.js'
import { canYield } from './mergeClasses.js'
import { footprintByName } from './overlap.js'
import { toProblem } from './problem.js'
import { rankAtoms } from './rankAtoms.js'
import type { Scope } from './scope.js'
import { CLASS, ID } from './specificity.js'
import { findTargets, type Target, writeSelectors } from './targets.js'
import type { Compiled, Declaration, SheetRule } from './types.js'

interface Draft extends Atom {
  scope: Scope
  target: Target
  declaration: Declaration
}

// Chromium counts no higher in one column of specificity.
const MAX_RANK = 255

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
    return { id, css: inLayer(css), order: draft.band * CLASS + rank + BORROWED_RANKS }
  })

  return ({ entries, problems }: Reading, incoming?: string): Compiled => {
    const drafts: Draft[] = []
    const needs: SheetRule[] = []
    for (const { scope, declaration } of entries) {
      // Scopes and declarations are cached, so these are worked out once.
      scope.targets ??= findTargets(scope)
      declaration.footprint ??= footprintByName(declaration.property)
      const property = declaration.footprint
      for (const target of scope.targets) {
        const { rank, atRules, selector, elements } = target
        const band = target.band + +declaration.important
        drafts.push({ property, rank, atRules, selector, band, elements, scope, target, declaration })
      }
      if (declaration.needs[0]) needs.push(...declaration.needs)
      if (scope.atRules[0]) needs.push(...needsOf(scope.id))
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
    const classes = rules.map((rule) => rule.id)
    if (incoming) classes.push(incoming)
    return {
      className: classes.join(' '),
      rules: needs[0] ? [...rules, ...new Set(needs)] : rules,
      problems,
      stamp: 0,
      rendered: undefined,
    }
  }
}
