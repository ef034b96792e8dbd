import { hash } from '../../util/hash.js'
import { memo } from '../../util/memo.js'
import type { Ranked } from '../cascade/ranks.js'
import { SELF } from '../read/selectors.js'
import { canYield, toAtomName, toYieldingName, YIELDING_RANK } from './atomNames.js'
import { borrowedSelector, forClass, writeBlock } from './rankedBlock.js'
import { inLayer, type Namespace, type SheetRule, type Written } from './rule.js'

function writeAtom(namespace: Namespace, atom: Ranked): SheetRule {
  const { text } = atom.declaration
  const id = toAtomName(namespace.prefix, atom, hash(inLayer(namespace, `${atom.target.id}{${text}`)))
  const { css, order } = writeBlock(namespace, atom, text)
  const selectors = canYield(atom) ? `${SELF},${borrowedSelector(toYieldingName(id), YIELDING_RANK)}` : SELF
  return { id, css: forClass(css.replace(SELF, selectors), id), order }
}

/** Makes the function that writes a class for each declaration. Their names tell a later Box what they set. */
export function createAtomicWriter(namespace: Namespace) {
  const cached = memo((_place, _text: string, atom: Ranked) => writeAtom(namespace, atom))
  const ruleFor = (atom: Ranked) => {
    const place = atom.rank === 0 ? atom.target.id : `${atom.rank} ${atom.target.id}`
    return cached(place, atom.declaration.text, atom)
  }

  /** `label` is a class of its own here, since an atom is shared by many recipes. */
  return (atoms: Ranked[], label: string | undefined): Written => {
    const rules = atoms.map(ruleFor)
    const names = rules.map((rule) => rule.id)
    return { names: label ? [label, ...names] : names, rules }
  }
}
