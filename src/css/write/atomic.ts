import { hash } from '../../util/hash.js'
import { memo } from '../../util/memo.js'
import { BORROWED_RANKS } from '../cascade/atom.js'
import { type Ranked, rankDeclarations } from '../cascade/ranks.js'
import { CLASS } from '../cascade/specificity.js'
import type { Reading } from '../read/reader.js'
import { atomsIn, canYield, toAtomName, toYieldingName, YIELDING_RANK } from './atomNames.js'
import type { Definitions } from './definitions.js'
import { inAtRules, writeSelectors } from './rankedSelectors.js'
import { type Classes, inLayer, type Namespace, type SheetRule } from './rule.js'

function writeAtom(namespace: Namespace, atom: Ranked): SheetRule {
  const { target, rank, band, declaration } = atom
  const content = inLayer(namespace, `${target.id}{${declaration.text}`)
  const id = toAtomName(namespace.prefix, atom, hash(content))
  const selectors = [writeSelectors(target, rank, id)]
  if (canYield(atom)) selectors.push(writeSelectors(target, YIELDING_RANK, toYieldingName(id)))
  return {
    id,
    css: inLayer(namespace, inAtRules(target, `${selectors.join()}{${declaration.text}}`)),
    order: band * CLASS + rank + BORROWED_RANKS,
  }
}

/** Makes the function that turns a reading into atomic classes, which yield to any in `incoming`. */
export function createAtomicWriter(namespace: Namespace, definitions: Definitions) {
  const cached = memo((_place, _text: string, atom: Ranked) => writeAtom(namespace, atom))
  const ruleFor = (atom: Ranked) => {
    const place = atom.rank === 0 ? atom.target.id : `${atom.rank} ${atom.target.id}`
    return cached(place, atom.declaration.text, atom)
  }

  return (reading: Reading, incoming = ''): Classes => {
    const rules = rankDeclarations(reading, incoming ? atomsIn(namespace.prefix, incoming) : []).map(ruleFor)
    const names = rules.map((rule) => rule.id)
    if (incoming) names.push(incoming)
    return {
      className: names.join(' '),
      rules: rules.concat(definitions.neededFor(reading.entries)),
      problems: reading.problems,
    }
  }
}
