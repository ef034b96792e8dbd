import { needsNoRanks, rankDeclarations } from '../cascade/ranks.js'
import type { Reading } from '../read/reader.js'
import { createAtomicWriter } from './atomic.js'
import { atomsIn } from './atomNames.js'
import type { Definitions } from './definitions.js'
import { writeOwnKeyframes } from './keyframes.js'
import { toOneClass, toPlainClass, writeBlocks } from './oneClass.js'
import { peerClassOf } from './rankedBlock.js'
import { type Classes, joinRules, type Namespace, toDefinition } from './rule.js'

/** Atomic classes can be handed to another Box, which reads their names. One class is for the element itself. */
export type Form = 'atomic' | 'one class'

// An underscore could make a label read as an atom's name.
const NOT_FOR_LABELS = /[^a-z\d]+/gi

/** Makes the function that turns a reading into classes, which yield to the atomic ones in `incoming`. */
export function createClassWriter(namespace: Namespace, definitions: Definitions) {
  const { prefix } = namespace
  const writeAtom = createAtomicWriter(namespace)

  return (reading: Reading, form: Form, incoming = ''): Classes => {
    const { entries, name, problems } = reading
    const label = name && `${prefix}-${name.replace(NOT_FOR_LABELS, '-')}`
    const keyframes = writeOwnKeyframes(reading, namespace)
    if (form === 'one class' && !incoming && !keyframes && entries.length > 0 && needsNoRanks(entries)) {
      // The same rule as below, in a fraction of the time. A page's first render takes this way for most of its styles.
      const rule = toPlainClass(namespace, entries, label || prefix)
      return { className: rule.id, rules: [rule, ...definitions.neededBy(rule.css)], problems }
    }

    const atoms = rankDeclarations(reading, atomsIn(prefix, incoming))
    const isOneClass = form === 'one class' && atoms.length > 0
    const rules = isOneClass
      ? [toOneClass(writeBlocks(namespace, atoms), label || prefix)]
      : atoms.map(writeAtom)
    const peerClasses = atoms
      .filter(({ target }) => target.hasPeers)
      .map((atom) => peerClassOf(namespace, atom))

    const names = rules.map((rule) => rule.id).concat(peerClasses)
    // An atom is shared by many recipes, so there the label is a class of its own.
    if (label && (form === 'atomic' || names.length === 0)) names.unshift(label)
    if (keyframes) rules.push(toDefinition(namespace, keyframes))
    return {
      className: names.join(' '),
      rules: rules.concat(definitions.neededBy(joinRules(rules))),
      problems,
    }
  }
}
